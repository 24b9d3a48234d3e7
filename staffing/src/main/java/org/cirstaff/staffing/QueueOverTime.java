package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;

/**
 * The finite queue as a {@link Demand} unfolds, by its forward equation. Nothing is simulated. Immutable.
 *
 * <pre>{@code
 * QueueOverTime.of(demand).withWait(20 / 3600.0).evaluate(new long[] {22, 25, 19});
 * }</pre>
 *
 * <p>Customers count in the interval in which they arrive, however long they wait. A server who goes off duty finishes
 * the call. Occupancy is the time average of the busy share of the servers on duty. Bad input, or a queue past the
 * stated limits, throws {@link IllegalArgumentException}, and a missed tolerance {@link ConvergenceException}.
 */
public final class QueueOverTime {
    private static final double MOST_ERLANGS = 20_000;
    private static final long MOST_SERVERS = 100_000;

    /** Past this many correlation times in one interval, the steps would be too many. */
    private static final double MOST_SWINGS = 1000;

    /** A target must leave a share that the solver can tell from zero. */
    private static final double LEAST_ALLOWANCE = 1e-6;

    /**
     * A plan.
     *
     * @param servers the level of each interval; 0 where nobody arrives
     * @param measures what they deliver
     */
    public record Levels(List<Long> servers, List<Performance> measures) {}

    private final Demand demand;
    private final double threshold;
    private final double tolerance;
    private final int threads;

    private QueueOverTime(Demand demand, double threshold, double tolerance, int threads) {
        this.demand = demand;
        this.threshold = threshold;
        this.tolerance = tolerance;
        this.threads = threads;
    }

    /** With the tolerance 1e-4, on all cores. */
    public static QueueOverTime of(Demand demand) {
        for (DemandInterval one : demand.intervals()) {
            double load = one.alpha() / one.mu();
            Checks.require(load <= MOST_ERLANGS, "the load over time", "at most 20000 erlangs", load);
            double swings = one.spread() == 0 ? 0 : one.kappa() * one.length();
            Checks.require(swings <= MOST_SWINGS, "kappa times the interval", "at most 1000", swings);
        }
        return new QueueOverTime(demand, 0, 1e-4, Runtime.getRuntime().availableProcessors());
    }

    /** Sets the threshold of the tail probability and the service level; the default is 0. */
    public QueueOverTime withWait(double wait) {
        return new QueueOverTime(demand, Checks.nonNegative("wait", wait), tolerance, threads);
    }

    /** Sets the absolute error allowed in probabilities, from 1e-8 to 0.01. */
    public QueueOverTime withTolerance(double allowed) {
        Checks.require(allowed >= 1e-8 && allowed <= 1e-2, "the tolerance over time", "from 1e-8 to 0.01", allowed);
        return new QueueOverTime(demand, threshold, allowed, threads);
    }

    /** Sets the number of threads, which never changes a result. */
    public QueueOverTime withThreads(int count) {
        return new QueueOverTime(demand, threshold, tolerance, (int) Checks.positive("threads", count));
    }

    /** What these levels, one for each interval, deliver in each. */
    public List<Performance> evaluate(long[] servers) {
        return evaluate(servers, false);
    }

    /** With {@code oneFewer}, each interval is taken as if it alone had one server fewer, but never none. */
    List<Performance> evaluate(long[] servers, boolean oneFewer) {
        for (long level : servers) {
            Checks.require(
                    level >= 0 && level <= MOST_SERVERS, "servers over time", "from 0 to 100000", (double) level);
        }
        List<Demand.Opening> openings = demand.openings(servers);
        openings.forEach(opening -> requireService(opening, servers));
        return solve(openings, "evaluating", 2, (opening, ladder) -> {
                    long[] levels = opening.intervals().stream()
                            .mapToLong(i -> servers[i])
                            .toArray();
                    return oneFewer ? ladder.evaluateOneFewer(opening, levels) : ladder.evaluate(opening, levels);
                })
                .measures();
    }

    /** The least levels that meet the targets in every interval, given what the earlier intervals leave behind. */
    public Levels staff(Targets targets) {
        for (Targets.Target target : targets.asList()) {
            double allowance = TargetAllowance.of(target);
            Checks.require(allowance >= LEAST_ALLOWANCE, "what a target over time allows", "at least 1e-6", allowance);
        }
        return solve(
                demand.openings(new long[demand.intervals().size()]),
                "staffing",
                5,
                (opening, ladder) -> ladder.staff(opening, targets));
    }

    private Levels solve(
            List<Demand.Opening> openings,
            String stageName,
            int passes,
            BiFunction<Demand.Opening, ResolutionLadder, ResolutionLadder.Solved> task) {
        int size = demand.intervals().size();
        List<Long> servers = new ArrayList<>(Collections.nCopies(size, 0L));
        List<Performance> measures =
                new ArrayList<>(Collections.nCopies(size, new Performance(0, 1, 0, 1, 0, 0, 0, 0)));
        try (Progress.Stage stage = Progress.stage(stageName, (long) passes * size)) {
            AtomicLong done = new AtomicLong();
            ResolutionLadder ladder = new ResolutionLadder(
                    demand, threshold, tolerance, threads / Math.max(1, openings.size()) > 1, () -> {
                        stage.expect(Math.max((long) passes * size, done.incrementAndGet() * 21 / 20));
                        stage.advance(1);
                    });
            List<ResolutionLadder.Solved> solved =
                    Workers.map(openings, threads, opening -> task.apply(opening, ladder));
            for (int k = 0; k < solved.size(); k++) {
                List<Integer> intervals = openings.get(k).intervals();
                for (int i = 0; i < intervals.size(); i++) {
                    servers.set(intervals.get(i), solved.get(k).levels()[i]);
                    measures.set(intervals.get(i), solved.get(k).measures().get(i));
                }
            }
        }
        return new Levels(List.copyOf(servers), List.copyOf(measures));
    }

    /** Where nobody abandons, every wait must end. */
    private void requireService(Demand.Opening opening, long[] servers) {
        double capacity = 0;
        double calls = 0;
        for (int i : opening.intervals()) {
            DemandInterval one = demand.intervals().get(i);
            capacity += (double) servers[i] * one.mu() * one.length();
            calls += one.calls();
        }
        if (demand.theta() == 0
                && (capacity == 0
                        || (opening.endless()
                                && capacity <= calls
                                && !demand.rules().isLimited()))) {
            throw new IllegalArgumentException("the queue is unstable: from interval "
                    + (opening.intervals().get(0) + 1)
                    + " on, " + Checks.show(calls) + " calls arrive and the servers can take " + Checks.show(capacity)
                    + "; add servers, or let callers abandon");
        }
    }
}
