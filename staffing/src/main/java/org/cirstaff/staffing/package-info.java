/** Staffing levels for queues with CIR arrival rates. Start at {@link org.cirstaff.staffing.Staffing}. */
@NullMarked
package org.cirstaff.staffing;

import org.jspecify.annotations.NullMarked;
