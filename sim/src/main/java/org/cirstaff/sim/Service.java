package org.cirstaff.sim;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.LogNormalSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cirstaff.solver.Checks;

/** The distribution of service times around their mean 1/μ. The solvers assume the exponential one. Immutable. */
public final class Service {
    private static final double MAX_VARIATION = 10;

    private final boolean exponential;
    private final double variation;

    private Service(boolean exponential, double variation) {
        this.exponential = exponential;
        this.variation = variation;
    }

    /** Memoryless service. */
    public static Service exponential() {
        return new Service(true, 1);
    }

    /** Every service takes 1/μ. */
    public static Service deterministic() {
        return new Service(false, 0);
    }

    /** Lognormal service with this coefficient of variation (standard deviation over mean), from 0 to 10. */
    public static Service lognormal(double cv) {
        return new Service(false, Checks.require(cv >= 0 && cv <= MAX_VARIATION, "the service cv", "from 0 to 10", cv));
    }

    double variation() {
        return variation;
    }

    ContinuousSampler sampler(UniformRandomProvider random, double mean) {
        double logVariance = Math.log1p(variation * variation);
        if (exponential) {
            return ZigguratSampler.Exponential.of(random, mean);
        } else if (logVariance == 0) {
            return () -> mean;
        }
        return LogNormalSampler.of(
                ZigguratSampler.NormalizedGaussian.of(random),
                Math.log(mean) - logVariance / 2,
                Math.sqrt(logVariance));
    }
}
