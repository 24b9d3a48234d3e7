package org.cirstaff.calibration;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Numbers of arrivals in intervals of one length. An interval that is not listed is a gap, not a zero. Immutable. */
public final class ArrivalCounts {
    private final Duration interval;
    private final ZoneId zone;
    private final long[] starts;
    private final long[] counts;

    private ArrivalCounts(Duration interval, ZoneId zone, long[] starts, long[] counts) {
        this.interval = interval;
        this.zone = zone;
        this.starts = starts;
        this.counts = counts;
    }

    /**
     * Copies and checks the counts.
     *
     * @param interval a whole number of seconds
     * @param zone the zone whose clock gives weekdays and times of day; UTC for times that have no zone
     * @param starts the start of each interval in seconds since 1970-01-01T00:00Z, ascending
     */
    public static ArrivalCounts of(Duration interval, ZoneId zone, long[] starts, long[] counts) {
        if (interval.toSeconds() < 1 || interval.toNanosPart() != 0) {
            throw new IllegalArgumentException("the interval must be a whole number of seconds, not " + interval);
        }
        if (starts.length != counts.length) {
            throw new IllegalArgumentException(
                    "there are " + starts.length + " starts and " + counts.length + " counts");
        }
        for (int i = 0; i < starts.length; i++) {
            if (i > 0 && starts[i] <= starts[i - 1]) {
                throw new IllegalArgumentException("the starts must ascend, and number " + i + " does not");
            }
            if (counts[i] < 0) {
                throw new IllegalArgumentException("count number " + i + " must not be negative, but is " + counts[i]);
            }
        }
        return new ArrivalCounts(interval, zone, starts.clone(), counts.clone());
    }

    /** The length of each interval. */
    public Duration interval() {
        return interval;
    }

    /** The zone whose clock gives weekdays and times of day. */
    public ZoneId zone() {
        return zone;
    }

    /** The number of intervals. */
    public int size() {
        return starts.length;
    }

    /** The start of interval i. */
    public ZonedDateTime start(int i) {
        return Instant.ofEpochSecond(starts[i]).atZone(zone);
    }

    /** The arrivals in interval i. */
    public long count(int i) {
        return counts[i];
    }

    /** The number of intervals that have ended by this moment. */
    public int endingBy(ZonedDateTime moment) {
        int found = Arrays.binarySearch(starts, moment.toEpochSecond() - interval.toSeconds());
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** The intervals that start on the days to keep. */
    public ArrivalCounts onDays(Predicate<LocalDate> keep) {
        int[] kept = IntStream.range(0, size())
                .filter(i -> keep.test(start(i).toLocalDate()))
                .toArray();
        return new ArrivalCounts(
                interval,
                zone,
                Arrays.stream(kept).mapToLong(i -> starts[i]).toArray(),
                Arrays.stream(kept).mapToLong(i -> counts[i]).toArray());
    }
}
