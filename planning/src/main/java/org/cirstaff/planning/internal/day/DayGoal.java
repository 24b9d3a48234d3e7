package org.cirstaff.planning.internal.day;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.Targets.Kind;
import org.cirstaff.staffing.Targets.Target;
import org.jspecify.annotations.Nullable;

/**
 * What each day must achieve, and each interval at the least. An interval's outcome is an array of unwanted things: the
 * measure of each target, with a service level as the share that it misses, and last the mean wait.
 */
public final class DayGoal {
    /**
     * A thin interval leaves calls waiting, which steady states cannot see and a closing time hides. So it may add no
     * more than the idle servers of the plan by interval would clear in this share of an interval, or of a handle time
     * if that is longer.
     */
    private static final double CLEARING = 1.0 / 6;

    final Demand demand;
    final List<List<Integer>> days;
    final double threshold;
    private final List<Target> targets;
    private final int main;
    private final double floor;
    private final double usualMu;

    /**
     * For these days, each the numbers of its intervals with calls. Any other interval keeps its level.
     *
     * @param floor a bound on the {@link #mainTarget}'s measure in every interval, or null
     * @param threshold the wait at which the plan reports its measures
     */
    public DayGoal(Demand demand, List<List<Integer>> days, Targets targets, @Nullable Double floor, double threshold) {
        this.demand = demand;
        this.days = days;
        this.threshold = threshold;
        this.targets = targets.asList();
        usualMu = demand.intervals().stream()
                .mapToDouble(DemandInterval::mu)
                .average()
                .orElseThrow();
        main = this.targets.indexOf(mainTarget(targets));
        this.floor = floor == null ? Double.POSITIVE_INFINITY : unwanted(this.targets.get(main), floor);
    }

    /** The service level, or else the first target. */
    public static Target mainTarget(Targets targets) {
        return targets.asList().stream()
                .filter(target -> target.kind() == Kind.SERVICE_LEVEL)
                .findFirst()
                .orElse(targets.asList().get(0));
    }

    private static double unwanted(Target target, double measure) {
        return target.kind() == Kind.SERVICE_LEVEL ? 1 - measure : measure;
    }

    /** An interval's outcome, from its measures at any waiting time. */
    double[] outcome(DoubleFunction<Performance> atWait) {
        Map<Double, Performance> known = new HashMap<>();
        Performance usual = known.computeIfAbsent(threshold, atWait::apply);
        double[] outcome = new double[targets.size() + 1];
        for (int k = 0; k < targets.size(); k++) {
            Target target = targets.get(k);
            boolean timed = target.kind() == Kind.SERVICE_LEVEL || target.kind() == Kind.TAIL;
            Performance measures = timed ? known.computeIfAbsent(target.within(), atWait::apply) : usual;
            outcome[k] = unwanted(target, measures.of(target.kind()));
        }
        outcome[targets.size()] = usual.meanWait();
        return outcome;
    }

    /** Whether this part of an outcome is a share of the calls, and so S-shaped in the level. */
    boolean isShareOfCalls(int k) {
        return k < targets.size()
                && targets.get(k).kind() != Kind.MEAN_WAIT
                && targets.get(k).kind() != Kind.OCCUPANCY;
    }

    /** The longest mean wait that {@link #CLEARING} allows, given the plan by interval. The queue is α times the wait. */
    double longestWait(int i, long servers, Performance measures) {
        DemandInterval one = demand.intervals().get(i);
        double spare = (double) servers * one.mu() * (1 - measures.occupancy());
        return measures.meanWait() + CLEARING * Math.max(one.length(), 1 / one.mu()) * spare / one.alpha();
    }

    /** Whether one interval may have this outcome. */
    boolean allows(double[] outcome, double longestWait) {
        return outcome[main] <= floor && outcome[targets.size()] <= longestWait;
    }

    /** Weighs an outcome by calls, and occupancy by staffed time, which one service rate brings to the same scale. */
    LevelOption option(int i, long servers, double[] outcome) {
        DemandInterval one = demand.intervals().get(i);
        double[] excess = new double[targets.size()];
        for (int k = 0; k < excess.length; k++) {
            Target target = targets.get(k);
            double weight = target.kind() == Kind.OCCUPANCY ? (double) servers * one.length() * usualMu : one.calls();
            excess[k] = weight * (outcome[k] / unwanted(target, target.bound()) - 1);
        }
        return new LevelOption(servers, Math.max(1, Math.round(one.length() * 3600)), excess);
    }
}
