package org.cirstaff.sim.internal;

import java.util.function.DoubleUnaryOperator;

/**
 * The arrivals of one interval, at a rate that is a function of a stationary CIR process U of mean 1.
 *
 * @param kappa U's speed in this interval
 * @param steps the exact draws of U in it; the rate is held at the mean of each step's two ends
 */
public record IntervalArrivals(double length, double kappa, DoubleUnaryOperator rate, double steps) {
    /** One path of U, handed from each interval to the next. */
    public static final class Latent {
        private final double shape;
        private final RandomStreams streams;
        private double value;

        /** Starts in the stationary Gamma law of this shape, which is infinite if U is constant. */
        public Latent(double shape, RandomStreams streams) {
            this.shape = shape;
            this.streams = streams;
            value = path(1, Double.NaN, 1).rate();
        }

        /** The times from the interval's start. They must be read to their end before the next interval's. */
        public ArrivalTimes through(IntervalArrivals interval) {
            double step = interval.length() / interval.steps();
            CirPath path = path(interval.kappa(), value, step);
            double[] rate = {interval.rate().applyAsDouble(value)};
            return new CoxArrivals(
                    () -> {
                        double before = rate[0];
                        path.advance();
                        value = path.rate();
                        rate[0] = interval.rate().applyAsDouble(value);
                        return (before + rate[0]) / 2;
                    },
                    step,
                    // Half a step short, so that rounding adds no step.
                    interval.length() - step / 2,
                    streams.arrivals());
        }

        private CirPath path(double kappa, double initial, double step) {
            return new CirPath(1, kappa, Math.sqrt(2 * kappa / shape), initial, step, streams.rate());
        }
    }
}
