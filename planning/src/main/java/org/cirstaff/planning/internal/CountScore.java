package org.cirstaff.planning.internal;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import org.cirstaff.calibration.Forecast;

/**
 * One count beside what was said of it.
 *
 * @param average the same-weekday average
 * @param covered the share of the count's probability step that lies inside the forecast's 90% interval
 */
public record CountScore(LocalDate date, long actual, double forecast, double average, double covered) {
    private static final double LOW = 0.05;
    private static final double HIGH = 0.95;

    /** The rows are those that overlap the count: as a rule one, but two where the data start off the clock's multiples. */
    public static CountScore of(
            ZonedDateTime start, Duration length, long actual, List<Forecast.Row> rows, double average) {
        double calls = 0;
        for (Forecast.Row row : rows) {
            long from = Math.max(start.toEpochSecond(), row.start().toEpochSecond());
            long to = Math.min(
                    start.toEpochSecond() + length.toSeconds(),
                    row.start().toEpochSecond() + row.length().toSeconds());
            calls += row.calls() * ((double) (to - from) / (double) row.length().toSeconds());
        }
        double covered = calls == 0 ? 0 : covered(whole(start, length, calls, rows), actual);
        return new CountScore(start.toLocalDate(), actual, calls, average, covered);
    }

    private static Forecast.Row whole(ZonedDateTime start, Duration length, double calls, List<Forecast.Row> rows) {
        Forecast.Row first = rows.get(0);
        return first.calls() == calls
                ? first
                : Forecast.Row.of(start, calls)
                        .withLength(length)
                        .withLaw(first.law().orElseThrow(), first.kappa().orElseThrow());
    }

    private static double covered(Forecast.Row row, long count) {
        double below = row.chanceOfAtMost(count - 1);
        double upTo = row.chanceOfAtMost(count);
        if (below >= LOW && upTo <= HIGH) {
            return 1;
        }
        double inside = Math.min(upTo, HIGH) - Math.max(below, LOW);
        return inside > 0 ? inside / (upTo - below) : 0;
    }

    /** Closed hours that a file lists as zeros are no test of a forecast. */
    public boolean isTelling() {
        return forecast > 0 || actual > 0;
    }
}
