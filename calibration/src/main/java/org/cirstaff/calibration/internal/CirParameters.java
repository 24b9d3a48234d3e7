package org.cirstaff.calibration.internal;

/**
 * A point in parameter space. The optimisers work on its two logarithms.
 *
 * <p>The level is not among them: it is the data's mean. A CIR likelihood knows the level only through the drift
 * κ(α − λ), so left free it explains a few days near zero by a slow κ and an α far above anything seen.
 */
public record CirParameters(double kappa, double sigma) {
    public static final int DIMENSIONS = 2;

    public static CirParameters fromLogs(double[] logs) {
        return new CirParameters(Math.exp(logs[0]), Math.exp(logs[1]));
    }

    public double[] logs() {
        return new double[] {Math.log(kappa), Math.log(sigma)};
    }

    /** σ²/2κ: the rate's variance over its mean. */
    public double scale() {
        return sigma == 0 ? 0 : sigma * sigma / (2 * kappa);
    }

    /** The variance of the rate's average over this time, as a share of the rate's own variance. */
    public double averaging(double time) {
        double x = kappa * time;
        return x < 1e-4 ? 1 - x / 3 : 2 * (x + Math.expm1(-x)) / (x * x);
    }

    /** The covariance of that average with the rate at either of its ends, on the same scale. */
    public double endShare(double time) {
        double x = kappa * time;
        return x == 0 ? 1 : -Math.expm1(-x) / x;
    }

    /** Variance over mean of the count in this time. */
    public double dispersion(double time) {
        return 1 + scale() * time * averaging(time);
    }
}
