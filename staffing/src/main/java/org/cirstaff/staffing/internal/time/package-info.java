/** The forward equation of the finite queue, interval by interval. */
@NullMarked
package org.cirstaff.staffing.internal.time;

import org.jspecify.annotations.NullMarked;
