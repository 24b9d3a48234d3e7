package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecaster;
import org.cirstaff.planning.internal.LevelTimeline;
import org.cirstaff.planning.internal.OverallMeasures;
import org.cirstaff.planning.internal.RecordedDays;
import org.cirstaff.sim.Replay;
import org.cirstaff.sim.ReplayedPeriod;
import org.cirstaff.sim.Schedule;
import org.cirstaff.sim.Service;
import org.cirstaff.solver.Workers;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;

/**
 * Recorded counts, split into the days that a plan may learn from and the later ones on which it is tried. Immutable.
 *
 * <pre>{@code
 * Backtest test = Backtest.of(counts, LocalDate.of(2025, 3, 31));
 * BacktestResult result = test.run(WeekPlan.of(planner, Calibration.fit(test.earlier())));
 * RollingResult weekByWeek = test.roll(planner, Lead.WEEK);
 * }</pre>
 */
public final class Backtest {
    private record Result(
            Planner planner,
            List<LocalDate> days,
            List<LocalTime> times,
            long calls,
            int replications,
            Delivery erlang,
            Delivery exact)
            implements BacktestResult {}

    private final ArrivalCounts counts;
    private final LocalDate trainUntil;
    private final RecordedDays later;
    private final UnaryOperator<Replay> settings;

    private Backtest(ArrivalCounts counts, LocalDate trainUntil, RecordedDays later, UnaryOperator<Replay> settings) {
        this.counts = counts;
        this.trainUntil = trainUntil;
        this.later = later;
        this.settings = settings;
    }

    /**
     * Splits the counts after {@code trainUntil}. They are replayed 20 times, with seed 1 and exponential service.
     *
     * @throws IllegalArgumentException if either side has no days, or the later has no calls
     */
    public static Backtest of(ArrivalCounts counts, LocalDate trainUntil) {
        side(counts, trainUntil, false);
        RecordedDays later = new RecordedDays(side(counts, trainUntil, true));
        if (later.calls() == 0) {
            throw new IllegalArgumentException(trainUntil + " leaves no calls to replay");
        }
        return new Backtest(counts, trainUntil, later, UnaryOperator.identity());
    }

    private static ArrivalCounts side(ArrivalCounts counts, LocalDate until, boolean later) {
        ArrivalCounts side = counts.onDays(day -> day.isAfter(until) == later);
        if (side.size() == 0) {
            throw new IllegalArgumentException(until + " leaves no days to " + (later ? "replay" : "fit")
                    + (counts.size() == 0
                            ? ""
                            : "; the counts run from " + counts.start(0).toLocalDate() + " to "
                                    + counts.start(counts.size() - 1).toLocalDate()));
        }
        return side;
    }

    /** With this law of handle times in the replay. The plans still assume the exponential. */
    public Backtest withService(Service law) {
        return with(replay -> replay.withService(law));
    }

    /** With this seed. */
    public Backtest withSeed(long seed) {
        return with(replay -> replay.withSeed(seed));
    }

    /** With this many replays, from 2 to a million. */
    public Backtest withReplications(int count) {
        return with(replay -> replay.withReplications(count));
    }

    private Backtest with(UnaryOperator<Replay> change) {
        return new Backtest(counts, trainUntil, later, replay -> change.apply(settings.apply(replay)));
    }

    /** The days to fit. */
    public ArrivalCounts earlier() {
        return side(counts, trainUntil, false);
    }

    /** Replays the later days through a plan, and through Erlang's. Both meet the same callers. */
    public BacktestResult run(WeekPlan plan) {
        long slot = plan.model().slot().toSeconds();
        double[] profile = plan.model().profile();
        RecordedDays.Opening opening = new RecordedDays.Opening(
                plan.interval(), plan.model().slot(), at -> profile[(int) (RecordedDays.secondOfWeek(at) / slot)] > 0);
        return run(
                plan.planner(),
                replay(plan.planner()),
                opening,
                new Levels(plan.promisedByErlang(), at -> level(plan, at, WeekPlan.Row::erlangServers)),
                new Levels(plan.promised(), at -> level(plan, at, WeekPlan.Row::servers)));
    }

    /** As {@link #roll(Planner, Lead, Predicate)}, with no holidays announced. */
    public RollingResult roll(Planner planner, Lead lead) {
        return roll(planner, lead, Forecaster.of(counts));
    }

    /**
     * Forecasts and plans the later days bit by bit, each time from the data before the lead alone, and replays them
     * through those levels and through Erlang's for the same forecasts. A first week may be the rest of one. The default tolerance is 1e-3.
     *
     * @throws IllegalArgumentException if the first origin has too little history
     */
    public RollingResult roll(Planner planner, Lead lead, Predicate<LocalDate> holidays) {
        return roll(planner, lead, Forecaster.of(counts, holidays));
    }

