package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Finds the rows, of a plan or a forecast, through which a shift is on duty from start to end. */
final class SpannedRows {
    private final long[] starts;
    private final long[] ends;
    private final ZoneId zone;
    private final List<LocalDate> days;

    /** The rows are in order of time, and do not overlap. */
    <T> SpannedRows(List<T> rows, Function<T, ZonedDateTime> start, Function<T, Duration> length) {
        zone = start.apply(rows.get(0)).getZone();
        starts =
                rows.stream().map(start).mapToLong(ZonedDateTime::toEpochSecond).toArray();
        ends = IntStream.range(0, starts.length)
                .mapToLong(i -> starts[i] + length.apply(rows.get(i)).toSeconds())
                .toArray();
        days = rows.stream()
                .map(row -> start.apply(row).withZoneSameInstant(zone).toLocalDate())
                .distinct()
                .flatMap(day -> day.minusDays(1).datesUntil(day.plusDays(1)))
                .distinct()
                .toList();
    }

    /** The days on which a shift that reaches a row may start, in order: those with rows, and the day before each. */
    List<LocalDate> days() {
        return days;
    }

    /** The numbers of the rows that the shift spans if it starts on this date, in order. A change of clocks can make its stretches overlap. */
    IntStream of(Shift shift, LocalDate date) {
        return shift.duty(date, zone).stream()
                .flatMapToInt(span -> {
                    int first = Arrays.binarySearch(starts, span.from());
                    int last = Arrays.binarySearch(ends, span.to());
                    return IntStream.range(first >= 0 ? first : -first - 1, last >= 0 ? last + 1 : -last - 1);
                })
                .sorted()
                .distinct();
    }
}
