/** The bridge from MTJ to the bundled OpenBLAS. Not API. */
@NullMarked
package org.cirstaff.solver.internal.blas;

import org.jspecify.annotations.NullMarked;
