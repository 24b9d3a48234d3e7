package org.cirstaff.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * How sharply a likelihood peaks in the three log-parameters, by finite differences.
 *
 * @param inverse the inverse of minus the Hessian
 * @param influence for each stretch of the record, a row with how far it moved the estimate. Standard errors from these
 *     rows are of the sandwich kind: they stay valid when the likelihood is only an approximation
 */
record Curvature(RealMatrix inverse, RealMatrix influence) {
    /** Enough stretches for a steady standard error, and few enough that they are nearly independent. */
    private static final int STRETCHES = 150;

    /** Empty if the likelihood has no peak here. {@code terms} gives each count's share of the log-likelihood. */
    static Optional<Curvature> of(Function<Point, double[]> terms, Point at, Series series) {
        double[] steps = {0.01, 0.01, at.levelScale(series) / 5};
        int stretches = Math.min(STRETCHES, series.size);
        RealMatrix scores = MatrixUtils.createRealMatrix(stretches, 3);
        RealMatrix hessian = MatrixUtils.createRealMatrix(3, 3);
        double centre = sum(terms.apply(at));
        for (int i = 0; i < 3; i++) {
            double[] up = terms.apply(moved(at, steps, i, -1, 1));
            double[] down = terms.apply(moved(at, steps, i, -1, -1));
            for (int t = 0; t < up.length; t++) {
                scores.addToEntry((int) ((long) t * stretches / up.length), i, (up[t] - down[t]) / 2);
            }
            hessian.setEntry(i, i, 2 * centre - sum(up) - sum(down));
            for (int j = 0; j < i; j++) {
                double both = 2 * centre
                        - sum(terms.apply(moved(at, steps, i, j, 1)))
                        - sum(terms.apply(moved(at, steps, i, j, -1)));
                double mixed = (both - hessian.getEntry(i, i) - hessian.getEntry(j, j)) / 2;
                hessian.setEntry(i, j, mixed);
                hessian.setEntry(j, i, mixed);
            }
        }
        if (!Double.isFinite(hessian.getFrobeniusNorm())) {
            return Optional.empty();
        }
        try {
            RealMatrix inSteps = new CholeskyDecomposition(hessian).getSolver().getInverse();
            RealMatrix scale = MatrixUtils.createRealDiagonalMatrix(steps);
            return Optional.of(new Curvature(
                    scale.multiply(inSteps).multiply(scale),
                    scores.multiply(inSteps).multiply(scale)));
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Optional.empty();
        }
    }

    private static Point moved(Point at, double[] steps, int first, int second, int sign) {
        double[] logs = at.logs();
        logs[first] += sign * steps[first];
        if (second >= 0) {
            logs[second] += sign * steps[second];
        }
        return Point.fromLogs(logs);
    }

    /** The standard errors of the three logarithms. */
    static List<Double> standardErrors(RealMatrix influence) {
        return IntStream.range(0, 3)
                .mapToObj(i -> influence.getColumnVector(i).getNorm())
                .toList();
    }

    static double sum(double[] terms) {
        return Arrays.stream(terms).sum();
    }
}
