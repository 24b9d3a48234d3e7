package org.cirstaff.planning;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.planning.internal.OverallMeasures;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.FractionalServers;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;

/** The staff for each row of a forecast, given the calls that the earlier rows leave behind, beside Erlang's. Immutable. */
public final class DatedPlan {
    /**
     * One row of the forecast, staffed.
     *
     * @param start when it starts
     * @param open how long it lasts
     * @param calls the arrivals expected in it
     * @param servers the least level that meets the targets, or its part in meeting them over the day; 0 without calls
     * @param rostered the people who leave that many after shrinkage, at the planner's concurrency
     * @param erlangServers the level by Erlang C, or Erlang A with abandonment, with each row in its steady state
     * @param measures what {@code servers} deliver to those who arrive in it
     */
    public record Row(
            ZonedDateTime start,
            Duration open,
            double calls,
            long servers,
            long rostered,
            long erlangServers,
            Performance measures) {}

    private final Planner planner;
    private final ForecastQueue queue;
    private final Demand demand;
    private final List<Row> rows;
    private final Performance promised;
    private final Supplier<List<Double>> fractional;

    private DatedPlan(
            Planner planner, ForecastQueue queue, QueueOverTime.Levels levels, Supplier<List<Double>> fractional) {
        this.planner = planner;
        this.fractional = fractional;
        this.queue = queue;
        demand = queue.demand();
        List<Long> erlang = planner.targetOver() == TargetPeriod.DAY
                ? days(planner, queue, demand, 0)
                        .steady(Rates.poisson(1).withTheta(demand.theta()), erlangLevels())
                        .servers()
                : erlangLevels();
        Forecast forecast = queue.forecast();
        rows = IntStream.range(0, erlang.size())
                .mapToObj(i -> {
                    Forecast.Row row = forecast.rows().get(i);
                    long servers = levels.servers().get(i);
                    return new Row(
                            row.start(),
                            row.length(),
                            row.calls(),
                            servers,
                            planner.rostered(servers),
                            erlang.get(i),
                            levels.measures().get(i));
                })
                .toList();
        promised = OverallMeasures.of(demand, levels.servers(), levels.measures());
    }

    /** With the forecast's own uncertainty, from an empty queue. */
    public static DatedPlan of(Planner planner, Forecast forecast) {
        return of(planner, forecast, RateUncertainty.fromForecast(), 0);
    }

    /**
     * The rows are the forecast's, whatever the planner's interval, and its own levels are not used. The planner's
     * handle time, if it has one, replaces the forecast's.
     *
     * @param inSystem the customers, in service or waiting, at the start of the first row
     */
    public static DatedPlan of(Planner planner, Forecast forecast, RateUncertainty uncertainty, long inSystem) {
        ForecastQueue queue =
                queue(planner, forecast).withUncertainty(uncertainty).withInSystem(inSystem);
        QueueOverTime.Levels levels = staff(planner, queue, queue.demand(), 0);
        return new DatedPlan(
                planner, queue, levels, () -> planner.fractional(queue.solver(queue.demand()), levels.servers()));
    }

    /** The plan for a forecast whose queue is first run in over some rows, which start with so many customers. */
    static DatedPlan after(List<Forecast.Row> runIn, long inSystem, Planner planner, Forecast forecast) {
        if (runIn.isEmpty()) {
            return of(planner, forecast);
        }
        List<Forecast.Row> rows =
                Stream.concat(runIn.stream(), forecast.rows().stream()).toList();
        ForecastQueue whole =
                queue(planner, Forecast.of(forecast.interval(), rows)).withInSystem(inSystem);
        Demand demand = whole.demand();
        int first = runIn.size();
        QueueOverTime.Levels all = staff(planner, whole, demand, first);
        long atStart = Math.round((present(demand, all, first - 1) + present(demand, all, first)) / 2);
        return new DatedPlan(
                planner,
                queue(planner, forecast).withInSystem(atStart),
                new QueueOverTime.Levels(
                        all.servers().subList(first, rows.size()),
                        all.measures().subList(first, rows.size())),
                () -> planner.fractional(whole.solver(demand), all.servers()).subList(first, rows.size()));
    }

