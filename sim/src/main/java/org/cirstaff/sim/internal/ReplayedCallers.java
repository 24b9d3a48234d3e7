package org.cirstaff.sim.internal;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The customers of one replay, in order. Each gets a service time and a patience on arrival, needed or not, so that no
 * schedule changes what a later one draws.
 */
public final class ReplayedCallers {
    private final CountTimeline timeline;
    private final ContinuousSampler exponential;
    private final ContinuousSampler services;
    private final ContinuousSampler patiences;
    private int count = -1;
    private long left;
    private double remaining;
    private double latest;

    /** When the current customer arrives; infinity after the last. */
    double time;

    double service;
    double patience;

    public ReplayedCallers(
            CountTimeline timeline,
            UniformRandomProvider random,
            ContinuousSampler services,
            ContinuousSampler patiences) {
        this.timeline = timeline;
        this.exponential = ZigguratSampler.Exponential.of(random);
        this.services = services;
        this.patiences = patiences;
        advance();
    }

    /** The first of n uniform points leaves the share U^(1/n) of their interval, so nothing is stored or sorted. */
    void advance() {
        while (left == 0) {
            if (count + 1 == timeline.size()) {
                time = Double.POSITIVE_INFINITY;
                return;
            }
            left = timeline.counts[++count];
            remaining = timeline.ends[count] - timeline.starts[count];
            latest = Math.nextDown(timeline.ends[count]);
        }
        remaining *= Math.exp(-exponential.sample() / (double) left--);
        time = Math.max(timeline.starts[count], latest - remaining);
        service = services.sample();
        patience = patiences.sample();
    }
}
