package org.cirstaff.planning.internal;

/**
 * The variance of an interval's count, when the rate has the standard deviation s and the correlation exp(−κt):
 * calls + s²L² · 2(x − 1 + exp(−x))/x², for the length L and x = κL.
 */
public final class CountVariance {
    /** Below this x the series is exact to 1e-14, and the closed form starts to cancel. */
    private static final double SMALL = 1e-3;

    private CountVariance() {}

    /** The count's standard deviation. */
    public static double callsSd(double calls, double spread, double kappa, double length) {
        return Math.sqrt(calls + spread * spread * length * length * surviving(kappa * length));
    }

    /** The rate's standard deviation, from the count's variance beyond Poisson noise. */
    public static double spread(double excess, double kappa, double length) {
        return Math.sqrt(excess / surviving(kappa * length)) / length;
    }

    /** The share of the rate's variance that its mean over the interval keeps. */
    private static double surviving(double x) {
        return x < SMALL ? 1 - x / 3 * (1 - x / 4 * (1 - x / 5)) : 2 * (x + Math.expm1(-x)) / (x * x);
    }
}
