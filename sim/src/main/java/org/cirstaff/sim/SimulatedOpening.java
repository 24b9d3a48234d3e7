package org.cirstaff.sim;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cirstaff.sim.internal.IntervalArrivals;
import org.cirstaff.sim.internal.PacedQueue;
import org.cirstaff.sim.internal.PeriodTally;
import org.cirstaff.sim.internal.RandomStreams;
import org.cirstaff.sim.internal.WorkClock;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.UnstableQueueException;

/** One opening of a demand, laid out once for all its replications. */
final class SimulatedOpening {
    /** Entering an interval and adding up its tally take about as long as this many customers. */
    private static final double INTERVAL_COST = 10;

    private final Demand demand;
    private final Demand.Opening opening;
    private final Service service;
    private final List<DemandInterval> intervals;
    private final List<IntervalArrivals> arrivals;
    private final int[] levels;
    private final WorkClock clock;

    /** The rounds of an endless opening before it is measured. As many are then measured. */
    private final double warmUp;

    SimulatedOpening(Demand demand, Demand.Opening opening, long[] servers, Service service) {
        this.demand = demand;
        this.opening = opening;
        this.service = service;
        intervals = opening.intervals().stream().map(demand.intervals()::get).toList();
        arrivals = opening.intervals().stream().map(this::arrivals).toList();
        levels = opening.intervals().stream().mapToInt(i -> (int) servers[i]).toArray();
        int lastStaffed = Arrays.stream(levels).reduce(0, (before, level) -> level > 0 ? level : before);
        if (lastStaffed == 0 && demand.theta() == 0) {
            throw new IllegalArgumentException("unstable: from the interval that starts at "
                    + Checks.show(intervals.get(0).start())
                    + " until closing there are no servers and nobody abandons, so the callers would wait for ever");
        }
        // One more shift stands for the time after closing. With no servers at all, it ends the search for one.
        boolean repeats = opening.endless() && lastStaffed > 0;
        warmUp = opening.endless() ? warmUp() : 0;
        int shifts = levels.length + (repeats ? 0 : 1);
        int[] onDuty = Arrays.copyOf(levels, shifts);
        if (!repeats) {
            onDuty[shifts - 1] = demand.theta() == 0 ? lastStaffed : levels[levels.length - 1];
        }
        clock = new WorkClock(each(shifts, DemandInterval::length), each(shifts, DemandInterval::mu), onDuty, repeats);
    }

    private double[] each(int shifts, ToDoubleFunction<DemandInterval> value) {
        return IntStream.range(0, shifts)
                .mapToDouble(i -> value.applyAsDouble(intervals.get(Math.min(i, intervals.size() - 1))))
                .toArray();
    }

    private IntervalArrivals arrivals(int number) {
        DemandInterval one = demand.intervals().get(number);
        double response = Math.max(2 / one.length(), Math.max(one.mu(), demand.theta()));
        double step = one.spread() == 0
                ? one.length()
                : Arrivals.of(1, one.kappa(), 1).step(response);
        return new IntervalArrivals(
                one.length(), one.kappa(), demand.rate(number), Math.max(1, Math.ceil(one.length() / step)));
    }

    /** That of a steady queue with the same mean load, capacity and variance at the slowest κ, and one round more. */
    private double warmUp() {
        double[] starts = new double[levels.length];
        double period = 0;
        double calls = 0;
        double variance = 0;
        double staffed = 0;
        double capacity = 0;
        double kappa = Double.POSITIVE_INFINITY;
        for (int i = 0; i < levels.length; i++) {
            DemandInterval one = intervals.get(i);
            starts[i] = period;
            period += one.length();
            calls += one.calls();
            variance += one.spread() * one.spread() * one.length();
            staffed += levels[i] * one.length();
            capacity += levels[i] * one.length() * one.mu();
            kappa = one.spread() > 0 ? Math.min(kappa, one.kappa()) : kappa;
        }
        if (staffed == 0 || calls == 0) {
            // Nobody is ever served, or ever comes, so the past does not matter.
            return 0;
        }
        double mu = capacity / staffed;
        if (demand.theta() == 0 && !demand.rules().isLimited() && capacity <= calls * (1 + 1e-14)) {
            throw new UnstableQueueException(calls / period / mu, staffed / period);
        }
        Rates rates = variance == 0 ? Rates.poisson(mu) : Rates.of(mu, kappa, Math.sqrt(2 * kappa * variance / calls));
        DefaultTiming timing = new DefaultTiming(
                Arrivals.of(calls / period, rates.kappa(), rates.sigma()),
                Schedule.of(starts, levels).repeatingEvery(period),
                rates.withTheta(demand.theta()),
                service,
                demand.rules());
        return 1 + Math.ceil(timing.warmUp() / period);
    }

    private double rounds() {
        return Math.max(1, 2 * warmUp);
    }

    /** The customers and time steps of one replication. */
    double events() {
        return opening.inSystem()
                + Arrays.stream(levels).max().orElse(0)
                + rounds()
                        * (intervals.stream().mapToDouble(DemandInterval::calls).sum()
                                + arrivals.stream()
                                        .mapToDouble(one -> one.steps() + INTERVAL_COST)
                                        .sum());
    }

    /**
     * Adds one replication to the tallies of the demand's intervals. U is drawn afresh at the opening: it is stationary,
     * and the queue remembers nothing from before, so no measure can tell.
     */
    void run(RandomStreams streams, double threshold, PeriodTally[] tallies) {
        IntervalArrivals.Latent latent = new IntervalArrivals.Latent(demand.shape(), streams);
        PacedQueue queue = new PacedQueue(
                clock,
                service.sampler(streams.service(), 1),
                streams.patience(demand.theta()),
                threshold,
                demand.rules());
        queue.fill(opening.inSystem());
        PeriodTally uncounted = PacedQueue.emptyTally();
        for (long round = 0; round < (long) rounds(); round++) {
            for (int i = 0; i < levels.length; i++) {
                queue.runShift(
                        latent.through(arrivals.get(i)),
                        round < (long) warmUp
                                ? uncounted
                                : tallies[opening.intervals().get(i)]);
            }
        }
    }
}
