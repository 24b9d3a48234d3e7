package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.FieldAlgebra;
import org.cirstaff.solver.internal.kernel.Kernels;

/**
 * The stationary masses on one grid.
 *
 * @param mass sums to 1
 * @param residual the preconditioned residual, scaled to bound the mass that is still misplaced
 */
public record GridSolution(XAxis x, YAxis y, GridField mass, int iterations, double residual) {
    private static final int RESTART = 24;
    private static final int RUNS = 5;

    /** The gain that one run is trusted for. Past it, rounding may part its residual from the true one. */
    private static final double TRUSTED_GAIN = 1e-9;

    /** Solves B m = 0 until the misplaced mass is below {@code tolerance}. */
    public static GridSolution of(Kernels kernels, XAxis x, YAxis y, double tolerance) {
        return of(kernels, kernels, x, y, tolerance);
    }

    /** The same, with GMRES on another algebra. */
    static GridSolution of(Kernels kernels, FieldAlgebra krylov, XAxis x, YAxis y, double tolerance) {
        if (y.size() <= RelaxedLevel.DIRECT_LINES) {
            return new GridSolution(x, y, new BandedLevel(kernels, new FivePointOperator(x, y)).stationary(), 0, 0);
        }
        try {
            return iterate(kernels, krylov, x, y, tolerance, false);
        } catch (GridException smallPivot) {
            // Central fluxes do not make an M-matrix, so elimination without pivoting is not certain to hold.
            return iterate(kernels, krylov, x, y, tolerance, true);
        }
    }

    /** With {@code pivoting}, LAPACK's banded LU solves the coarsest grid. */
    public static GridSolution iterate(Kernels kernels, XAxis x, YAxis y, double tolerance, boolean pivoting) {
        return iterate(kernels, kernels, x, y, tolerance, pivoting);
    }

    private static GridSolution iterate(
            Kernels kernels, FieldAlgebra krylov, XAxis x, YAxis y, double tolerance, boolean pivoting) {
        FivePointOperator operator = new FivePointOperator(x, y, ScratchArrays.forGrid(x.size() * y.size()));
        double[] zeros = operator.even.newField();
        RelaxedLevel level = new RelaxedLevel(kernels, operator, zeros, pivoting);
        Gmres gmres = new Gmres(
                krylov, (before, after) -> level.cycle(zeros, zeros, before, after), operator.odd::newField, RESTART);
        // The masses outlive this solve, so they are not the workspace's.
        GridField mass = new GridField(operator.even, new double[zeros.length], new double[zeros.length]);
        level.writeStationary(mass);
        GridField residual = level.source;
        GridField step = operator.newField();
        // From the 2-norm on one colour to the 1-norm on both.
        double toMass = Math.sqrt(2.0 * operator.nodes());
        int iterations = 0;
        for (int run = 0; run < RUNS; run++) {
            operator.residual(kernels, mass, residual);
            level.cycle(residual.even, residual.odd, zeros, step.odd);
            double trusted = TRUSTED_GAIN * Math.sqrt(kernels.dot(step.odd, step.odd));
            Gmres.Outcome outcome = gmres.solve(step.odd, Math.max(trusted, tolerance / toMass));
            iterations += outcome.iterations();
            kernels.relax(operator.even, residual.even, step.odd, step.even);
            mass.combine(kernels, 1, 1, step);
            double total = mass.sum();
            mass.combine(kernels, 1 / total, 0, mass);
            double misplaced = toMass * Math.max(trusted, outcome.residual()) / Math.abs(total);
            if (misplaced <= 2 * tolerance) {
                return new GridSolution(x, y, mass, iterations, misplaced);
            }
        }
        throw new GridException("the solve did not converge on the " + x.size() + " by " + y.size() + " grid");
    }
}
