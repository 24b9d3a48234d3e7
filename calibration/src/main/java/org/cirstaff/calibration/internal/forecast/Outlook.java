package org.cirstaff.calibration.internal.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.forecast.LevelFilter.Prediction;
import org.cirstaff.staffing.RateLaw;

/** The future as it is seen from one moment. For one thread. */
public final class Outlook {
    /** κ matches the errors' correlation after this many hours, about as long as a queue remembers. */
    private static final double LAG = 0.75;

    private static final double SLOWEST = 0.002;
    private static final int RECENT_DAYS = 365;
    private static final int DAYS_NAMED = 6;

    /** The mean of a count over its profile at level 1, and the law and speed of its rate. */
    public record Expectation(double level, RateLaw law, double kappa) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Ahead(double[] effects, double[] profile, HolidayLevels.Level holiday) {}

    private final PastDays past;
    private final Tuning tuning;
    private final int today;
    private final double hours;
    private final double typical;
    private final LevelFilter filter;

    /** For the days after today. An unannounced holiday or a storm so far today says nothing of them. */
    private final LevelFilter later;

    private final Map<Integer, Ahead> days = new HashMap<>();

    /** From the second {@code now} of the clock, with today's counts so far. */
    public Outlook(PastDays past, Tuning tuning, long now, DayCounts soFar) {
        this.past = past;
        this.tuning = tuning;
        today = (int) (now / DayClock.DAY);
        hours = now / 3600.0;
        typical = BlockCount.typical(past, today);
        filter = tuning.morning(today);
        Ahead own = ahead(today);
        // A holiday's counts would drag the level of the coming days with them.
        if (own.holiday.deviation() == 0 && own.holiday.share() > 0) {
            for (BlockCount block : BlockCount.of(past, today, soFar)) {
                filter.observe(block, own.effects, 0);
            }
        }
        LevelFilter morning = tuning.morning(today);
        double expected = soFar.expected(own.profile) * Math.exp(past.level(today));
        boolean odd = expected > 0
                && Math.abs(BlockCount.departure(soFar.total(), expected)) > DayJudge.STORM + 3 / Math.sqrt(expected);
        later = odd ? morning : filter;
    }

    private Ahead ahead(int day) {
        return days.computeIfAbsent(
                day,
                fresh -> new Ahead(
                        CalendarEffects.of(past, day, today, Tuning.anchor(today)),
                        past.profile(day, today),
                        HolidayLevels.of(past, day, today).orElse(new HolidayLevels.Level(1, 0))));
    }

    /** A cell's arrivals at level 1; 0 where it is closed. */
    public double profile(int day, int cell) {
        Ahead own = ahead(day);
        return own.profile[cell] * own.holiday.share();
    }

    /** At a second of the clock. */
    public Expectation at(long second) {
        int day = (int) (second / DayClock.DAY);
        Ahead own = ahead(day);
        int perBlock = past.clock.cellsPerBlock();
        int from = (int) (second % DayClock.DAY) / past.clock.cellSeconds() / perBlock * perBlock;
        double time = second / 3600.0;
        Prediction guess = (day == today ? filter : later)
                .predict(time, BlockCount.fast(own.profile, from, from + perBlock, typical), own.effects, LAG);
        ErrorShape errors = tuning.errors(time - hours + past.clock.blockHours() / 2);
        double kappa = Math.max(SLOWEST, guess.kappa());
        // The filter knows the rate's average over a block, which varies less than the rate.
        double deviation = Math.sqrt(guess.variance() / new CirParameters(kappa, 0).averaging(past.clock.blockHours()));
        RateLaw law = errors.law(deviation, own.holiday.deviation());
        double median = Math.exp(guess.mean() + errors.median() * Math.sqrt(guess.variance()));
        return new Expectation(median * law.expect(rate -> rate), law, kappa);
    }

    /** What was learnt and left out, a sentence each. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        name(notes, "left out as holidays or outages", DayKind.QUIET, DayKind.OUTAGE);
        name(notes, "left out of the level as storms, and allowed for in the spread", DayKind.STORM);
        for (int day = Math.min(today, past.size()) - 1; day >= Math.max(0, today - 28); day--) {
            if (!Double.isNaN(past.day(day).step())) {
                notes.add("the level stepped in the days up to " + past.clock.date(day)
                        + ", and the forecast follows the new one");
                break;
            }
        }
        double catchUp = Math.expm1(filter.weight(CalendarEffects.AFTER_BREAK));
        if (catchUp > 0.05) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the day after a closure brings about %.0f%% more calls, which the forecast allows for after named holidays",
                    100 * catchUp));
        }
        ErrorShape errors = tuning.errors(Double.MAX_VALUE);
        if (errors.stormChance() > 0) {
            double calls = errors.stormChance() * errors.stormSize();
            double share = calls / (calls + 1 - errors.stormChance());
            notes.add(String.format(
                    Locale.ROOT,
                    "storms of about %.1f times the usual rate are expected to bring %.0f%% of the calls%s. A plan makes up"
                            + " for them on other days, or staffs for them if its target allows fewer misses than that",
                    errors.stormSize(),
                    Math.max(1, 100 * share),
                    share > 0.999 * ErrorTally.MOST_STORM_SHARE
                            ? "; the record has more, so a plan may miss its promise"
                            : ""));
        }
        return notes;
    }

    /** What is made of each named holiday among these days. */
    public List<String> holidayNotes(int from, int to) {
        List<String> notes = new ArrayList<>();
        for (int day = from; day <= to; day++) {
            Optional<HolidayLevels.Level> level = HolidayLevels.of(past, day, today);
            LocalDate date = past.clock.date(day);
            if (Arrays.stream(past.profile(day, today)).sum() > 0 && (level.isPresent() || past.holidays.test(date))) {
                notes.add(
                        date
                                + level.map(found -> found.share() == 0
                                                ? " is taken as closed, as earlier holidays were"
                                                : String.format(
                                                        Locale.ROOT,
                                                        " is forecast at %.0f%% of an ordinary day, from earlier holidays",
                                                        100 * found.share()))
                                        .orElse(
                                                " is a holiday, but the record has none to learn from, so it is forecast as an ordinary day"));
            }
        }
        return notes;
    }

    private void name(List<String> notes, String what, DayKind... kinds) {
        List<LocalDate> dates = Stream.of(kinds)
                .flatMap(kind -> past.dates(kind, today - RECENT_DAYS, today).stream())
                .sorted(Comparator.reverseOrder())
                .toList();
        if (!dates.isEmpty()) {
            notes.add(what + ": "
                    + dates.stream().limit(DAYS_NAMED).map(LocalDate::toString).collect(Collectors.joining(", "))
                    + (dates.size() > DAYS_NAMED
                            ? " and " + (dates.size() - DAYS_NAMED) + " earlier in the last year"
                            : ""));
        }
    }
}
