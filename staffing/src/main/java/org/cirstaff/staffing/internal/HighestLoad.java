package org.cirstaff.staffing.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.Progress;

/**
 * The arrival rate at which a miss turns positive. From a load that fails it walks down to the first that passes, so it
 * never relies on what happens at lower loads. The error is proved by two rates: one that passes and one that fails,
 * each by more than the miss's own error.
 *
 * @param mu the rate of one erlang
 * @param ceiling the load that the walk must stay below
 * @param step its first stride, in erlangs
 */
public record HighestLoad(double mu, double ceiling, double step) {
    /** The strictest target, 1e-8, is met at a hundred times this load by one server with Poisson arrivals. */
    private static final double LEAST_LOAD = 1e-10;

    /** Below this load the measures are nearly linear in it, and a stride may span a factor of ten. */
    private static final double LIGHT_LOAD = 1e-2;

    /** The least relative error, which keeps a rate on the passing side when it is printed to 12 digits. */
    private static final double RESOLUTION = 2e-11;

    /** A measure that equals its bound but for rounding meets it. */
    private static final double TIE = 1e-13;

    private static final MathContext ROUND_NUMBER = new MathContext(6);
    private static final int MOST_STRIDES = 40;

    /** Whether a miss is none. */
    public static boolean passes(Estimate miss) {
        return miss.value() <= TIE;
    }

    /** The rate nearest to the load {@code start} at which passing turns to failing; 0 if none below it passes. */
    public Estimate near(double start, DoubleFunction<Estimate> missAtRate) {
        try (Progress.Stage rates = Progress.stage("searching for the rate", Progress.UNKNOWN)) {
            Map<Double, Estimate> known = new HashMap<>();
            return walk(
                    start,
                    alpha -> known.computeIfAbsent(alpha, unknown -> {
                        rates.advance(1);
                        return missAtRate.apply(alpha);
                    }));
        }
    }

    private Estimate walk(double start, DoubleFunction<Estimate> miss) {
        boolean up = passes(miss.apply(start * mu));
        double load = start;
        double stride = step;
        for (int count = 0; !up || count < MOST_STRIDES; count++, stride *= 2) {
            double next = up
                    ? Math.min(load + stride, (load + ceiling) / 2)
                    : Math.max(load - stride, load / (load < LIGHT_LOAD ? 10 : 2));
            if (next < LEAST_LOAD) {
                return new Estimate(0, load * mu);
            } else if (passes(miss.apply(next * mu)) != up) {
                return refine(Math.min(load, next) * mu, Math.max(load, next) * mu, miss);
            }
            load = next;
        }
        throw new ConvergenceException("the search found no arrival rate that misses the targets");
    }

    private Estimate refine(double low, double high, DoubleFunction<Estimate> miss) {
        // In units of the bracket, since the accuracy of a root is absolute. A miss within its error ends the search.
        double root = low
                * Roots.between(
                        ratio -> {
                            Estimate here = miss.apply(ratio == high / low ? high : ratio * low);
                            return Math.abs(here.value()) <= Math.max(TIE, here.error() / 10) ? 0 : here.value();
                        },
                        1,
                        high / low);
        double slope = (miss.apply(high).value() - miss.apply(low).value()) / (high - low);
        double first = Math.max(RESOLUTION * root, 2 * miss.apply(root).error() / slope);
        double passing = clear(root, -first, miss);
        double failing = clear(root, first, miss);
        // An occupancy of 85% is reached at a round rate, which should not come out as 101.99999999.
        double round = BigDecimal.valueOf(root).round(ROUND_NUMBER).doubleValue();
        boolean tie =
                round > passing && round < failing && Math.abs(miss.apply(round).value()) <= TIE;
        return new Estimate(tie ? round : passing, failing - passing);
    }

    /** The first of root + offset, root + 2 offset, root + 4 offset and so on whose verdict is beyond doubt. */
    private double clear(double root, double offset, DoubleFunction<Estimate> miss) {
        for (double distance = offset; Math.abs(distance) < root; distance *= 2) {
            if (root + distance >= ceiling * mu) {
                return ceiling * mu;
            }
            Estimate there = miss.apply(root + distance);
            if (Math.signum(offset) * there.value() > there.error()) {
                return root + distance;
            }
        }
        throw new ConvergenceException("the measures hardly change with the arrival rate here; try a finer tolerance");
    }
}
