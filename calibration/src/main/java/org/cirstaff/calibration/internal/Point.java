package org.cirstaff.calibration.internal;

/**
 * A point in parameter space. The optimisers work on its three logarithms.
 *
 * @param level α over the profile's mean rate
 */
public record Point(double kappa, double sigma, double level) {
    public static Point fromLogs(double[] logs) {
        return new Point(Math.exp(logs[0]), Math.exp(logs[1]), Math.exp(logs[2]));
    }

    public double[] logs() {
        return new double[] {Math.log(kappa), Math.log(sigma), Math.log(level)};
    }

    /** σ²/2κ: the rate's variance over its mean. */
    public double scale() {
        return sigma == 0 ? 0 : sigma * sigma / (2 * kappa);
    }

    /** The variance of the rate's average over this time, as a share of the rate's own variance. */
    double averaging(double time) {
        double x = kappa * time;
        return x < 1e-4 ? 1 - x / 3 : 2 * (x + Math.expm1(-x)) / (x * x);
    }

    /** The covariance of that average with the rate at either of its ends, on the same scale. */
    double endShare(double time) {
        double x = kappa * time;
        return x == 0 ? 1 : -Math.expm1(-x) / x;
    }

    /** Variance over mean of the count in this time. */
    double dispersion(double time) {
        return 1 + scale() * time * averaging(time);
    }

    /** Roughly the standard error of log α, which sets the scale on which to vary it. */
    public double levelScale(Series series) {
        double span = series.size * series.interval;
        return Math.min(0.3, Math.sqrt(dispersion(span) / (series.meanRate * span)));
    }
}
