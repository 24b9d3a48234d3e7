package org.cirstaff.calibration.internal.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.calibration.internal.forecast.LevelFilter.Prediction;
import org.cirstaff.solver.Progress;

/**
 * The time scales and the shapes of the errors, learnt from the days before one Monday, and the filter at the start of
 * each day until they are learnt again. Immutable once made.
 */
public final class Tuning {
    /** Weekly while the record is young, and then every four weeks. */
    private static final int YOUNG = 84;

    private static final int PERIOD = 28;

    /** The filter looks back three years, and the likelihood over this many blocks. */
    private static final int MOST_DAYS = 1100;

    private static final int MOST_BLOCKS = 15_000;

    /** The first forecasts of a record say more about its short profile than about later ones. */
    private static final int SETTLING_DAYS = 14;

    private static final double ERROR_HALF_LIFE_DAYS = 180;

    /** The leads, in hours, at which errors are measured: within the day, from midnight, and from four days before. */
    private static final double[] LEADS = {1.5, 14, 110};

    private static final int DAYS_BEFORE = 4;
    private static final double[] NO_EFFECTS = {};

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Seen(int number, PastDays.Day day, double[] effects, List<BlockCount> blocks) {}

    private final PastDays past;
    private final int anchor;
    private final List<Seen> seen = new ArrayList<>();
    private final List<LevelFilter> mornings = new ArrayList<>();
    private final List<ErrorShape> shapes;

    /** The Monday whose tuning serves this day. */
    public static int anchor(int day) {
        return day - day % (day < YOUNG ? 7 : PERIOD);
    }

    public Tuning(PastDays past, int anchor) {
        this.past = past;
        this.anchor = anchor;
        int end = Math.min(past.size(), anchor + (anchor < YOUNG ? 7 : PERIOD));
        for (int number = Math.max(0, anchor - MOST_DAYS); number < end; number++) {
            PastDays.Day day = past.day(number);
            DayCounts counts = day.counts();
            seen.add(new Seen(
                    number,
                    day,
                    CalendarEffects.of(past, number, number, anchor),
                    counts == null ? List.of() : BlockCount.of(past, number, counts)));
        }
        List<ErrorTally> tallies =
                Stream.generate(ErrorTally::new).limit(LEADS.length).toList();
        run(timeScales(), tallies);
        shapes = tallies.stream().map(ErrorTally::shape).toList();
    }

    private LevelFilter fresh(TimeScales scales, int effects, Seen first) {
        return new LevelFilter(scales, effects, 24.0 * first.number, first.day.level());
    }

    /** The calendar is learnt at typical scales first, and taken out, so that the search has only four states to filter. */
    private TimeScales timeScales() {
        List<Seen> before = seen.stream().filter(day -> day.number < anchor).toList();
        LevelFilter calendar =
                fresh(new TimeScales(new double[TimeScales.PARAMETERS]), CalendarEffects.SIZE, seen.get(0));
        before.forEach(day -> pass(calendar, day, day.effects, 0));
        int first = before.size();
        for (int blocks = 0; first > 1 && blocks < MOST_BLOCKS; first--) {
            blocks += before.get(first - 1).blocks.size();
        }
        List<Seen> recent = before.subList(first, before.size());
        // The trend stays in, so that the level is left free enough to follow one that bends.
        double[] known = recent.stream()
                .mapToDouble(day -> calendar.calendar(day.effects)
                        - calendar.weight(CalendarEffects.TREND) * day.effects[CalendarEffects.TREND])
                .toArray();
        return TimeScales.fit(scales -> {
            Progress.checkInterrupt();
            LevelFilter filter = fresh(scales, 0, recent.get(0));
            double sum = 0;
            for (int i = 0; i < known.length; i++) {
                sum += pass(filter, recent.get(i), NO_EFFECTS, known[i]);
            }
            return sum;
        });
    }

    /** Takes in a day that is over, and returns its log-likelihood. */
    private static double pass(LevelFilter filter, Seen day, double[] effects, double known) {
        double sum = 0;
        if (day.day.kind() == DayKind.ORDINARY) {
            for (BlockCount block : day.blocks) {
                sum += filter.observe(block, effects, known);
            }
        }
        if (!Double.isNaN(day.day.step())) {
            filter.restart(day.day.step() - known - filter.calendar(effects));
        }
        return sum;
    }

    private void run(TimeScales scales, List<ErrorTally> tallies) {
        LevelFilter filter = fresh(scales, CalendarEffects.SIZE, seen.get(0));
        List<LevelFilter> all = new ArrayList<>();
        int settled = 0;
        for (Seen day : seen) {
            all.add(filter.copy());
            DayKind kind = day.day.kind();
            if (day.number < anchor
                    && (kind == DayKind.ORDINARY || kind == DayKind.STORM)
                    && ++settled > SETTLING_DAYS
                    && !isInLeap(day.number)) {
                judge(day, all, tallies);
            }
            pass(filter, day, day.effects, 0);
        }
        all.add(filter);
        mornings.addAll(all.subList(Math.min(anchor - seen.get(0).number, all.size() - 1), all.size()));
    }

    /** Whether the day lies around a step as large as a storm. The level stayed there, so it was no storm. */
    private boolean isInLeap(int day) {
        return IntStream.range(
                        Math.max(0, day - DAYS_BEFORE), Math.min(Math.min(anchor, past.size()), day + DAYS_BEFORE))
                .mapToObj(past::day)
                .anyMatch(near -> near.step() - near.level() > Math.log(2));
    }

    /** Forecasts a past day at each lead, as it would have been then. */
    private void judge(Seen day, List<LevelFilter> earlier, List<ErrorTally> tallies) {
        double recency = Math.pow(0.5, (anchor - day.number) / ERROR_HALF_LIFE_DAYS);
        LevelFilter morning = earlier.get(earlier.size() - 1);
        LevelFilter lagging = morning.copy();
        List<LevelFilter> filters = List.of(lagging, morning, earlier.get(earlier.size() - 1 - DAYS_BEFORE));
        double[] foreseen = CalendarEffects.of(past, day.number, day.number - DAYS_BEFORE, anchor);
        tallies.forEach(tally -> tally.addDay(recency));
        int taken = 0;
        for (BlockCount block : day.blocks) {
            while (day.blocks.get(taken).hours() < block.hours() - LEADS[0] + 1e-9) {
                lagging.observe(day.blocks.get(taken++), day.effects, 0);
            }
            for (int lead = 0; lead < LEADS.length; lead++) {
                Prediction guess =
                        filters.get(lead).predict(block.hours(), block.fast(), lead == 2 ? foreseen : day.effects, 1);
                double forecast = block.expected() * Math.exp(guess.mean() - day.day.level());
                tallies.get(lead).add(block.count(), forecast, guess.variance(), recency);
            }
        }
    }

    /** A copy of the filter as this day begins. */
    LevelFilter morning(int day) {
        return mornings.get(Math.max(0, Math.min(day - anchor, mornings.size() - 1)))
                .copy();
    }

    /** Between the measured leads it moves with the lead's logarithm. */
    ErrorShape errors(double leadHours) {
        int next = leadHours < LEADS[1] ? 1 : 2;
        double share =
                Math.log(Math.max(leadHours, LEADS[0]) / LEADS[next - 1]) / Math.log(LEADS[next] / LEADS[next - 1]);
        return shapes.get(next - 1).towards(shapes.get(next), Math.min(1, share));
    }
}
