package org.cirstaff.sim;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.sim.internal.PacedQueue;
import org.cirstaff.sim.internal.PeriodTally;
import org.cirstaff.sim.internal.Replications;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Demand;

/**
 * A {@link Demand} at given levels, simulated customer by customer in independent replications.
 *
 * <pre>{@code
 * DemandSimulation.of(demand, servers).withWait(20 / 3600.0).run().get(0).serviceLevel();
 * }</pre>
 *
 * <p>Customers count in the interval in which they arrive. Occupancy is the share of an interval for which its servers
 * are busy, so it never passes 1. An interval without arrivals has a service level of 1. Those present at the start
 * begin their service anew. One seed gives the same result on any number of threads. Immutable.
 */
public final class DemandSimulation {
    private static final int MAX_REPLICATIONS = 1_000_000;

    /** The default replications fill this many customers and time steps: a few seconds of one core. */
    private static final double DEFAULT_EVENTS = 5e7;

    /** Fewer replications give rough standard errors. */
    private static final int FEWEST = 20;

    /** Enough for a standard error of 0.0025 in a share, even if all of a replication's customers fare alike. */
    private static final int ENOUGH = 40_000;

    /** Each thread holds tallies for all intervals, so threads times intervals is kept to this. */
    private static final int MAX_TALLIES = 400_000;

    private record Staffed(Demand demand, List<Long> servers) {}

    private final Staffed staffed;
    private final Service service;
    private final double threshold;
    private final long seed;

    /** 0 for the default. */
    private final int replications;

    private final int threads;

    private DemandSimulation(
            Staffed staffed, Service service, double threshold, long seed, int replications, int threads) {
        this.staffed = staffed;
        this.service = service;
        this.threshold = threshold;
        this.seed = seed;
        this.replications = replications;
        this.threads = threads;
    }

    /** With one level for each interval, exponential service, seed 1 and all cores. */
    public static DemandSimulation of(Demand demand, long[] servers) {
        int size = demand.intervals().size();
        Checks.require(
                servers.length == size, "the number of levels", "that of the intervals, " + size, servers.length);
        for (long level : servers) {
            Checks.require(
                    level >= 0 && level <= Schedule.MAX_SERVERS, "servers", "from 0 to 10000000", (double) level);
        }
        return new DemandSimulation(
                new Staffed(demand, Arrays.stream(servers).boxed().toList()),
                Service.exponential(),
                0,
                1,
                0,
                Runtime.getRuntime().availableProcessors());
    }

    /** Sets the threshold of the tail probability and the service level; the default is 0. */
    public DemandSimulation withWait(double wait) {
        return new DemandSimulation(staffed, service, Checks.nonNegative("wait", wait), seed, replications, threads);
    }

    /** Sets the distribution of a call's work, which is done at each interval's own μ. */
    public DemandSimulation withService(Service law) {
        return new DemandSimulation(staffed, law, threshold, seed, replications, threads);
    }

    /** Sets the seed. */
    public DemandSimulation withSeed(long newSeed) {
        return new DemandSimulation(staffed, service, threshold, newSeed, replications, threads);
    }

    /** Sets the number of replications, from 2 to a million. The default is a few seconds' worth, from 20 to 40,000. */
    public DemandSimulation withReplications(int count) {
        Checks.require(count >= 2 && count <= MAX_REPLICATIONS, "replications", "from 2 to 1000000", count);
        return new DemandSimulation(staffed, service, threshold, seed, count, threads);
    }

    /** Sets the number of threads, which never changes a result. */
    public DemandSimulation withThreads(int count) {
        Checks.positive("threads", count);
        return new DemandSimulation(staffed, service, threshold, seed, replications, count);
    }

    /** The number of replications, with the default filled in. */
    public int replications() {
        return replications > 0 ? replications : defaultReplications(events(openings()));
    }

    /**
     * The measures of each interval. A queue that never closes is warmed up first.
     *
     * @throws IllegalArgumentException if callers would wait for ever, or the run would take over an hour or so
     */
    public List<SimulatedPerformance> run() {
        List<SimulatedOpening> openings = openings();
        double events = events(openings);
        int count = replications > 0 ? replications : defaultReplications(events);
        Arrivals.requireAffordable(count * events, "fewer replications or intervals");
        Demand demand = staffed.demand();
        int size = demand.intervals().size();
        List<PeriodSummary> summaries =
                Stream.generate(() -> new PeriodSummary(0)).limit(size).toList();
        Replications.run(
                "simulating",
                seed,
                count,
                Math.min(threads, MAX_TALLIES / size),
                streams -> {
                    PeriodTally[] tallies = new PeriodTally[size];
                    Arrays.setAll(tallies, i -> PacedQueue.emptyTally());
                    openings.forEach(opening -> opening.run(streams, threshold, tallies));
                    return tallies;
                },
                tallies -> {
                    for (int i = 0; i < size; i++) {
                        summaries.get(i).add(tallies[i]);
                    }
                });
        return IntStream.range(0, size)
                .mapToObj(i -> completed(
                        summaries.get(i).measures(demand.theta() > 0, demand.rules()),
                        staffed.servers().get(i)))
                .toList();
    }

    private List<SimulatedOpening> openings() {
        long[] servers = staffed.servers().stream().mapToLong(Long::longValue).toArray();
        return staffed.demand().openings(servers).stream()
                .map(opening -> new SimulatedOpening(staffed.demand(), opening, servers, service))
                .toList();
    }

    /** Closed intervals take a little time too. */
    private double events(List<SimulatedOpening> openings) {
        return staffed.servers().size()
                + openings.stream().mapToDouble(SimulatedOpening::events).sum();
    }

    private static int defaultReplications(double events) {
        return (int) Math.max(FEWEST, Math.min(ENOUGH, DEFAULT_EVENTS / events));
    }

    /** As the solvers have it, the service level is 1 with no arrivals, and no server is free while closed. */
    private static SimulatedPerformance completed(SimulatedPerformance seen, long servers) {
        return seen.arrivals() > 0
                ? seen
                : new SimulatedPerformance(
                        seen.delayProbability(),
                        servers == 0 ? new Statistic(1, 0) : seen.allBusyProbability(),
                        seen.tailProbability(),
                        new Statistic(1, 0),
                        seen.meanWait(),
                        seen.abandonProbability(),
                        seen.occupancy(),
                        0);
    }
}
