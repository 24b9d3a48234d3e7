package org.cirstaff.calibration.internal.forecast;

import java.util.Arrays;

/** A Kalman filter on the logarithm of the rate: the factors of {@link TimeScales}, then the calendar's weights. */
final class LevelFilter {
    /** Standard deviations at which a surprise is clipped. */
    private static final double CLIP = 3;

    /** The level's variance before any data, and after a step. */
    private static final double UNKNOWN_LEVEL = 0.25;

    private static final double NEW_LEVEL = 0.003;

    /** The logarithm of the rate over the profile: its mean and variance, and how fast its error fades, per hour. */
    record Prediction(double mean, double variance, double kappa) {}

    private final TimeScales scales;
    private final int size;
    private final double[] state;
    private final double[] covariance;
    private final double[] loading;
    private final double[] shared;
    private final double[] kept = new double[TimeScales.FACTORS];
    private final double[] gained = new double[TimeScales.FACTORS];
    private double lastSpan = Double.NaN;
    private double hours;

    LevelFilter(TimeScales scales, int effects, double hours, double level) {
        this.scales = scales;
        this.hours = hours;
        size = TimeScales.FACTORS + effects;
        state = new double[size];
        covariance = new double[size * size];
        loading = new double[size];
        shared = new double[size];
        for (int k = 0; k < size; k++) {
            int effect = k - TimeScales.FACTORS;
            state[k] = effect >= 0 ? CalendarEffects.priorMean(effect) : k == TimeScales.LEVEL ? level : 0;
            covariance[k * size + k] = effect >= 0
                    ? CalendarEffects.priorVariance(effect)
                    : k == TimeScales.LEVEL ? UNKNOWN_LEVEL : scales.variance[k];
        }
    }

    LevelFilter copy() {
        LevelFilter copy = new LevelFilter(scales, size - TimeScales.FACTORS, hours, 0);
        System.arraycopy(state, 0, copy.state, 0, size);
        System.arraycopy(covariance, 0, copy.covariance, 0, covariance.length);
        return copy;
    }

    double weight(int effect) {
        return state[TimeScales.FACTORS + effect];
    }

    /** The calendar's part in the logarithm of a day's level. */
    double calendar(double[] effects) {
        double sum = 0;
        for (int k = TimeScales.FACTORS; k < size; k++) {
            sum += state[k] * effects[k - TimeScales.FACTORS];
        }
        return sum;
    }

    /** Starts afresh from a new level, and keeps what is known of the calendar. */
    void restart(double level) {
        for (int k = 1; k < TimeScales.FACTORS; k++) {
            for (int j = 0; j < size; j++) {
                covariance[k * size + j] = 0;
                covariance[j * size + k] = 0;
            }
            state[k] = k == TimeScales.LEVEL ? level : 0;
            covariance[k * size + k] = k == TimeScales.LEVEL ? NEW_LEVEL : scales.variance[k];
        }
    }

    /** Takes in a block, whose level is lowered by {@code known}, and returns its log-likelihood. */
    double observe(BlockCount block, double[] effects, double known) {
        moveTo(block.hours());
        load(block.fast(), effects);
        double spread = project() + 1 / block.expected();
        double surprise = (block.level() - known - dot(state)) / Math.sqrt(spread);
        double clipped = Math.max(-CLIP, Math.min(CLIP, surprise));
        for (int k = 0; k < size; k++) {
            state[k] += shared[k] * clipped / Math.sqrt(spread);
            double gain = shared[k] / spread;
            for (int j = 0; j < size; j++) {
                covariance[k * size + j] -= gain * shared[j];
            }
        }
        return -Math.log(spread) / 2 - clipped * (surprise - clipped / 2);
    }

    private void moveTo(double time) {
        double span = Math.max(0, time - hours);
        hours = time;
        if (span != lastSpan) {
            lastSpan = span;
            Arrays.setAll(kept, k -> Math.exp(-scales.speed[k] * span));
            Arrays.setAll(gained, k -> scales.gain(k, span));
        }
        for (int k = 0; k < TimeScales.FACTORS; k++) {
            state[k] *= kept[k];
            for (int j = 0; j < size; j++) {
                covariance[k * size + j] *= kept[k];
                covariance[j * size + k] *= kept[k];
            }
            covariance[k * size + k] += gained[k];
        }
    }

    /** At a later time. The speed κ gives the error the correlation that it has after {@code lag} hours. */
    Prediction predict(double time, double fast, double[] effects, double lag) {
        double span = Math.max(0, time - hours);
        load(fast, effects);
        double fresh = 0;
        double lost = 0;
        for (int k = 0; k < TimeScales.FACTORS; k++) {
            double own = loading[k] * loading[k] * scales.gain(k, span);
            loading[k] *= Math.exp(-scales.speed[k] * span);
            fresh += own;
            lost += (own + loading[k] * loading[k] * covariance[k * size + k]) * -Math.expm1(-scales.speed[k] * lag);
        }
        double variance = project() + fresh;
        return new Prediction(dot(state), variance, -Math.log1p(-Math.min(0.9, lost / variance)) / lag);
    }

    private void load(double fast, double[] effects) {
        Arrays.fill(loading, 0, TimeScales.FACTORS, 1);
        loading[0] = fast;
        System.arraycopy(effects, 0, loading, TimeScales.FACTORS, size - TimeScales.FACTORS);
    }

    /** Leaves each state's covariance with the loaded sum in {@link #shared}, and returns that sum's variance. */
    private double project() {
        for (int k = 0; k < size; k++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                sum += covariance[k * size + j] * loading[j];
            }
            shared[k] = sum;
        }
        return dot(shared);
    }

    private double dot(double[] values) {
        double sum = 0;
        for (int k = 0; k < size; k++) {
            sum += loading[k] * values[k];
        }
        return sum;
    }
}
