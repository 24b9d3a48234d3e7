package org.cirstaff.sim;

import java.util.Arrays;
import org.cirstaff.sim.internal.StaffingSteps;
import org.cirstaff.solver.Checks;

/**
 * The number of servers on duty over time, zero included. A server who goes off duty finishes the call, and no new call
 * starts until fewer are in progress than the schedule allows. Immutable.
 */
public final class Schedule {
    /** The highest level that can be simulated. */
    public static final int MAX_SERVERS = 10_000_000;

    private final double[] starts;
    private final int[] servers;
    private final double period;

    private Schedule(double[] starts, int[] servers, double period) {
        this.starts = starts;
        this.servers = servers;
        this.period = period;
    }

    /** The same number at all times. */
    public static Schedule constant(int servers) {
        return of(new double[] {0}, new int[] {servers});
    }

    /** {@code servers[i]} from {@code starts[i]} on. The starts ascend from 0, and the last level stays. */
    public static Schedule of(double[] starts, int[] servers) {
        if (starts.length == 0 || starts.length != servers.length) {
            throw new IllegalArgumentException("a schedule needs one start for each level, and at least one level");
        }
        Checks.require(starts[0] == 0, "the schedule's first start", "0", starts[0]);
        for (int i = 0; i < starts.length; i++) {
            Checks.finite("a start in the schedule", starts[i]);
            Checks.require(
                    i == 0 || starts[i] > starts[i - 1],
                    "each start in the schedule",
                    "after the one before",
                    starts[i]);
            Checks.require(servers[i] >= 0 && servers[i] <= MAX_SERVERS, "servers", "from 0 to 10000000", servers[i]);
        }
        return new Schedule(starts.clone(), servers.clone(), Double.POSITIVE_INFINITY);
    }

    /** This schedule, begun again after each period. */
    public Schedule repeatingEvery(double newPeriod) {
        Checks.require(
                Checks.finite("the schedule's period", newPeriod) > lastStart(),
                "the schedule's period",
                "after its last start",
                newPeriod);
        return new Schedule(starts, servers, newPeriod);
    }

    boolean isConstant() {
        return Arrays.stream(servers).allMatch(level -> level == servers[0]);
    }

    boolean repeats() {
        return Double.isFinite(period) && !isConstant();
    }

    double period() {
        return period;
    }

    /** One period; or, with no repeats, up to the last change and one average stretch more. */
    double span() {
        return repeats() ? period : lastStart() * starts.length / (starts.length - 1);
    }

    double changesPerTime() {
        return repeats() ? starts.length / period : 0;
    }

    /** The mean level in the long run. */
    double lasting() {
        return repeats() ? shifts().staffedTime(0, period) / period : servers[servers.length - 1];
    }

    StaffingSteps shifts() {
        return isConstant()
                ? new StaffingSteps(new double[] {0}, new int[] {servers[0]}, Double.POSITIVE_INFINITY)
                : new StaffingSteps(starts, servers, period);
    }

    private double lastStart() {
        return starts[starts.length - 1];
    }
}
