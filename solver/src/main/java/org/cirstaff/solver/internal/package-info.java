/** Grids, extrapolation and the refinement loop. Not API: anything here may change in any release. */
@NullMarked
package org.cirstaff.solver.internal;

import org.jspecify.annotations.NullMarked;
