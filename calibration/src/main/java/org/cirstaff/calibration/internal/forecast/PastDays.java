package org.cirstaff.calibration.internal.forecast;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The record, walked through once in the order of time. What it keeps of a day was known when that day ended, and the
 * profile of a week when that week began. Nothing here depends on the filter's parameters. Immutable once made.
 */
public final class PastDays {
    /**
     * One day.
     *
     * @param level the logarithm of the level before it
     * @param own the logarithm of its own level; NaN if it has none
     * @param step the logarithm of a new level that this day confirmed; otherwise NaN
     */
    record Day(@Nullable DayCounts counts, DayKind kind, double level, double own, double step) {}

    final DayClock clock;
    final Predicate<LocalDate> holidays;
    private final List<Day> days = new ArrayList<>();
    private final List<double[][]> profiles = new ArrayList<>();
    private final double lastLevel;

    /** The counts of each day, from day 0 on; null for a day with no data. */
    public PastDays(DayClock clock, List<@Nullable DayCounts> counts, Predicate<LocalDate> holidays) {
        this.clock = clock;
        this.holidays = holidays;
        WeekLearner learner = new WeekLearner(clock);
        DayJudge judge = new DayJudge(clock);
        for (int day = 0; day <= counts.size(); day++) {
            if (day % 7 == 0) {
                if (day > 0) {
                    learn(learner, days.subList(day - 7, day));
                }
                profiles.add(learner.profile());
                Progress.checkInterrupt();
            }
            if (day < counts.size()) {
                days.add(judged(judge, day, counts.get(day)));
            }
        }
        lastLevel = judge.level();
    }

    private static void learn(WeekLearner learner, List<Day> week) {
        @Nullable DayCounts[] counts = new DayCounts[7];
        boolean[] ordinary = new boolean[7];
        for (int weekday = 0; weekday < 7; weekday++) {
            Day day = week.get(weekday);
            counts[weekday] = day.kind == DayKind.HOLIDAY ? null : day.counts;
            ordinary[weekday] = day.kind == DayKind.ORDINARY || day.kind == DayKind.UNKNOWN;
        }
        learner.learn(counts, ordinary);
    }

    private Day judged(DayJudge judge, int day, @Nullable DayCounts counts) {
        double[] profile = profile(day, day);
        double level = judge.level();
        boolean holiday = holidays.test(clock.date(day));
        if (counts == null || counts.total() == 0) {
            // In a very small centre a day can have no call by chance.
            boolean chance = counts != null && counts.expected(profile) * Math.exp(level) < 10;
            DayKind kind =
                    Arrays.stream(profile).sum() == 0 ? DayKind.UNKNOWN : chance ? DayKind.ORDINARY : DayKind.CLOSED;
            return new Day(counts, kind, level, Double.NaN, Double.NaN);
        } else if (counts.expected(profile) == 0) {
            return new Day(counts, holiday ? DayKind.HOLIDAY : DayKind.UNKNOWN, level, Double.NaN, Double.NaN);
        }
        double own = Math.log(counts.total() / counts.expected(profile));
        return holiday
                ? new Day(counts, DayKind.HOLIDAY, level, own, Double.NaN)
                : new Day(counts, judge.judge(day % 7, counts, profile), level, own, judge.step());
    }

    int size() {
        return days.size();
    }

    Day day(int number) {
        return days.get(number);
    }

    /** The logarithm of the level at the start of a day. */
    double level(int day) {
        return day < days.size() ? days.get(day).level : lastLevel;
    }

    /** A day's arrivals by cell at level 1, as they were known on the day {@code today}. */
    double[] profile(int day, int today) {
        return profiles.get(Math.min(today / 7, profiles.size() - 1))[day % 7];
    }

    /** The days with calls before this one. */
    public long openDaysBefore(int today) {
        return days.stream()
                .limit(today)
                .filter(day -> day.counts != null && day.counts.total() > 0)
                .count();
    }

    /** The dates before today that were left out for this reason. In the second week the odd day may as well be the first's. */
    List<LocalDate> dates(DayKind kind, int from, int today) {
        return IntStream.range(Math.max(14, from), Math.min(today, days.size()))
                .filter(day -> days.get(day).kind == kind)
                .mapToObj(clock::date)
                .toList();
    }
}
