package org.cirstaff.calibration.internal.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** What a coming holiday will bring, from the holidays before it. */
final class HolidayLevels {
    /** Holidays differ, so one is forecast no more closely than this, as a logarithm. */
    private static final double LEAST_DEVIATION = 0.15;

    private static final double MOST_DEVIATION = 0.6;

    /** A holiday within so many days of a year ago is taken to be the same one. */
    private static final int SAME_HOLIDAY = 7;

    /** A day that was never named counts as a past holiday only if it had under this share of the usual calls. */
    private static final double NEARLY_CLOSED = 0.5;

    /** @param share its calls over an ordinary day's; 0 if it is closed */
    record Level(double share, double deviation) {}

    private HolidayLevels() {}

    /** Empty for an ordinary day, and for a holiday of which the record says nothing. */
    static Optional<Level> of(PastDays past, int day, int today) {
        int known = Math.min(today, past.size());
        LocalDate date = past.clock.date(day);
        int lastYear = past.clock.number(date.minusYears(1));
        if (!past.holidays.test(date)) {
            // A date that was quiet in both of the last two years needs no announcing.
            double[] both = shares(past, IntStream.of(lastYear, past.clock.number(date.minusYears(2))), known, false);
            return both.length == 2 ? level(both) : Optional.empty();
        }
        IntStream nearest =
                IntStream.rangeClosed(0, 2 * SAME_HOLIDAY).map(k -> lastYear + (k % 2 == 0 ? -k / 2 : (k + 1) / 2));
        return level(Arrays.stream(shares(past, nearest, known, true)).limit(1).toArray())
                .or(() -> level(shares(past, IntStream.range(0, known), known, true)))
                .or(() -> level(Arrays.stream(shares(past, IntStream.range(0, known), known, false))
                        .filter(share -> share < NEARLY_CLOSED)
                        .toArray()));
    }

    private static double[] shares(PastDays past, IntStream days, int known, boolean named) {
        return days.filter(day -> day >= 0 && day < known && (!named || past.holidays.test(past.clock.date(day))))
                .mapToObj(past::day)
                .filter(day -> day.kind() == DayKind.CLOSED || (day.kind().isBreak() && Double.isFinite(day.own())))
                .mapToDouble(day -> day.kind() == DayKind.CLOSED ? 0 : Math.exp(day.own() - day.level()))
                .toArray();
    }

    /** Closed only if all were: staff on a closed day costs less than none on an open one. */
    private static Optional<Level> level(double[] shares) {
        double[] logs =
                Arrays.stream(shares).filter(share -> share > 0).map(Math::log).toArray();
        if (logs.length == 0) {
            return shares.length == 0 ? Optional.empty() : Optional.of(new Level(0, 0));
        }
        double spread = Math.hypot(LEAST_DEVIATION, new StandardDeviation().evaluate(logs));
        return Optional.of(new Level(Math.exp(Medians.of(Arrays.stream(logs), 0)), Math.min(MOST_DEVIATION, spread)));
    }
}
