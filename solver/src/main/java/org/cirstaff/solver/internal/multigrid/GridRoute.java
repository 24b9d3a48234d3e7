package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.blas.BlasRouting;
import org.cirstaff.solver.internal.kernel.KernelChoice;
import org.cirstaff.solver.internal.kernel.Kernels;

/** Which parts of one grid's solve run on the stencil kernels, and which on MTJ, BLAS and LAPACK. */
public enum GridRoute {
    /** The kernels throughout. */
    STENCIL,
    /** The kernels, with the Krylov algebra in BLAS. */
    BLAS_KRYLOV,
    /** The kernels, with the coarsest grid in LAPACK. */
    LAPACK_COARSE,
    /** A sparse matrix, BLAS and LAPACK throughout. */
    SPARSE;

    /** Solves B m = 0 until the misplaced mass is below {@code tolerance}. */
    public GridSolution solve(XAxis x, YAxis y, double tolerance) {
        if (this == SPARSE) {
            return BlasRouting.preferringNative(() -> SparseSolve.of(x, y, tolerance));
        }
        Kernels kernels = KernelChoice.forGrid(2 * (x.size() / 2) * (x.size() / 2));
        if (this == STENCIL || y.size() <= RelaxedLevel.DIRECT_LINES) {
            return GridSolution.of(kernels, x, y, tolerance);
        }
        return BlasRouting.preferringNative(() -> this == BLAS_KRYLOV
                ? GridSolution.of(kernels, new BlasAlgebra(), x, y, tolerance)
                : GridSolution.iterate(kernels, x, y, tolerance, true));
    }
}
