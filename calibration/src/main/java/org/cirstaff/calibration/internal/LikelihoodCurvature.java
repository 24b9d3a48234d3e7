package org.cirstaff.calibration.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.cirstaff.solver.Workers;

/**
 * How sharply a likelihood peaks in the two log-parameters, by finite differences.
 *
 * @param inverse the inverse of minus the Hessian
 * @param influence for each stretch of the record, a row with how far it moved the estimate. Standard errors from these
 *     rows are of the sandwich kind: they stay valid when the likelihood is only an approximation
 */
public record LikelihoodCurvature(RealMatrix inverse, RealMatrix influence) {
    /** The likelihoods that one curvature takes, side by side. */
    public static final int POINTS = 7;

    /** Enough stretches for a steady standard error, and few enough that they are nearly independent. */
    private static final int STRETCHES = 150;

    private static final double STEP = 0.01;

    /** Empty if the likelihood has no peak here. {@code terms} gives each count's share of the log-likelihood. */
    public static Optional<LikelihoodCurvature> of(
            Function<CirParameters, double[]> terms, CirParameters at, int threads) {
        List<CirParameters> stencil = Stream.of(
                        new int[][] {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}})
                .map(move ->
                        new CirParameters(at.kappa() * Math.exp(STEP * move[0]), at.sigma() * Math.exp(STEP * move[1])))
                .toList();
        List<double[]> sums = Workers.map(stencil, threads, point -> byStretch(terms.apply(point)));
        RealMatrix scores = MatrixUtils.createRealMatrix(sums.get(0).length, CirParameters.DIMENSIONS);
        double[] bends = new double[3];
        for (int i = 0; i < bends.length; i++) {
            double[] up = sums.get(2 * i + 1);
            double[] down = sums.get(2 * i + 2);
            bends[i] = 2 * sum(sums.get(0)) - sum(up) - sum(down);
            for (int k = 0; i < CirParameters.DIMENSIONS && k < up.length; k++) {
                scores.setEntry(k, i, (up[k] - down[k]) / 2);
            }
        }
        double mixed = (bends[2] - bends[0] - bends[1]) / 2;
        RealMatrix hessian = MatrixUtils.createRealMatrix(new double[][] {{bends[0], mixed}, {mixed, bends[1]}});
        if (!Double.isFinite(hessian.getFrobeniusNorm())) {
            return Optional.empty();
        }
        try {
            RealMatrix inSteps = new CholeskyDecomposition(hessian).getSolver().getInverse();
            return Optional.of(new LikelihoodCurvature(
                    inSteps.scalarMultiply(STEP * STEP),
                    scores.multiply(inSteps).scalarMultiply(STEP)));
        } catch (NonPositiveDefiniteMatrixException flat) {
            return Optional.empty();
        }
    }

    private static double[] byStretch(double[] terms) {
        double[] sums = new double[Math.min(STRETCHES, terms.length)];
        for (int t = 0; t < terms.length; t++) {
            sums[(int) ((long) t * sums.length / terms.length)] += terms[t];
        }
        return sums;
    }

    /** The standard errors of the two logarithms. */
    public static List<Double> standardErrors(RealMatrix influence) {
        return IntStream.range(0, CirParameters.DIMENSIONS)
                .mapToObj(i -> influence.getColumnVector(i).getNorm())
                .toList();
    }

    static double sum(double[] terms) {
        return Arrays.stream(terms).sum();
    }
}
