package org.cirstaff.sim.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Commons RNG's Gamma and Poisson samplers, carried on past the parameters that they take. */
public final class WideRangeSamplers {
    /** Past this shape the library's rejection test loses its digits, and rejects next to nothing anyway. */
    private static final double HUGE_SHAPE = 1e10;

    /** The library's Poisson counts are ints. */
    private static final double HUGE_MEAN = 1e9;

    private WideRangeSamplers() {}

    /** Gamma with scale 1. For a huge shape, Wilson and Hilferty's cube, whose error is of order 1/shape. */
    static ContinuousSampler gamma(UniformRandomProvider random, double shape) {
        if (shape == 0) {
            return () -> 0;
        } else if (shape < HUGE_SHAPE) {
            return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1);
        }
        ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
        return () -> {
            double root = 1 - 1 / (9 * shape) + normal.sample() / (3 * Math.sqrt(shape));
            return shape * root * root * root;
        };
    }

    /** A Poisson count. For a huge mean, a normal one corrected for skew, whose error is of order 1/mean. */
    public static double poisson(UniformRandomProvider random, double mean) {
        if (mean < HUGE_MEAN) {
            return mean > 0 ? PoissonSampler.of(random, mean).sample() : 0;
        }
        double z = ZigguratSampler.NormalizedGaussian.of(random).sample();
        return Math.rint(mean + Math.sqrt(mean) * z + (z * z - 1) / 6);
    }
}
