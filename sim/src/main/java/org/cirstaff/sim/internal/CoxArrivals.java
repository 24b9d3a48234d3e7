package org.cirstaff.sim.internal;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.cirstaff.solver.Progress;

/** Poisson arrivals at a rate that is constant within each time step: unit-rate arrivals on the clock ∫λ dt. */
public final class CoxArrivals implements ArrivalTimes {
    private final DoubleSupplier rates;
    private final double step;
    private final double end;
    private final ContinuousSampler gaps;
    private long steps;
    private double stepEnd;
    private double inverseRate;

    /** The part of this step's ∫λ dt that lies after the last arrival. */
    private double remaining;

    /** {@code rates} gives each step's rate in turn. Steps stop at {@code end}. */
    public CoxArrivals(DoubleSupplier rates, double step, double end, UniformRandomProvider random) {
        this.rates = rates;
        this.step = step;
        this.end = end;
        gaps = ZigguratSampler.Exponential.of(random);
    }

    @Override
    public double next() {
        remaining -= gaps.sample();
        while (remaining <= 0) {
            if (stepEnd >= end) {
                return Double.POSITIVE_INFINITY;
            }
            Progress.checkInterrupt();
            double rate = rates.getAsDouble();
            remaining += rate * step;
            inverseRate = 1 / rate;
            stepEnd = ++steps * step;
        }
        return stepEnd - remaining * inverseRate;
    }
}
