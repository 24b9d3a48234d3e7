package org.cirstaff.calibration.internal.forecast;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.cirstaff.solver.ConvergenceException;

/**
 * The sizes and speeds of the factors in the logarithm of the rate: hours, days, weeks, and a level that wanders.
 * They are found from seven numbers that are 0 at a typical centre, and each speed keeps to its own range.
 */
final class TimeScales {
    static final int FACTORS = 4;
    static final int LEVEL = FACTORS - 1;
    static final int PARAMETERS = 2 * FACTORS - 1;

    /** Typical standard deviations; the level's is its change in a day. */
    private static final double[] DEVIATION = {0.05, 0.04, 0.03, 0.004};

    /** Typical times to fade, in hours. Each may move by e to the power of {@link #SPEED_RANGE} either way. */
    private static final double[] HOURS = {1, 14, 200};

    private static final double SPEED_RANGE = 1.1;
    private static final double SIZE_RANGE = 4;

    /** The search ends when no corner of its simplex gains this much log-likelihood. */
    private static final double FLAT = 0.05;

    private static final int MOST_EVALUATIONS = 5000;

    final double[] variance = new double[FACTORS];
    final double[] speed = new double[FACTORS];

    TimeScales(double[] parameters) {
        Arrays.setAll(variance, k -> Math.pow(DEVIATION[k] * Math.exp(within(parameters[k], SIZE_RANGE)), 2));
        Arrays.setAll(speed, k -> k == LEVEL ? 0 : Math.exp(-within(parameters[FACTORS + k], SPEED_RANGE)) / HOURS[k]);
    }

    private static double within(double value, double range) {
        return range * Math.tanh(value / range);
    }

    /**
     * Those that make the likelihood greatest, with a prior that decides what a short record cannot. The search is Nelder
     * and Mead's: run this often, BOBYQA's one huge method reaches a compiler of JDK 17 that crashes on it.
     */
    static TimeScales fit(ToDoubleFunction<TimeScales> logLikelihood) {
        try {
            return new TimeScales(new SimplexOptimizer(0, FLAT)
                    .optimize(
                            new MaxEval(MOST_EVALUATIONS),
                            new ObjectiveFunction(x -> logLikelihood.applyAsDouble(new TimeScales(x))
                                    - Arrays.stream(x).map(one -> one * one).sum() / 2),
                            GoalType.MAXIMIZE,
                            new InitialGuess(new double[PARAMETERS]),
                            new NelderMeadSimplex(PARAMETERS, 0.7))
                    .getPoint());
        } catch (TooManyEvaluationsException e) {
            throw new ConvergenceException(
                    "the forecast's time scales did not converge in " + MOST_EVALUATIONS + " evaluations");
        }
    }

    /** What a factor's variance gains in this many hours. */
    double gain(int factor, double hours) {
        return factor == LEVEL
                ? variance[LEVEL] * hours / 24
                : -variance[factor] * Math.expm1(-2 * speed[factor] * hours);
    }
}
