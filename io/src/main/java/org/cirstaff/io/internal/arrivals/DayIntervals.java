package org.cirstaff.io.internal.arrivals;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.stream.LongStream;

/** The intervals of one day on a zone's clock, with their counts. */
final class DayIntervals {
    final long[] starts;
    final long[] counts;

    private DayIntervals(long[] starts) {
        this.starts = starts;
        this.counts = new long[starts.length];
    }

    /** When the clocks change, short intervals are added or lost, and a long one grows or shrinks. */
    static DayIntervals of(LocalDate date, int step, ZoneId zone) {
        LongStream starts = step <= Timestamp.HOUR
                ? LongStream.iterate(date.atStartOfDay(zone).toEpochSecond(), start -> start + step)
                        .limit(Math.floorDiv(
                                Duration.between(
                                                        date.atStartOfDay(zone),
                                                        date.plusDays(1).atStartOfDay(zone))
                                                .toSeconds()
                                        + step
                                        - 1,
                                step))
                : LongStream.range(0, Timestamp.DAY / step)
                        .map(i -> date.atStartOfDay()
                                .plusSeconds(i * step)
                                .atZone(zone)
                                .toEpochSecond());
        return new DayIntervals(starts.toArray());
    }

    void add(long instant, int calls) {
        counts[holding(starts, instant)] += calls;
    }

    /** The index of the last start that is not after the instant. */
    static int holding(long[] starts, long instant) {
        int index = Arrays.binarySearch(starts, instant);
        return index >= 0 ? index : -index - 2;
    }
}
