package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.cirstaff.planning.internal.CountScore;

/** Adds up the scores of single counts, day by day. */
final class AccuracyTally {
    private static final class DaySums {
        int intervals;
        long actual;
        double forecast;
        double squares;
        double squaresOfAverage;
        double covered;
    }

    private final SortedMap<LocalDate, DaySums> days = new TreeMap<>();

    void add(CountScore score) {
        DaySums day = days.computeIfAbsent(score.date(), date -> new DaySums());
        day.intervals++;
        day.actual += score.actual();
        day.forecast += score.forecast();
        day.squares += Math.pow(score.forecast() - (double) score.actual(), 2);
        day.squaresOfAverage += Math.pow(score.average() - (double) score.actual(), 2);
        day.covered += score.covered();
    }

    ForecastAccuracy result(Duration interval) {
        List<ForecastAccuracy.DayTotal> totals = days.entrySet().stream()
                .map(day -> new ForecastAccuracy.DayTotal(day.getKey(), day.getValue().forecast, day.getValue().actual))
                .toList();
        return new ForecastAccuracy(
                interval,
                misses(day -> day.squares),
                misses(day -> day.squaresOfAverage),
                sum(day -> day.covered) / sum(day -> day.intervals),
                totals);
    }

    private ForecastAccuracy.Misses misses(ToDoubleFunction<DaySums> squares) {
        return new ForecastAccuracy.Misses(
                Math.sqrt(sum(squares) / sum(day -> day.intervals)),
                sum(day -> Math.sqrt(squares.applyAsDouble(day) / day.intervals)) / days.size());
    }

    private double sum(ToDoubleFunction<DaySums> value) {
        return days.values().stream().mapToDouble(value).sum();
    }
}
