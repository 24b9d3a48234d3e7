package org.cirstaff.cli.internal.command.planning;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.sim.Replay;
import org.cirstaff.sim.Replayed;
import org.cirstaff.sim.SimulatedMeasures;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Measures;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.WeeklyPlan;

/**
 * What the two plans promised and delivered.
 *
 * @param times the seconds of the day at which the periods of {@link Trial#byTime} start
 */
record Backtest(List<LocalDate> days, List<Long> times, long calls, int replications, Trial erlang, Trial exact) {
    static final String ERRORS = "the standard errors cover random service, patience and arrival times for these"
            + " counts only; other days would bring other counts, which the spread between days shows";

    /** One plan's record. */
    record Trial(String method, Measures promised, Replayed total, List<Replayed> byDay, List<Replayed> byTime) {
        /** The measure on each day that had calls. */
        double[] daily(Targets.Kind kind) {
            return Arrays.stream(means(kind, byDay)).filter(Double::isFinite).toArray();
        }

        /** The standard deviation of {@link #daily}; NaN with fewer than two days. */
        double spread(Targets.Kind kind) {
            double[] values = daily(kind);
            double mean = Arrays.stream(values).average().orElse(0);
            double squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            return values.length < 2 ? Double.NaN : Math.sqrt(squares / (values.length - 1));
        }
    }

    static Backtest run(RecordedDays history, Replay replay, ArrivalModel model, PlanFlags.Plans plans, double wait) {
        RecordedDays.Division<LocalDate> days = history.byDay();
        RecordedDays.Division<Long> times = history.byTimeOfDay(plans.exact());
        Trial[] trials = new Trial[2];
        Arrays.setAll(trials, i -> {
            WeeklyPlan plan = i == 0 ? plans.erlang() : plans.exact();
            Replay.Result result = replay.run(history.schedule(plan, model), days.numbers(), times.numbers());
            return new Trial(
                    i == 0 ? PlanReport.ERLANG : PlanReport.EXACT,
                    plan.overall(wait),
                    result.total(),
                    result.periods().get(0),
                    result.periods().get(1));
        });
        return new Backtest(
                days.labels(), times.labels(), history.calls(), replay.replications(), trials[0], trials[1]);
    }

    List<Trial> trials() {
        return List.of(erlang, exact);
    }

    /** What became of calls outside the plan; empty if there were none. */
    List<String> unplanned() {
        double lost = exact.total().turnedAway();
        return lost == 0
                ? List.of()
                : List.of(
                        PlanReport.whole(lost) + " of the " + PlanReport.whole((double) calls) + " replayed calls came"
                                + " at times of the week that were closed in the fitted days; both plans count them as delayed,"
                                + " not answered and abandoned");
    }

    /** The measure in each period; NaN where nobody called. */
    static double[] means(Targets.Kind kind, List<Replayed> periods) {
        return periods.stream()
                .map(Replayed::measures)
                .mapToDouble(one ->
                        one.arrivals() == 0 ? Double.NaN : measure(kind, one).mean())
                .toArray();
    }

    /** The measure that a kind of target bounds. */
    static Statistic measure(Targets.Kind kind, SimulatedMeasures measures) {
        return switch (kind) {
            case DELAY -> measures.delayProbability();
            case TAIL -> measures.tailProbability();
            case SERVICE_LEVEL -> measures.serviceLevel();
            case MEAN_WAIT -> measures.meanWait();
            case ABANDONMENT -> measures.abandonProbability();
            case OCCUPANCY -> measures.occupancy();
        };
    }
}
