package org.cirstaff.calibration.internal.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What the calendar says of a day, as regressors on the logarithm of its level. The filter learns their weights. */
final class CalendarEffects {
    static final int AFTER_BREAK = 0;
    static final int MONTH = 2;
    static final int HARMONICS = 3;
    static final int YEAR = MONTH + 2 * HARMONICS;
    static final int TREND = YEAR + 4;
    static final int SIZE = TREND + 1;

    /** The standard deviations of the weights before any data: all are shrunk to their prior means. */
    private static final double[] PRIOR_DEVIATION = new double[SIZE];

    static {
        PRIOR_DEVIATION[AFTER_BREAK] = 0.15;
        PRIOR_DEVIATION[AFTER_BREAK + 1] = 0.15 / 2;
        for (int k = 0; k < 2 * HARMONICS; k++) {
            PRIOR_DEVIATION[MONTH + k] = 0.03 / Math.sqrt(1 + (int) (k / 2.0));
        }
        Arrays.fill(PRIOR_DEVIATION, YEAR, TREND, 0.4);
        PRIOR_DEVIATION[TREND] = 0.08;
    }

    /** A week or a day that stood this far out in earlier years is a peak, and not noise. */
    private static final double PEAK = 0.15;

    private static final int YEARS = 3;
    private static final int HALF_WEEK = 3;
    private static final int QUARTER = 91;

    private CalendarEffects() {}

    static double priorVariance(int effect) {
        return PRIOR_DEVIATION[effect] * PRIOR_DEVIATION[effect];
    }

    /** A marked peak is expected to come again, at half its size until it has. */
    static double priorMean(int effect) {
        return effect == YEAR + 1 ? 0.5 : 0;
    }

    /** From the days before {@code today}, and the holidays. The trend is in years from the day {@code anchor}. */
    static double[] of(PastDays past, int day, int today, int anchor) {
        double[] effects = new double[SIZE];
        effects[TREND] = (day - anchor) / 365.0;
        double[] breaks = new double[2];
        for (int earlier = day - 1, open = 0; earlier >= Math.max(0, day - 7) && open < breaks.length; earlier--) {
            if (Arrays.stream(past.profile(earlier, Math.min(earlier, today))).sum() > 0) {
                double missed = missed(past, earlier, today);
                breaks[open] = Math.max(breaks[open], missed);
                open += missed > 0.5 ? 0 : 1;
            }
        }
        System.arraycopy(breaks, 0, effects, AFTER_BREAK, breaks.length);
        LocalDate date = past.clock.date(day);
        double angle = 2 * Math.PI * (date.getDayOfMonth() - 1) / date.lengthOfMonth();
        for (int k = 0; k < HARMONICS; k++) {
            effects[MONTH + 2 * k] = Math.cos((k + 1) * angle);
            effects[MONTH + 2 * k + 1] = Math.sin((k + 1) * angle);
        }
        addEarlierYears(past, day, Math.min(today, past.size()), effects);
        return effects;
    }

    /** The share of a day's calls that a break kept away. */
    private static double missed(PastDays past, int day, int today) {
        if (day >= Math.min(today, past.size())) {
            return 1
                    - Math.min(
                            1,
                            HolidayLevels.of(past, day, today)
                                    .map(HolidayLevels.Level::share)
                                    .orElse(1.0));
        }
        PastDays.Day known = past.day(day);
        return !known.kind().isBreak()
                ? 0
                : Double.isNaN(known.own()) ? 1 : Math.max(0, -Math.expm1(known.own() - known.level()));
    }

    /** The season and its peaks, and how the same date and the same weekday stood out from their week. */
    private static void addEarlierYears(PastDays past, int day, int known, double[] effects) {
        int years = 0;
        for (int back = 1; back <= YEARS; back++) {
            int then = past.clock.number(past.clock.date(day).minusYears(back));
            double week = around(past, then, HALF_WEEK, known);
            double season = week - around(past, then, QUARTER, known);
            if (Double.isFinite(season)) {
                years++;
                effects[YEAR] += Math.max(-PEAK, Math.min(PEAK, season));
                effects[YEAR + 1] += beyond(season);
                effects[YEAR + 2] += beyond(around(past, then, 0, known) - week);
                effects[YEAR + 3] += beyond(around(past, then + Math.floorMod(day - then + 3, 7) - 3, 0, known) - week);
            }
        }
        for (int k = YEAR; years > 0 && k < TREND; k++) {
            effects[k] /= years;
        }
    }

    /** Nothing of a small departure, and up to a factor of three of a large one. */
    private static double beyond(double departure) {
        return Math.abs(departure) > PEAK ? Math.max(-1.1, Math.min(1.1, departure)) : 0;
    }

    private static double around(PastDays past, int day, int reach, int known) {
        return Medians.of(
                IntStream.range(Math.max(0, day - reach), Math.min(known, day + reach + 1))
                        .mapToObj(past::day)
                        .filter(one -> one.kind() == DayKind.ORDINARY || (reach > 0 && one.kind() == DayKind.STORM))
                        .mapToDouble(PastDays.Day::own)
                        .filter(Double::isFinite),
                Double.NaN);
    }
}
