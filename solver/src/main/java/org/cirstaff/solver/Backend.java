package org.cirstaff.solver;

import org.cirstaff.solver.internal.multigrid.GridRoute;

/** What solves the linear system of each grid. All meet the same tolerance, and differ within it. */
public enum Backend {
    /**
     * The fastest choice: LAPACK for a grid of a single line, and the kernels for all others. BLAS saves at most a tenth
     * of any grid's solve, far less than loading it costs.
     */
    AUTO,
    /** The matrix-free kernels of {@link Acceleration#setVector}. */
    STENCIL,
    /**
     * An MTJ sparse matrix, with the Krylov algebra in BLAS, and the line and coarse solves in LAPACK. Those are
     * OpenBLAS at every size, unless it is unavailable or {@link Acceleration#setNativeBlas} has turned it off.
     */
    SPARSE;

    private static volatile Backend chosen = AUTO;

    /** The back end of every solve that names none. */
    static Backend chosen() {
        return chosen;
    }

    static void choose(Backend backend) {
        chosen = backend;
    }

    GridRoute route() {
        return this == SPARSE ? GridRoute.SPARSE : GridRoute.STENCIL;
    }
}
