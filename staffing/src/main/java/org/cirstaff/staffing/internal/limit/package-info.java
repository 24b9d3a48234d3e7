/** The large-system limit as a curve in β, and its inversion. Not API. */
@NullMarked
package org.cirstaff.staffing.internal.limit;

import org.jspecify.annotations.NullMarked;
