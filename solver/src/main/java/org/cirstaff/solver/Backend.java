package org.cirstaff.solver;

import org.cirstaff.solver.internal.multigrid.GridRoute;

/** What solves the linear system of each grid. All meet the same tolerance, and differ within it. */
public enum Backend {
    /** For each part of the solve, whichever is faster at the grid's size. */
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

    GridRoute route(int nodes) {
        return switch (this) {
            case AUTO -> GridRoute.bySize(nodes);
            case STENCIL -> GridRoute.STENCIL;
            case SPARSE -> GridRoute.SPARSE;
        };
    }
}
