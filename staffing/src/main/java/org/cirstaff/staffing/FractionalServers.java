package org.cirstaff.staffing;

import java.util.Collections;
import java.util.List;
import org.cirstaff.staffing.Targets.Target;

/** A level before it is rounded up, so that a sum over many small queues does not add up their roundings. */
public final class FractionalServers {
    /** What the measures tend to as the servers fall to the load, or to none. */
    private static final Measures SWAMPED = new Measures(1, 1, 1, 0, Double.POSITIVE_INFINITY, 0, 1, 0);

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
        List<Measures> enough = queue.at(alpha, servers);
        List<Measures> fewer;
        double least = servers - 1.0;
        try {
            fewer = queue.at(alpha, servers - 1);
        } catch (UnstableQueueException e) {
            fewer = Collections.nCopies(list.size(), SWAMPED);
            least = Math.max(least, load);
        }
        for (int i = 0; i < list.size(); i++) {
            Target target = list.get(i);
            boolean nobodyToOccupy = servers == 1 && target.kind() == Targets.Kind.OCCUPANCY;
            double before = LeastServers.shortfall(target, nobodyToOccupy ? SWAMPED : fewer.get(i));
            double after = LeastServers.shortfall(target, enough.get(i));
            double allowance = TargetAllowance.of(target);
            if (before > allowance) {
                least = Math.max(least, after < allowance ? servers - (allowance - after) / (before - after) : servers);
            }
        }
        return least;
    }
}
