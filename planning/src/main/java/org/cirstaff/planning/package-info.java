/** Plans and back-tests from arrival counts and forecasts. Time is in hours. */
@NullMarked
package org.cirstaff.planning;

import org.jspecify.annotations.NullMarked;
