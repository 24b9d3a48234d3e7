package org.cirstaff.solver.internal.multigrid;

import java.util.Arrays;
import no.uib.cipr.matrix.DenseVector;
import org.cirstaff.solver.internal.kernel.FieldAlgebra;

/** One grid's solve without the stencil kernels: products by MTJ, Krylov algebra by BLAS, factors by LAPACK. */
final class SparseSolve {
    private static final int RESTART = 24;
    private static final int RUNS = 8;

    /** The gain that one run is trusted for. It is modest, since a product with B cancels against the diagonal. */
    private static final double TRUSTED_GAIN = 1e-5;

    private SparseSolve() {}

    /** Solves B m = 0 until the misplaced mass is below {@code tolerance}. */
    static GridSolution of(XAxis x, YAxis y, double tolerance) {
        double[] mass = new double[x.size() * y.size()];
        if (y.size() <= RelaxedLevel.DIRECT_LINES) {
            new BandedFactors(x, y).stationary(mass);
            return new GridSolution(x, y, field(x, y, mass), 0, 0);
        }
        FieldAlgebra algebra = new BlasAlgebra();
        SparseLevel level = new SparseLevel(x, y);
        double[] residual = new double[mass.length];
        double[] step = new double[mass.length];
        // With M the cycle, the iteration is E = I − M B.
        Gmres gmres = new Gmres(
                algebra,
                (before, after) -> {
                    level.matrix.mult(new DenseVector(before, false), new DenseVector(residual, false));
                    level.solve(residual, after);
                    algebra.combine(1, before, -1, after, after);
                },
                () -> new double[mass.length],
                RESTART);
        level.stationary(mass);
        // From the 2-norm to the 1-norm, with the margin of the stencil solve.
        double toMass = Math.sqrt(2.0 * mass.length);
        int iterations = 0;
        for (int run = 0; run < RUNS; run++) {
            SparseOperator.imbalance(level.matrix, mass, residual);
            level.solve(residual, step);
            double trusted = TRUSTED_GAIN * Math.sqrt(algebra.dot(step, step));
            Gmres.Outcome outcome = gmres.solve(step, Math.max(trusted, tolerance / toMass));
            iterations += outcome.iterations();
            algebra.combine(1, mass, 1, step, mass);
            double total = Arrays.stream(mass).sum();
            algebra.combine(1 / total, mass, 0, mass, mass);
            double misplaced = toMass * Math.max(trusted, outcome.residual()) / Math.abs(total);
            if (misplaced <= 2 * tolerance) {
                return new GridSolution(x, y, field(x, y, mass), iterations, misplaced);
            }
        }
        throw new GridException("the solve did not converge on the " + x.size() + " by " + y.size() + " grid");
    }

    private static GridField field(XAxis x, YAxis y, double[] values) {
        return new FivePointOperator(x, y).newField().fill(values);
    }
}
