package org.cirstaff.sim.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A CIR path at equal steps, drawn from its exact transition law (Glasserman, Monte Carlo Methods in Financial
 * Engineering, section 3.4): a scaled noncentral chi-square with 4κα/σ² degrees of freedom. It is never negative,
 * whether or not the Feller condition holds.
 */
public final class CirPath implements RatePath {
    /** A rate whose stationary Gamma shape is larger than this is constant to double precision. */
    private static final double CONSTANT_SHAPE = 1e34;

    private final UniformRandomProvider random;
    private final double alpha;
    private final double shape;
    private final double decay;
    private final double unit;
    private final ContinuousSampler normal;
    private final ContinuousSampler central;
    private double rate;

    /** Starts at {@code initial}, or in the stationary law if that is NaN. */
    public CirPath(
            double alpha, double kappa, double sigma, double initial, double step, UniformRandomProvider random) {
        this.random = random;
        this.alpha = alpha;
        double scale = sigma == 0 ? 0 : sigma / (2 * kappa) * sigma;
        shape = alpha / scale;
        decay = Math.exp(-kappa * step);
        unit = shape < CONSTANT_SHAPE ? -scale * Math.expm1(-kappa * step) : 0;
        normal = ZigguratSampler.NormalizedGaussian.of(random);
        central = WideRangeSamplers.gamma(random, unit > 0 && shape > 0.5 ? shape - 0.5 : 0);
        if (Double.isNaN(initial)) {
            rate = shape < CONSTANT_SHAPE
                    ? scale * WideRangeSamplers.gamma(random, shape).sample()
                    : alpha;
        } else {
            rate = initial;
        }
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public double advance() {
        double before = rate;
        if (unit == 0) {
            rate = alpha + (rate - alpha) * decay;
        } else if (shape > 0.5) {
            // One degree of freedom takes all the noncentrality.
            double shifted = normal.sample() + Math.sqrt(2 * decay * rate / unit);
            rate = unit * (central.sample() + shifted * shifted / 2);
        } else {
            rate = unit
                    * WideRangeSamplers.gamma(random, shape + WideRangeSamplers.poisson(random, decay * rate / unit))
                            .sample();
        }
        return (before + rate) / 2;
    }
}
