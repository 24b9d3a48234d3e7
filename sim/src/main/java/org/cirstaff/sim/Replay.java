package org.cirstaff.sim;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.sim.internal.CountTimeline;
import org.cirstaff.sim.internal.ReplayLedger;
import org.cirstaff.sim.internal.ReplayedCallers;
import org.cirstaff.sim.internal.Replications;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;

/**
 * Recorded counts of arrivals, sent through a schedule. Each replication places an interval's arrivals uniformly at
 * random in it, and draws their service times and patience. The standard errors cover those draws, for these counts.
 *
 * <pre>{@code
 * Replay.of(0.5, starts, counts, 15, 0).withWait(20 / 3600.0).run(schedule).total().measures().serviceLevel();
 * }</pre>
 *
 * <p>The queue closes where the counts have a gap or the schedule has no servers. The last staff then stay until it is
 * empty, and it opens again empty. Someone who arrives with nobody on duty is turned away: delayed, late and unserved,
 * with no time in the queue. With one seed, every schedule meets the same customers on any number of threads.
 * Immutable.
 */
public final class Replay {
    private static final int MAX_REPLICATIONS = 1_000_000;
    private static final int MAX_PERIODS = 100_000;

    /**
     * An {@link Outcome} without the blocked share.
     *
     * @param total over all counts
     * @param periods for each division that was asked for, its periods in the order of their numbers
     */
    public record Result(Replayed total, List<List<Replayed>> periods) {}

    /**
     * The outcome of one run.
     *
     * @param total over all counts
     * @param periods for each division that was asked for, its periods in the order of their numbers
     */
    public record Outcome(ReplayedPeriod total, List<List<ReplayedPeriod>> periods) {}

    private record Demand(CountTimeline timeline, Rates rates, QueueRules rules) {}

    private final Demand demand;
    private final Service service;
    private final double threshold;
    private final long seed;
    private final int replications;
    private final int threads;

    private Replay(Demand demand, Service service, double threshold, long seed, int replications, int threads) {
        this.demand = demand;
        this.service = service;
        this.threshold = threshold;
        this.seed = seed;
        this.replications = replications;
        this.threads = threads;
    }

    /**
     * A replay with exponential service, seed 1, 20 replications and all cores.
     *
     * @param interval the time that each count covers, unless the next starts sooner
     * @param starts when each count starts on the schedule's clock, ascending from 0 or later
     * @param mu the service rate of one server
     * @param theta the abandonment rate; 0 for never
     */
    public static Replay of(double interval, double[] starts, long[] counts, double mu, double theta) {
        Demand demand = new Demand(
                new CountTimeline(interval, starts, counts), Rates.poisson(mu).withTheta(theta), QueueRules.NONE);
        return new Replay(
                demand, Service.exponential(), 0, 1, 20, Runtime.getRuntime().availableProcessors());
    }

    /** Sets the threshold of the tail probability and the service level; the default is 0. */
    public Replay withWait(double wait) {
        return new Replay(demand, service, Checks.nonNegative("wait", wait), seed, replications, threads);
    }

    /** Sets the distribution of service times. */
    public Replay withService(Service law) {
        return new Replay(demand, law, threshold, seed, replications, threads);
    }

    /** Sets the queue's limit, and which abandonments the service level counts. */
    public Replay withRules(QueueRules rules) {
        return new Replay(
                new Demand(demand.timeline(), demand.rates(), rules), service, threshold, seed, replications, threads);
    }

    /** Sets the seed. */
    public Replay withSeed(long newSeed) {
        return new Replay(demand, service, threshold, newSeed, replications, threads);
    }

    /** Sets the number of replications, from 2 to a million. Below about 20, the standard errors are rough. */
    public Replay withReplications(int count) {
        Checks.require(count >= 2 && count <= MAX_REPLICATIONS, "replications", "from 2 to 1000000", count);
        return new Replay(demand, service, threshold, seed, count, threads);
    }

    /** Sets the number of threads, which never changes a result. */
    public Replay withThreads(int count) {
        Checks.positive("threads", count);
        return new Replay(demand, service, threshold, seed, replications, count);
    }

    /** The number of replications. */
    public int replications() {
        return replications;
    }

    /** The {@link #outcome} without the blocked share, which only a queue limit makes. */
    public Result run(Schedule schedule, int[]... divisions) {
        Outcome outcome = outcome(schedule, divisions);
        return new Result(
                unblocked(outcome.total()),
                outcome.periods().stream()
                        .map(all -> all.stream().map(Replay::unblocked).toList())
                        .toList());
    }

    private static Replayed unblocked(ReplayedPeriod period) {
        return new Replayed(period.measures().measures(), period.openTime(), period.staffedTime(), period.turnedAway());
    }

    /**
     * Replays the counts.
     *
     * @param divisions each gives every count the number of its period, from 0 to 99,999: its day, say, or its hour of
     *     the day. Customers count in the period in which they arrive.
     */
    public Outcome outcome(Schedule schedule, int[]... divisions) {
        CountTimeline timeline = demand.timeline();
        Rates rates = demand.rates();
        List<int[]> all = new ArrayList<>();
        all.add(new int[timeline.size()]);
        Arrays.stream(divisions).map(this::checked).forEach(all::add);
        Arrivals.requireAffordable(
                replications * (timeline.arrivals() + timeline.size() + timeline.end() * schedule.changesPerTime()),
                "fewer replications");
        List<CountTimeline.Piece> pieces = timeline.cut(schedule.shifts());
        List<ReplayTotals> totals =
                Stream.generate(ReplayTotals::new).limit(all.size()).toList();
        Replications.run(
                "replaying",
                seed,
                replications,
                threads,
                streams -> {
                    ReplayedCallers callers = new ReplayedCallers(
                            timeline,
                            streams.arrivals(),
                            service.sampler(streams.service(), 1 / rates.mu()),
                            streams.patience(rates.theta()));
                    return ReplayLedger.replay(pieces, callers, threshold, demand.rules(), all);
                },
                ledger -> {
                    for (int d = 0; d < totals.size(); d++) {
                        totals.get(d).add(ledger.tallies(d), ledger.turnedAway(d));
                    }
                });
        List<List<ReplayedPeriod>> found = totals.stream()
                .map(one -> one.results(rates.theta() > 0, demand.rules()))
                .toList();
        return new Outcome(found.get(0).get(0), found.subList(1, found.size()));
    }

    private int[] checked(int[] division) {
        int size = demand.timeline().size();
        Checks.require(division.length == size, "the length of a division", "that of the counts", division.length);
        for (int period : division) {
            Checks.require(period >= 0 && period < MAX_PERIODS, "a period's number", "from 0 to 99999", period);
        }
        return division.clone();
    }
}
