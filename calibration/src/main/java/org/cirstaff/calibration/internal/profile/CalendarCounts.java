package org.cirstaff.calibration.internal.profile;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The counts as arrays, each interval with its place in the calendar. */
public final class CalendarCounts {
    public static final int DAY = 86_400;
    public static final int WEEK = 7 * DAY;

    public final int size;

    /** The length of an interval in seconds. */
    public final long interval;

    public final long[] start;
    public final double[] count;
    public final int[] secondOfWeek;

    /** The first interval of each day that has any, and then the number of intervals. */
    private final int[] firsts;

    private final long[] epochDays;

    private CalendarCounts(
            long interval, long[] start, double[] count, int[] secondOfWeek, int[] firsts, long[] epochDays) {
        size = start.length;
        this.interval = interval;
        this.start = start;
        this.count = count;
        this.secondOfWeek = secondOfWeek;
        this.firsts = firsts;
        this.epochDays = epochDays;
    }

    public static CalendarCounts of(
            Duration interval, int size, IntFunction<ZonedDateTime> starts, IntToLongFunction counts) {
        long[] start = new long[size];
        double[] count = new double[start.length];
        int[] secondOfWeek = new int[start.length];
        IntStream.Builder firsts = IntStream.builder();
        LongStream.Builder days = LongStream.builder();
        long today = Long.MIN_VALUE;
        for (int i = 0; i < start.length; i++) {
            ZonedDateTime time = starts.apply(i);
            start[i] = time.toEpochSecond();
            count[i] = (double) counts.applyAsLong(i);
            secondOfWeek[i] = (time.getDayOfWeek().getValue() - 1) * DAY
                    + time.toLocalTime().toSecondOfDay();
            if (time.toLocalDate().toEpochDay() > today) {
                today = time.toLocalDate().toEpochDay();
                firsts.add(i);
                days.add(today);
            }
        }
        return new CalendarCounts(
                interval.toSeconds(),
                start,
                count,
                secondOfWeek,
                firsts.add(start.length).build().toArray(),
                days.build().toArray());
    }

    /** The same intervals with other counts. */
    public CalendarCounts withCounts(double[] other) {
        return new CalendarCounts(interval, start, other, secondOfWeek, firsts, epochDays);
    }

    /** The record without some days, given by their numbers. */
    public CalendarCounts without(IntPredicate dropped) {
        int[] days = IntStream.range(0, days()).filter(dropped.negate()).toArray();
        if (days.length == days()) {
            return this;
        }
        int[] at = new int[days.length + 1];
        Arrays.setAll(at, k -> k == 0 ? 0 : at[k - 1] + end(days[k - 1]) - first(days[k - 1]));
        int kept = at[days.length];
        long[] dates = Arrays.stream(days).mapToLong(day -> epochDays[day]).toArray();
        CalendarCounts rest = new CalendarCounts(interval, new long[kept], new double[kept], new int[kept], at, dates);
        for (int k = 0; k < days.length; k++) {
            System.arraycopy(start, first(days[k]), rest.start, at[k], at[k + 1] - at[k]);
            System.arraycopy(count, first(days[k]), rest.count, at[k], at[k + 1] - at[k]);
            System.arraycopy(secondOfWeek, first(days[k]), rest.secondOfWeek, at[k], at[k + 1] - at[k]);
        }
        return rest;
    }

    /** The number of days that have any interval. */
    public int days() {
        return epochDays.length;
    }

    public int first(int day) {
        return firsts[day];
    }

    /** One past the day's last interval. */
    public int end(int day) {
        return firsts[day + 1];
    }

    /** Each day's sum of a value that every interval has. */
    public double[] dayTotals(IntToDoubleFunction value) {
        double[] totals = new double[days()];
        Arrays.setAll(
                totals,
                day -> IntStream.range(first(day), end(day)).mapToDouble(value).sum());
        return totals;
    }

    /** Seconds from the first start to the last end. */
    public long span() {
        return start[size - 1] + interval - start[0];
    }

    /** Whether next to no interval is missing. */
    public boolean isUnbroken() {
        return (double) size * interval >= 0.98 * span();
    }

    public LocalDate date(int day) {
        return LocalDate.ofEpochDay(epochDays[day]);
    }
}
