package org.cirstaff.solver.internal.multigrid;

import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cirstaff.solver.internal.kernel.FieldAlgebra;

/** GMRES for the fixed point δ = E δ + g of a linear iteration, that is, for the left-preconditioned system. */
final class Gmres {
    /** How a run ended: the iterations it took and the 2-norm of its residual. */
    record Outcome(int iterations, double residual) {}

    private final FieldAlgebra algebra;
    private final BiConsumer<double[], double[]> iteration;
    private final Supplier<double[]> newVector;
    private final double[][] basis;

    /** {@code iteration} writes E times its first argument into its second. A run stops after {@code limit} steps. */
    Gmres(FieldAlgebra algebra, BiConsumer<double[], double[]> iteration, Supplier<double[]> newVector, int limit) {
        this.newVector = newVector;
        this.algebra = algebra;
        this.iteration = iteration;
        basis = new double[limit + 1][];
    }

    /** Replaces g with δ, iterating until the residual is at most {@code goal} or the limit is reached. */
    Outcome solve(double[] g, double goal) {
        int limit = basis.length - 1;
        double[] rotated = new double[limit + 1];
        rotated[0] = Math.sqrt(algebra.dot(g, g));
        if (!(rotated[0] > goal)) {
            return new Outcome(0, rotated[0]);
        }
        double[][] triangle = new double[limit][];
        double[] cosine = new double[limit];
        double[] sine = new double[limit];
        algebra.combine(1 / rotated[0], g, 0, g, vector(0));
        int steps = 0;
        while (steps < limit && Math.abs(rotated[steps]) > goal) {
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            double[] column = extendBasis(steps);
            for (int i = 0; i < steps; i++) {
                double top = cosine[i] * column[i] + sine[i] * column[i + 1];
                column[i + 1] = cosine[i] * column[i + 1] - sine[i] * column[i];
                column[i] = top;
            }
            double length = Math.sqrt(column[steps] * column[steps] + column[steps + 1] * column[steps + 1]);
            cosine[steps] = column[steps] / length;
            sine[steps] = column[steps + 1] / length;
            column[steps] = length;
            triangle[steps] = column;
            rotated[steps + 1] = -sine[steps] * rotated[steps];
            rotated[steps] *= cosine[steps];
            steps++;
        }
        for (int j = steps - 1; j >= 0; j--) {
            double coefficient = rotated[j] / triangle[j][j];
            for (int i = 0; i < j; i++) {
                rotated[i] -= triangle[j][i] * coefficient;
            }
            algebra.combine(j == steps - 1 ? 0 : 1, g, coefficient, basis[j], g);
        }
        return new Outcome(steps, Math.abs(rotated[steps]));
    }

    /** One Arnoldi step on E, by modified Gram-Schmidt. Returns the matching Hessenberg column of I − E. */
    private double[] extendBasis(int j) {
        double[] next = vector(j + 1);
        iteration.accept(basis[j], next);
        double[] column = new double[j + 2];
        for (int i = 0; i <= j; i++) {
            column[i] = -algebra.dot(next, basis[i]);
            algebra.combine(1, next, column[i], basis[i], next);
        }
        double norm = Math.sqrt(algebra.dot(next, next));
        if (norm > 0) {
            algebra.combine(1 / norm, next, 0, next, next);
        }
        column[j] += 1;
        column[j + 1] = -norm;
        return column;
    }

    private double[] vector(int j) {
        if (basis[j] == null) {
            basis[j] = newVector.get();
        }
        return basis[j];
    }
}
