package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.Kernels;

/** The coarsest level, which is solved exactly. */
final class DirectLevel implements Level {
    private final Kernels kernels;
    private final BandedSolver solver;
    private final Field source;
    private final Field correction;
    private final Field stationary;
    private final int stride;

    DirectLevel(Kernels kernels, Operator operator) {
        this.kernels = kernels;
        stride = operator.even.stride;
        source = operator.newField();
        correction = operator.newField();
        stationary = operator.newField();
        int pinX = operator.x.mode();
        int pinY = operator.y.mode();
        solver = new BandedSolver(operator, pinX, pinY);
        // What is fed in at the pin leaks out there, and the rest of the grid is in balance.
        source.set(pinX, pinY, 1);
        solver.solve(source, stationary);
        stationary.normalise(kernels);
    }

    @Override
    public Field source() {
        return source;
    }

    /** Of all solutions, the one with no mass: a multiple of this grid's null vector would disturb the finer grids. */
    @Override
    public Field correction() {
        solver.solve(source, correction);
        correction.combine(kernels, 1, -correction.sum(), stationary);
        return correction;
    }

    @Override
    public Field stationary() {
        return stationary;
    }

    @Override
    public int stride() {
        return stride;
    }
}
