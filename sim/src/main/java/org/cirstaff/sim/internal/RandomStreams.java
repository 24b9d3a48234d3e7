package org.cirstaff.sim.internal;

import java.util.function.Supplier;
import org.apache.commons.rng.JumpableUniformRandomProvider;
import org.apache.commons.rng.LongJumpableUniformRandomProvider;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.apache.commons.rng.simple.RandomSource;

/**
 * The random streams of one replication: disjoint stretches of one xoshiro256++ sequence. Each source of randomness has
 * its own, so runs that differ in staffing or service still see the same arrivals.
 */
public record RandomStreams(
        UniformRandomProvider rate,
        UniformRandomProvider arrivals,
        UniformRandomProvider service,
        UniformRandomProvider patience) {

    /** The streams of replications 0, 1, 2 and so on. For one thread. */
    public static Supplier<RandomStreams> sequence(long seed) {
        LongJumpableUniformRandomProvider root = root(seed);
        return () -> next(root);
    }

    /** The streams of one path, reached in constant time: each has a starting point of its own in a period of 2²⁵⁶. */
    public static RandomStreams of(long seed, int path) {
        return next(root(seed + path * 0xD1342543DE82EF95L));
    }

    private static LongJumpableUniformRandomProvider root(long seed) {
        return (LongJumpableUniformRandomProvider) RandomSource.XO_SHI_RO_256_PP.create(seed);
    }

    private static RandomStreams next(LongJumpableUniformRandomProvider root) {
        JumpableUniformRandomProvider own = root.longJump();
        return new RandomStreams(own.jump(), own.jump(), own.jump(), own.jump());
    }

    /** Exponential patience at this rate; endless at rate 0. */
    public ContinuousSampler patience(double theta) {
        return theta == 0 ? () -> Double.POSITIVE_INFINITY : ZigguratSampler.Exponential.of(patience, 1 / theta);
    }
}
