package org.cirstaff.planning;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Fit;
import org.cirstaff.planning.internal.OverallMeasures;
import org.cirstaff.planning.internal.WeekDemand;
import org.cirstaff.solver.Workers;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.FractionalServers;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.PlannedInterval;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.cirstaff.staffing.WeeklyPlan;
import org.jspecify.annotations.Nullable;

/** The staff for each open interval of a week that repeats, beside Erlang's. Immutable. */
public final class WeekPlan {
    /** The head count trails a change of rate by about one handle time; past this share of an interval it shows. */
    private static final double LONG_HANDLE_TIME = 0.25;

    /**
     * One interval that is open at least in part.
     *
     * @param weekday the day on which it lies
     * @param start when it starts, which may be before the opening time
     * @param open how much of it is open
     * @param calls the arrivals expected in it
     * @param servers the least level that meets the targets, or its part in meeting them over the day
     * @param rostered the people who leave that many after shrinkage, at the planner's concurrency
     * @param erlangServers the level by Erlang C, or Erlang A with abandonment
     * @param measures what {@code servers} deliver under the model
     */
    public record Row(
            DayOfWeek weekday,
            LocalTime start,
            Duration open,
            double calls,
            long servers,
            long rostered,
            long erlangServers,
            Performance measures) {}

    private final Planner planner;
    private final ArrivalModel model;
    private final Duration interval;
    private final List<Row> rows;
    private final Map<Long, Row> byNumber = new HashMap<>();
    private final Performance promised;
    private final WeeklyPlan erlang;
    private final Demand demand;
    private final QueueOverTime.@Nullable Levels erlangByDay;

    private WeekPlan(Planner planner, ArrivalModel model, Duration resolution) {
        this.planner = planner;
        this.model = model;
        interval = planner.interval(resolution);
        erlang = steady(Method.ERLANG);
        Rates rates = model.rates(planner.mu(), planner.theta());
        demand = WeekDemand.of(model, interval, erlang.intervals(), rates);
        erlangByDay = isByDay() ? days().steady(rates.withoutVolatility(), servers(erlang)) : null;
        List<Long> erlangLevels = erlangByDay == null ? servers(erlang) : erlangByDay.servers();
        QueueOverTime.Levels levels = carriesOver() ? overTime() : steadyLevels(rates);
        List<Performance> measures = levels.measures();
        promised = OverallMeasures.of(demand, levels.servers(), measures);
        rows = IntStream.range(0, measures.size())
                .mapToObj(i ->
                        row(erlang.intervals().get(i), levels.servers().get(i), erlangLevels.get(i), measures.get(i)))
                .toList();
        rows.forEach(row -> byNumber.put(number(row.weekday, row.start), row));
    }

    /** Plans for a fitted model. */
    public static WeekPlan of(Planner planner, Fit fit) {
        return new WeekPlan(planner, fit.model(), fit.interval());
    }

    /** Plans for any model. */
    public static WeekPlan of(Planner planner, ArrivalModel model) {
        return new WeekPlan(planner, model, model.profile().length == 1 ? Duration.ZERO : model.slot());
    }

    private QueueOverTime solver() {
        return QueueOverTime.of(demand.withRules(planner.rules()))
                .withWait(planner.within())
                .withTolerance(tolerance())
                .withThreads(planner.threads());
    }

    private QueueOverTime.Levels overTime() {
        QueueOverTime queue = solver();
        QueueOverTime.Levels byInterval = queue.staff(planner.targets());
        return isByDay() ? days().overTime(queue, byInterval) : byInterval;
    }

    private QueueOverTime.Levels steadyLevels(Rates rates) {
        WeeklyPlan exact = steady(Method.EXACT);
        return isByDay()
                ? days().steady(rates, servers(exact))
                : new QueueOverTime.Levels(servers(exact), exact.performance(planner.within()));
    }

    private static List<Long> servers(WeeklyPlan plan) {
        return plan.intervals().stream().map(PlannedInterval::servers).toList();
    }

    private boolean isByDay() {
        return planner.targetOver() == TargetPeriod.DAY;
    }

    private DayLevels days() {
        return new DayLevels(planner, demand, 0, i -> erlang.intervals().get(i).weekday());
    }

    private WeeklyPlan steady(Method method) {
        return WeeklyPlan.of(
                planner.staffing(),
                model,
                interval,
                planner.mu(),
                planner.theta(),
                planner.targets(),
                method,
                planner.threads());
    }

    private Row row(PlannedInterval slot, long servers, long erlangServers, Performance measures) {
        return new Row(
                slot.weekday(),
                slot.start(),
                slot.open(),
                slot.calls(),
                servers,
                planner.rostered(servers),
                erlangServers,
                measures);
    }

    private long number(DayOfWeek weekday, LocalTime time) {
        return (weekday.getValue() * 86_400L + time.toSecondOfDay()) / interval.toSeconds();
    }

    /** What was asked for. */
    public Planner planner() {
        return planner;
    }

    /** The arrivals that were planned for. */
    public ArrivalModel model() {
        return model;
    }

    /** The length of each row. */
    public Duration interval() {
        return interval;
    }

    /** The rows, from Monday on. */
    public List<Row> rows() {
        return rows;
    }

    /** The row that holds this moment, unless it is closed throughout. */
    public Optional<Row> at(DayOfWeek weekday, LocalTime time) {
        return Optional.ofNullable(byNumber.get(number(weekday, time)));
    }

    /**
     * Each row's level before it is rounded up, as {@link FractionalServers} defines it. It is solved for on each call.
     *
     * @throws IllegalStateException if the targets hold over the day
     */
    public List<Double> fractionalServers() {
        if (carriesOver()) {
            return planner.fractional(solver(), rows.stream().map(Row::servers).toList());
        }
        planner.requireRoundedLevels();
        Staffing staffing = planner.staffing();
        Rates rates = model.rates(planner.mu(), planner.theta());
        return Workers.map(erlang.intervals(), planner.threads(), slot -> {
            StaffingLevel level = staffing.level(slot.alpha(), rates, planner.targets(), Method.EXACT);
            return FractionalServers.of(staffing, slot.alpha(), rates, planner.targets(), level);
        });
    }

    /** What the plan expects over the week. */
    public Performance promised() {
        return promised;
    }

    /** What Erlang's plan expects of itself, with Poisson arrivals and each interval in its steady state. */
    public Performance promisedByErlang() {
        return erlangByDay == null
                ? erlang.overallPerformance(planner.within())
                : OverallMeasures.of(demand, erlangByDay.servers(), erlangByDay.measures());
    }

    /** Whether the queue was followed from each interval into the next, and from Sunday night into Monday. */
    public boolean carriesOver() {
        return planner.carryOver() == CarryOver.ON || (planner.carryOver() == CarryOver.AUTO && hasLongHandleTime());
    }

    /** The absolute error that was allowed in the rows' probabilities. */
    public double tolerance() {
        return planner.tolerance(carriesOver());
    }

    /** Whether calls last so long against the interval that staffing each as a steady state misleads. */
    public boolean hasLongHandleTime() {
        return 1 / planner.mu() > LONG_HANDLE_TIME * interval.toSeconds() / 3600.0 * (1 + 1e-12);
    }
}
