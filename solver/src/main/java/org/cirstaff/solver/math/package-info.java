/** Formulas that the finite-volume solver and the exact queue share. They depend on nothing else in the library. */
@NullMarked
package org.cirstaff.solver.math;

import org.jspecify.annotations.NullMarked;