    /** The rows before {@code first} are a run-in, which is always staffed by interval. */
    private static QueueOverTime.Levels staff(Planner planner, ForecastQueue queue, Demand demand, int first) {
        QueueOverTime solver = queue.solver(demand);
        QueueOverTime.Levels byInterval = solver.staff(planner.targets());
        return planner.targetOver() == TargetPeriod.DAY
                ? days(planner, queue, demand, first).overTime(solver, byInterval)
                : byInterval;
    }

    private static DayLevels days(Planner planner, ForecastQueue queue, Demand demand, int first) {
        List<Forecast.Row> rows = queue.forecast().rows();
        return new DayLevels(planner, demand, first, i -> rows.get(i).start().toLocalDate());
    }

    /** The mean number in the system in a row: the busy servers, and those waiting by Little's law. */
    private static double present(Demand demand, QueueOverTime.Levels levels, int row) {
        Performance measures = levels.measures().get(row);
        return measures.occupancy() * levels.servers().get(row)
                + demand.intervals().get(row).alpha() * measures.meanWait();
    }

    private static ForecastQueue queue(Planner planner, Forecast forecast) {
        ForecastQueue queue = ForecastQueue.of(forecast)
                .withTheta(planner.theta())
                .withRules(planner.rules())
                .withWait(planner.within())
                .withTolerance(planner.tolerance(true))
                .withThreads(planner.threads());
        return planner.hasHandleTime() ? queue.withMu(planner.mu()) : queue;
    }

    private List<Long> erlangLevels() {
        Staffing steady = planner.staffing();
        try (Progress.Stage stage =
                Progress.stage("staffing by Erlang", demand.intervals().size())) {
            return Workers.map(demand.intervals(), planner.threads(), one -> {
                stage.advance(1);
                return one.alpha() == 0
                        ? 0L
                        : steady.level(one.alpha(), poisson(one), planner.targets(), Method.ERLANG)
                                .servers();
            });
        }
    }

    private Rates poisson(DemandInterval interval) {
        return Rates.poisson(interval.mu()).withTheta(demand.theta());
    }

    /** What was asked for. */
    public Planner planner() {
        return planner;
    }

    /**
     * The queue that was planned for, which has the notes, and evaluates or simulates other levels. After a run-in by
     * {@link PlanAhead} it starts with about the mean number that the run-in left, so its first rows differ a little.
     */
    public ForecastQueue queue() {
        return queue;
    }

    /** A row for each of the forecast's. */
    public List<Row> rows() {
        return rows;
    }

    /** The level of each row, in a new array. */
    public long[] servers() {
        return rows.stream().mapToLong(Row::servers).toArray();
    }

    /**
     * Each row's level before it is rounded up, as {@link FractionalServers} defines it. It is solved for on each call.
     *
     * @throws IllegalStateException if the targets hold over the day
     */
    public List<Double> fractionalServers() {
        return fractional.get();
    }

    /** What the plan expects over all its rows. */
    public Performance promised() {
        return promised;
    }

    /** What Erlang's plan expects of itself, with Poisson arrivals and each row in its steady state. */
    public Performance promisedByErlang() {
        List<Long> levels = rows.stream().map(Row::erlangServers).toList();
        Staffing steady = planner.staffing();
        List<Performance> each =
                Workers.map(IntStream.range(0, rows.size()).boxed().toList(), planner.threads(), i -> {
                    DemandInterval one = demand.intervals().get(i);
                    return steady.performance(one.alpha(), levels.get(i), poisson(one), planner.within());
                });
        return OverallMeasures.of(demand, levels, each);
    }
}