    private RollingResult roll(Planner planner, Lead lead, Forecaster forecaster) {
        // A bad setting is refused before the long work.
        if (planner.targetOver() == TargetPeriod.DAY && lead.notice().isPresent()) {
            throw new IllegalArgumentException(
                    "a target over the day needs the lead week or day: with a time, each interval is planned alone");
        }
        Replay replay = replay(planner);
        LevelTimeline erlang = new LevelTimeline();
        LevelTimeline exact = new LevelTimeline();
        OverallMeasures erlangPromise = new OverallMeasures();
        OverallMeasures exactPromise = new OverallMeasures();
        AccuracyTally accuracy = new AccuracyTally();
        RollingPlans plans = new RollingPlans(counts, trainUntil, forecaster, planner, lead);
        plans.run(outcome -> {
            for (RollingPlans.Staffed one : outcome.rows()) {
                DatedPlan.Row row = one.row();
                double calls = one.replayed() * row.calls();
                double hours = one.replayed() * (double) row.open().toSeconds() / 3600;
                erlang.add(row.start(), row.open(), row.erlangServers());
                exact.add(row.start(), row.open(), row.servers());
                erlangPromise.add(one.byErlang(), calls, hours, row.erlangServers());
                exactPromise.add(row.measures(), calls, hours, row.servers());
            }
            outcome.scores().forEach(accuracy::add);
        });
        BacktestResult replayed = run(
                planner,
                replay,
                new RecordedDays.Opening(planner.interval(counts.interval()), counts.interval(), at -> true),
                new Levels(erlangPromise.result(), erlang::at),
                new Levels(exactPromise.result(), exact::at));
        return new RolledBacktest(
                replayed,
                lead,
                erlang,
                exact,
                accuracy.result(counts.interval()),
                forecaster.notes(plans.lastOrigin()));
    }

    private record Levels(Performance promised, ToLongFunction<ZonedDateTime> servers) {}

    private static long level(WeekPlan plan, ZonedDateTime at, ToLongFunction<WeekPlan.Row> servers) {
        return plan.at(at.getDayOfWeek(), at.toLocalTime())
                .map(servers::applyAsLong)
                .orElse(0L);
    }

    private Replay replay(Planner planner) {
        return settings.apply(later.replay(planner.mu(), planner.theta()))
                .withRules(planner.rules())
                .withWait(planner.within())
                .withThreads(planner.threads());
    }

    private BacktestResult run(
            Planner planner, Replay whole, RecordedDays.Opening opening, Levels erlang, Levels exact) {
        Duration interval = opening.interval();
        RecordedDays.Division<LocalDate> days = later.byDay();
        RecordedDays.Division<LocalTime> times = later.byTimeOfDay(interval);
        // The plans are replayed side by side when one alone would leave threads idle.
        int atOnce = planner.threads() > whole.replications() ? 2 : 1;
        Replay replay = whole.withThreads((planner.threads() + atOnce - 1) / atOnce);
        List<Delivery> found = Workers.map(List.of(Method.ERLANG, Method.EXACT), atOnce, method -> {
            Levels plan = method == Method.ERLANG ? erlang : exact;
            Schedule schedule = later.schedule(opening, plan.servers);
            Replay.Outcome result = replay.outcome(schedule, days.numbers(), times.numbers());
            DoubleFunction<List<ReplayedPeriod>> byDay = wait -> (wait == planner.within()
                            ? result
                            : replay.withWait(wait).outcome(schedule, days.numbers()))
                    .periods()
                    .get(0);
            return new Delivery(
                    method,
                    plan.promised,
                    result.total(),
                    result.periods().get(0),
                    result.periods().get(1),
                    days.labels().size() - daysMissed(planner, byDay));
        });
        return new Result(
                planner,
                days.labels(),
                times.labels(),
                later.calls(),
                replay.replications(),
                found.get(0),
                found.get(1));
    }

    /** A target with a threshold of its own needs a replay measured at that threshold. */
    private static int daysMissed(Planner planner, DoubleFunction<List<ReplayedPeriod>> byDay) {
        BitSet missed = new BitSet();
        for (Targets.Target target : planner.targets().asList()) {
            boolean atLeast = target.kind() == Targets.Kind.SERVICE_LEVEL;
            double wait = atLeast || target.kind() == Targets.Kind.TAIL ? target.within() : planner.within();
            double[] found = Delivery.means(target.kind(), byDay.apply(wait));
            for (int day = 0; day < found.length; day++) {
                if (atLeast ? found[day] < target.bound() : found[day] > target.bound()) {
                    missed.set(day);
                }
            }
        }
        return missed.cardinality();
    }
}
