package org.cirstaff.calibration.internal.forecast;

import java.util.Arrays;
import org.cirstaff.calibration.internal.Maximiser;
import java.util.function.ToDoubleFunction;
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

    final double[] variance = new double[FACTORS];
    final double[] speed = new double[FACTORS];

    TimeScales(double[] parameters) {
        Arrays.setAll(variance, k -> Math.pow(DEVIATION[k] * Math.exp(parameters[k]), 2));
        Arrays.setAll(speed, k -> k == LEVEL ? 0 : Math.exp(-parameters[FACTORS + k]) / HOURS[k]);
    }

    /** Those that make the likelihood greatest, with a prior that decides what a short record cannot. */
    static TimeScales fit(ToDoubleFunction<TimeScales> logLikelihood) {
        double[] high = new double[PARAMETERS];
        Arrays.setAll(high, k -> k < FACTORS ? SIZE_RANGE : SPEED_RANGE);
        return new TimeScales(Maximiser.maximise(
                x -> logLikelihood.applyAsDouble(new TimeScales(x)) - Arrays.stream(x).map(one -> one * one).sum() / 2,
                new double[PARAMETERS],
                Arrays.stream(high).map(one -> -one).toArray(),
                high,
                0.03));
    }

    /** What a factor's variance gains in this many hours. */
    double gain(int factor, double hours) {
        return factor == LEVEL ? variance[LEVEL] * hours / 24 : -variance[factor] * Math.expm1(-2 * speed[factor] * hours);
    }
}
