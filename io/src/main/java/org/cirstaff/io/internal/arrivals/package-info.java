/** From a phone system's export, in whatever layout and spelling, to arrival counts. */
@NullMarked
package org.cirstaff.io.internal.arrivals;

import org.jspecify.annotations.NullMarked;
