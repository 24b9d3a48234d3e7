package org.cirstaff.report;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.planning.TargetPeriod;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;

/** What a reader of a plan or a back-test must be told, on a terminal and on a page alike. */
final class PlanWords {
    static final String STEADY_STATE =
            "each interval is staffed as if it were in its steady state, with no calls carried over from the one before";
    static final String CARRIED_OVER = "each interval is staffed for the calls carried over from those before it too;"
            + " Erlang's levels take each as a steady state";
    static final String METHODS =
            "The exact plan allows for a moving arrival rate; the Erlang plan takes arrivals as Poisson.";
    static final String ERRORS = "the standard errors cover random service, patience and arrival times for these"
            + " counts only; other days would bring other counts, which the spread between days shows";
    static final Wording HOURS = new Wording(true);

    private PlanWords() {}

    /** How the intervals were staffed. */
    static String method(WeekPlan plan) {
        if (!plan.carriesOver()) {
            return STEADY_STATE;
        }
        return CARRIED_OVER
                + (plan.hasLongHandleTime() ? ", which misleads at this handle time even for Poisson arrivals" : "");
    }

    /** Empty unless a long handle time was planned for as a steady state. */
    static Optional<String> warning(WeekPlan plan) {
        return plan.hasLongHandleTime() && !plan.carriesOver()
                ? Optional.of(
                        "the handle time of " + time(1 / plan.planner().mu()) + " is long against the interval of "
                                + time(plan.interval().toSeconds() / 3600.0)
                                + ": the load trails the arrivals, so without carry-over the plan is too thin after a"
                                + " peak and too ample before it")
                : Optional.empty();
    }

    /** Each targeted measure over all rows. */
    static String promise(DatedPlan plan) {
        double within = plan.planner().threshold().orElse(0.0);
        return "over all its intervals the plan expects "
                + plan.planner().targets().asList().stream()
                        .map(Targets.Target::kind)
                        .distinct()
                        .map(kind -> HOURS.measure(kind, plan.promised().of(kind)) + " " + HOURS.heading(kind, within))
                        .collect(Collectors.joining(", "));
    }

    /** The price of a target over the day with no floor; empty for any other plan. */
    static Stream<String> worstInterval(Planner planner, Stream<Performance> intervals) {
        if (planner.targetOver() != TargetPeriod.DAY || planner.intervalFloor().isPresent()) {
            return Stream.empty();
        }
        Targets.Kind kind = planner.mainTarget().kind();
        DoubleStream values = intervals.mapToDouble(measures -> measures.of(kind));
        String heading = HOURS.heading(kind, planner.threshold().orElse(0.0));
        return (kind == Targets.Kind.SERVICE_LEVEL ? values.min() : values.max())
                .stream()
                        .mapToObj(worst -> "the targets hold over each day, and the worst interval expects "
                                + HOURS.measure(kind, worst) + " " + heading + "; an interval floor bounds that");
    }

    static String sentence(String note) {
        return Character.toUpperCase(note.charAt(0)) + note.substring(1) + ".";
    }

    /** The targets and what was assumed, as sentences. */
    static String assumptions(Planner planner) {
        return "Target: "
                + planner.targets().asList().stream().map(HOURS::target).collect(Collectors.joining("; "))
                + (planner.targetOver() == TargetPeriod.DAY ? ", over each day" : "")
                + planner.intervalFloor()
                        .map(bound -> ", and at worst "
                                + HOURS.measure(planner.mainTarget().kind(), bound) + " in an interval")
                        .orElse("")
                + ". Assumed: "
                + (planner.hasHandleTime()
                        ? "a mean handle time of " + time(1 / planner.mu())
                        : "the forecast's handle times")
                + (planner.theta() == 0
                        ? ", and nobody abandons."
                        : ", and a mean patience of " + time(1 / planner.theta()) + ".")
                + (planner.rules().isLimited()
                        ? " Waiting places: " + planner.rules().queueLimit() + "."
                        : "")
                + (planner.rules().shortAbandon() > 0
                        ? " Callers who give up within " + time(planner.rules().shortAbandon())
                                + " are left out of the service level."
                        : "");
    }

    /** What became of calls outside the plan; empty if there were none. */
    static List<String> unplanned(BacktestResult result) {
        double lost = result.exact().total().turnedAway();
        return lost == 0
                ? List.of()
                : List.of(whole(lost) + " of the " + whole((double) result.calls()) + " replayed calls came"
                        + (result instanceof RollingResult
                                ? " at times that were forecast as closed"
                                : " at times of the week that were closed in the fitted days")
                        + "; both plans count them as delayed,"
                        + " not answered and abandoned");
    }

    static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    private static String time(double hours) {
        return HOURS.measure(Targets.Kind.MEAN_WAIT, hours);
    }
}
