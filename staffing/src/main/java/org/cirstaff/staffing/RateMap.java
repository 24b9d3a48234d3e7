package org.cirstaff.staffing;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.LogGamma;
import org.cirstaff.staffing.internal.Roots;

/**
 * Turns one stationary CIR process U of mean 1 into the rate at a point of a profile: m × U^power / E[U^power]. The
 * mean is m and the variance mσ²/2κ, both exactly, and the rate is never negative. Where m is the overall mean, the power
 * is 1 and the rate is the CIR process itself. Putting the profile into the CIR equation as α(t) would not do: with
 * slow κ the mean would lag it by hours.
 */
public record RateMap(double power, double logMean) {
    /** Past this Gamma shape, U is so near 1 that the map is linear. */
    private static final double LINEAR_SHAPE = 1e9;

    /** The map for a profile at {@code ratio} times the overall mean, where U is Gamma with this shape. */
    public static RateMap of(double shape, double ratio) {
        if (ratio == 1 || !(shape < LINEAR_SHAPE)) {
            return new RateMap(Double.isFinite(shape) ? 1 / Math.sqrt(ratio) : 1, 0);
        }
        double goal = Math.log1p(1 / (shape * ratio));
        double power = Math.exp(Roots.anywhere(log -> {
            double p = Math.exp(log);
            return goal - (LogBeta.value(shape, p) - LogBeta.value(shape + p, p));
        }));
        return new RateMap(power, LogGamma.value(power) - LogBeta.value(shape, power) - power * Math.log(shape));
    }

    /** The logarithm of the rate over its mean, given the logarithm of U. */
    public double logFactor(double logU) {
        return power * logU - logMean;
    }
}
