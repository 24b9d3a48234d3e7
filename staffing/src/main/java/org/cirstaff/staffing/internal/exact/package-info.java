/** The finite queue with a CIR arrival rate, solved without simulation, in units where μ = 1. Not API. */
@NullMarked
package org.cirstaff.staffing.internal.exact;

import org.jspecify.annotations.NullMarked;
