package org.cirstaff.calibration.internal.days;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.cirstaff.calibration.internal.profile.CalendarCounts;

/**
 * What each interval would bring on an ordinary day: the mean of its time of the week over trusted days, at the level
 * of the days around it. It is not smoothed, since it only has to tell which days stand out.
 */
public final class UsualWeek {
    /** Seconds. Shorter intervals share a cell. */
    private static final int SHORTEST_CELL = 300;

    /** A step in level and the weekdays' own levels disturb each other's medians; two rounds part them. */
    private static final int POLISHES = 2;

    private final CalendarCounts history;
    private final long cellSeconds;
    private final double[] mean;
    public final DayScores scores;

    /** From the trusted days, each taken at its local level. Other days fill only the cells that these lack. */
    public UsualWeek(CalendarCounts history, IntPredicate trusted, IntToDoubleFunction level) {
        this.history = history;
        cellSeconds = Math.max(SHORTEST_CELL, history.interval);
        int cells = (int) (CalendarCounts.WEEK / cellSeconds + 1);
        double[][] arrivals = new double[2][cells];
        double[][] exposure = new double[2][cells];
        for (int day = 0; day < history.days(); day++) {
            int kind = trusted.test(day) ? 0 : 1;
            double weight = level.applyAsDouble(day);
            for (int i = history.first(day); i < history.end(day); i++) {
                arrivals[kind][cell(i)] += history.count[i];
                exposure[kind][cell(i)] += weight;
            }
        }
        mean = new double[cells];
        Arrays.setAll(mean, cell -> {
            int kind = exposure[0][cell] > 0 ? 0 : 1;
            return exposure[kind][cell] > 0 ? arrivals[kind][cell] / exposure[kind][cell] : 0;
        });
        scores = new DayScores(history.dayTotals(i -> history.count[i]), totals());
    }

    /** The mean count of interval i of this day. */
    public double expected(int day, int i) {
        return scores.level(day) * mean[cell(i)];
    }

    /** Each day's arrivals by the weekly means alone. */
    public double[] totals() {
        return history.dayTotals(i -> mean[cell(i)]);
    }

    private int cell(int i) {
        return (int) (history.secondOfWeek[i] / cellSeconds);
    }

    /**
     * First scores that rest on medians alone, by Tukey's median polish. In a plain mean, one storm on a Tuesday makes
     * every other Tuesday look like a holiday.
     */
    public static DayScores byMedians(CalendarCounts history) {
        double[] arrivals = history.dayTotals(i -> history.count[i]);
        double[] expected = new UsualWeek(history, day -> true, day -> 1).totals();
        double typicalDay = new Median()
                .evaluate(Arrays.stream(arrivals).filter(total -> total > 0).toArray());
        double[] level = new double[arrivals.length];
        Arrays.fill(level, 1);
        for (int round = 0; round <= POLISHES; round++) {
            for (int weekday = 1; weekday <= 7; weekday++) {
                rescale(days(history, weekday, expected), arrivals, level, typicalDay, expected);
            }
            DayScores scores = new DayScores(arrivals, expected);
            Arrays.setAll(level, scores::level);
        }
        return new DayScores(arrivals, expected);
    }

    private static int[] days(CalendarCounts history, int weekday, double[] expected) {
        return IntStream.range(0, history.days())
                .filter(day -> history.date(day).getDayOfWeek().getValue() == weekday && expected[day] > 0)
                .toArray();
    }

    /** Scales one weekday to its median. With an even number of days, a typical day of any weekday breaks the tie. */
    private static void rescale(int[] days, double[] arrivals, double[] level, double typicalDay, double[] expected) {
        double[] ratios = Arrays.stream(days)
                .filter(day -> level[day] > 0)
                .mapToDouble(day -> arrivals[day] / (expected[day] * level[day]))
                .toArray();
        if (ratios.length == 0) {
            return;
        }
        double wholeDay =
                Arrays.stream(days).mapToDouble(day -> expected[day]).max().orElse(1);
        DoubleStream tieBreak = ratios.length % 2 == 0 ? DoubleStream.of(typicalDay / wholeDay) : DoubleStream.empty();
        double median = new Median()
                .evaluate(DoubleStream.concat(Arrays.stream(ratios), tieBreak).toArray());
        if (median > 0) {
            Arrays.stream(days).forEach(day -> expected[day] *= median);
        }
    }
}
