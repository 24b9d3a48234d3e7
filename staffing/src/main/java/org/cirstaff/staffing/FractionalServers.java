package org.cirstaff.staffing;

import java.util.List;
import org.cirstaff.staffing.Targets.Target;

/** A level before it is rounded up, so that a sum over many small queues does not add up their roundings. */
public final class FractionalServers {
    private FractionalServers() {}

    /**
     * Where the binding measure, taken as linear between s − 1 and s servers, meets its target. Where s − 1 servers are
     * unstable, all callers count as late there, and the result is at least the load. The large-system methods are
     * continuous already, and give α/μ + c√α.
     *
     * @param level what {@link Staffing#level} gave for the same arguments
     * @return a number from s − 1 to s
     */
    public static double of(Staffing staffing, double alpha, Rates rates, Targets targets, StaffingLevel level) {
        long servers = level.servers();
        double load = alpha / rates.mu();
        if (servers == 0) {
            return 0;
        } else if (!level.method().isFinite()) {
            return Math.max(
                    servers - 1.0, Math.min((double) servers, load + level.c().value() * Math.sqrt(alpha)));
        }
        List<Target> list = targets.asList();
        TargetMeasures queue =
                new TargetMeasures(staffing, level.method() == Method.ERLANG ? rates.withoutVolatility() : rates, list);
        List<Performance> enough = queue.at(alpha, servers);
        try {
            return between(list, servers, queue.at(alpha, servers - 1), enough);
        } catch (UnstableQueueException e) {
            return Math.max(load, between(list, servers, swamped(enough), enough));
        }
    }

    /**
     * The same for each interval of a plan over time, with every other interval at its whole level. With no server, all
     * callers count as late.
     *
     * @param servers the levels that {@link QueueOverTime#staff} gave for these targets
     */
    public static double[] of(QueueOverTime queue, Targets targets, long[] servers) {
        List<Target> list = targets.asList();
        List<List<Performance>> enough =
                TargetMeasures.byThreshold(list, wait -> queue.withWait(wait).evaluate(servers));
        List<List<Performance>> fewer =
                TargetMeasures.byThreshold(list, wait -> queue.withWait(wait).evaluate(servers, true));
        double[] levels = new double[servers.length];
        for (int i = 0; i < levels.length; i++) {
            List<Performance> own = ofInterval(enough, i);
            levels[i] = servers[i] == 0
                    ? 0
                    : between(list, servers[i], servers[i] == 1 ? swamped(own) : ofInterval(fewer, i), own);
        }
        return levels;
    }

    private static List<Performance> ofInterval(List<List<Performance>> byTarget, int interval) {
        return byTarget.stream().map(all -> all.get(interval)).toList();
    }

    /** What the measures tend to as the servers fall to the load, or to none: whoever can be lost is lost. */
    private static List<Performance> swamped(List<Performance> enough) {
        return enough.stream()
                .map(one -> new Performance(
                        1,
                        1,
                        1,
                        0,
                        Double.POSITIVE_INFINITY,
                        Math.signum(one.abandonProbability()),
                        1,
                        0,
                        Math.signum(one.blockedProbability())))
                .toList();
    }

    /** From the measures of each target at s − 1 and at s. */
    private static double between(
            List<Target> targets, long servers, List<Performance> fewer, List<Performance> enough) {
        double least = servers - 1.0;
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            boolean nobodyToOccupy = servers == 1 && target.kind() == Targets.Kind.OCCUPANCY;
            double before = nobodyToOccupy ? 1 : LeastServers.shortfall(target, fewer.get(i));
            double after = LeastServers.shortfall(target, enough.get(i));
            double allowance = TargetAllowance.of(target);
            if (before > allowance) {
                least = Math.max(least, servers - (after < allowance ? (allowance - after) / (before - after) : 0));
            }
        }
        return least;
    }
}
