/** The discrete operator and its linear solvers. Not API. */
@NullMarked
package org.cirstaff.solver.internal.multigrid;

import org.jspecify.annotations.NullMarked;
