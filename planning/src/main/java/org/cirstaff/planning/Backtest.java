package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.planning.internal.RecordedDays;
import org.cirstaff.sim.Replay;
import org.cirstaff.sim.Service;
import org.cirstaff.staffing.Measures;
import org.cirstaff.staffing.Method;

/**
 * Recorded counts, split into the days that a plan may learn from and the later ones on which it is tried. Immutable.
 *
 * <pre>{@code
 * Backtest test = Backtest.of(counts, LocalDate.of(2025, 3, 31));
 * BacktestResult result = test.run(WeekPlan.of(planner, Calibration.fit(test.earlier())));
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

    private final ArrivalCounts earlier;
    private final RecordedDays later;
    private final UnaryOperator<Replay> settings;

    private Backtest(ArrivalCounts earlier, RecordedDays later, UnaryOperator<Replay> settings) {
        this.earlier = earlier;
        this.later = later;
        this.settings = settings;
    }

    /**
     * Splits the counts after {@code trainUntil}. They are replayed 20 times, with seed 1 and exponential service.
     *
     * @throws IllegalArgumentException if either side has no days, or the later has no calls
     */
    public static Backtest of(ArrivalCounts counts, LocalDate trainUntil) {
        ArrivalCounts earlier = side(counts, trainUntil, false);
        RecordedDays later = new RecordedDays(side(counts, trainUntil, true));
        if (later.calls() == 0) {
            throw new IllegalArgumentException(trainUntil + " leaves no calls to replay");
        }
        return new Backtest(earlier, later, UnaryOperator.identity());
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
        return new Backtest(earlier, later, replay -> change.apply(settings.apply(replay)));
    }

    /** The days to fit. */
    public ArrivalCounts earlier() {
        return earlier;
    }

    /** Replays the later days through a plan, and through Erlang's. Both meet the same callers. */
    public BacktestResult run(WeekPlan plan) {
        long slot = plan.model().slot().toSeconds();
        double[] profile = plan.model().profile();
        RecordedDays.Opening opening = new RecordedDays.Opening(
                plan.interval(), plan.model().slot(), at -> profile[(int) (RecordedDays.secondOfWeek(at) / slot)] > 0);
        return run(
                plan.planner(),
                opening,
                new Levels(plan.promisedByErlang(), at -> level(plan, at, WeekPlan.Row::erlangServers)),
                new Levels(plan.promised(), at -> level(plan, at, WeekPlan.Row::servers)));
    }

    private record Levels(Measures promised, ToLongFunction<ZonedDateTime> servers) {}

    private static long level(WeekPlan plan, ZonedDateTime at, ToLongFunction<WeekPlan.Row> servers) {
        return plan.at(at.getDayOfWeek(), at.toLocalTime())
                .map(servers::applyAsLong)
                .orElse(0L);
    }

    private BacktestResult run(Planner planner, RecordedDays.Opening opening, Levels erlang, Levels exact) {
        Replay replay = settings.apply(later.replay(planner.mu(), planner.theta()))
                .withWait(planner.within())
                .withThreads(planner.threads());
        Duration interval = opening.interval();
        RecordedDays.Division<LocalDate> days = later.byDay();
        RecordedDays.Division<LocalTime> times = later.byTimeOfDay(interval);
        Delivery[] found = new Delivery[2];
        for (int i = 0; i < found.length; i++) {
            Levels plan = i == 0 ? erlang : exact;
            Replay.Result result = replay.run(later.schedule(opening, plan.servers), days.numbers(), times.numbers());
            found[i] = new Delivery(
                    i == 0 ? Method.ERLANG : Method.EXACT,
                    plan.promised,
                    result.total(),
                    result.periods().get(0),
                    result.periods().get(1));
        }
        return new Result(
                planner, days.labels(), times.labels(), later.calls(), replay.replications(), found[0], found[1]);
    }
}
