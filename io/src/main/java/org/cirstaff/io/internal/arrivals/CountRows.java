package org.cirstaff.io.internal.arrivals;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** The counts of a file in the order of its rows, and their way onto one time line. */
final class CountRows {

    private static final int ROW_BITS = Integer.SIZE - Integer.numberOfLeadingZeros(DateRegister.MOST_INTERVALS);

    private record CountEntry(int date, int second, int offset, long count, long line) {}

    private final SampledRows sheet;
    private final DateRegister dates;
    private final ArrivalOptions options;
    private final List<CountEntry> entries = new ArrayList<>();
    private int length = Timestamp.NONE;

    CountRows(SampledRows sheet, DateRegister dates, ArrivalOptions options) {
        this.sheet = sheet;
        this.dates = dates;
        this.options = options;
    }

    void add(int date, Timestamp stamp, long count, long line) {
        if (entries.size() == DateRegister.MOST_INTERVALS) {
            throw sheet.fault(line, "a file may hold " + NoteWording.count(DateRegister.MOST_INTERVALS, "count"));
        } else if (stamp.length() != Timestamp.NONE) {
            if (length != Timestamp.NONE && length != stamp.length()) {
                throw sheet.fault(
                        line,
                        "a slot of " + NoteWording.length(stamp.length()) + " follows slots of "
                                + NoteWording.length(length) + "; all must be of one length");
            }
            length = stamp.length();
        }
        entries.add(new CountEntry(date, stamp.second(), stamp.offset(), count, line));
    }

    /** Where the rows lie in time: their numbers, earliest first, and the start of each by its number. */
    static final class RowPlacement {
        final int[] order;
        final long[] instants;
        final long interval;
        final ZoneId zone;

        private RowPlacement(int[] order, long[] instants, long interval, ZoneId zone) {
            this.order = order;
            this.instants = instants;
            this.interval = interval;
            this.zone = zone;
        }
    }

    /**
     * @param headedAsEnds whether the heading says that the times are ends of intervals
     * @param repeatAdvice what the other columns suggest if an interval repeats
     */
    ArrivalCounts finish(boolean headedAsEnds, Supplier<@Nullable String> repeatAdvice, List<String> remarks) {
        RowPlacement placed = place(headedAsEnds, walls -> IntervalSpacing.interval(walls, sheet), true, remarks);
        return collect(placed, repeatAdvice, remarks);
    }

    /**
     * @param spacing finds the interval from the times as written, unless they are ranges
     * @param onGrid whether every row must keep step with the others
     */
    RowPlacement place(boolean headedAsEnds, ToLongFunction<long[]> spacing, boolean onGrid, List<String> remarks) {
        long[] days = dates.resolve();
        long[] walls = entries.stream()
                .mapToLong(entry -> days[entry.date()] * Timestamp.DAY + entry.second())
                .toArray();
        long interval = length != Timestamp.NONE ? length : spacing.applyAsLong(walls);
        dates.checkIntervals(days, interval);
        ZoneId zone = WallClocks.choose(
                walls, entries.stream().mapToInt(CountEntry::offset).toArray(), options, sheet, remarks);
        if (length == Timestamp.NONE && areEnds(headedAsEnds, walls)) {
            remarks.add("each time is the end of its interval"
                    + (options.stamp() == null ? " (--stamp start if not)" : ""));
            Arrays.setAll(walls, i -> walls[i] - interval);
        }
        long[] instants = instants(walls, interval, zone);
        // Each time carries its row in the low bits, so that the sort is stable and boxes nothing.
        int[] order = IntStream.range(0, walls.length)
                .filter(i -> instants[i] != Long.MIN_VALUE)
                .mapToLong(i -> instants[i] << ROW_BITS | i)
                .sorted()
                .mapToInt(packed -> (int) (packed & ((1 << ROW_BITS) - 1)))
                .toArray();
        if (onGrid) {
            IntervalSpacing.check(
                    order, walls, instants, interval, zone, i -> entries.get(i).line(), sheet);
        }
        return new RowPlacement(order, instants, interval, zone);
    }

    /** The fault of the k-th row in time, which starts when the one before it does. */
    FileFault repeated(RowPlacement placed, int k, @Nullable String advice) {
        CountEntry entry = entries.get(placed.order[k]);
        long wall = WallClocks.wall(placed.instants[placed.order[k]], placed.zone);
        boolean clockChange = options.zone() == null
                && entry.offset() == Timestamp.NONE
                && placed.interval <= Timestamp.HOUR
                && WallClocks.mayBeClockChange(wall);
        return sheet.fault(
                entry.line(),
                "the interval at " + NoteWording.time(wall) + " repeats line "
                        + entries.get(placed.order[k - 1]).line()
                        + (advice != null
                                ? "; " + advice
                                : clockChange
                                        ? "; if the clocks went back that night, give --timezone"
                                        : "; delete one, or give --add-repeats if they count different queues"));
    }

    /** Days that run to 24:00 and never start at 00:00 are labelled by ends, unless 24:00 also opens the file. */
    private boolean areEnds(boolean headedAsEnds, long[] walls) {
        if (options.stamp() != null) {
            return options.stamp() == ArrivalOptions.IntervalEdge.END;
        }
        return headedAsEnds
                || (entries.stream().anyMatch(entry -> entry.second() == Timestamp.DAY)
                        && entries.stream().noneMatch(entry -> entry.second() == 0)
                        && Arrays.stream(walls).max().orElseThrow() % Timestamp.DAY == 0
                        && Arrays.stream(walls).min().orElseThrow() % Timestamp.DAY != 0);
    }

    /** Of a time that the clock shows twice, the file's direction tells which row is which. */
    private long[] instants(long[] walls, long interval, ZoneId zone) {
        long rises = IntStream.range(1, walls.length)
                .filter(i -> walls[i] >= walls[i - 1])
                .count();
        boolean descending = 2 * rises < walls.length - 1;
        Set<Long> shownOnce = new HashSet<>();
        long[] instants = new long[walls.length];
        for (int step = 0; step < walls.length; step++) {
            int i = descending ? walls.length - 1 - step : step;
            CountEntry entry = entries.get(i);
            if (entry.offset() != Timestamp.NONE) {
                instants[i] = walls[i] - entry.offset();
                continue;
            }
            LocalDateTime local = WallClocks.local(walls[i]);
            List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
            if (!offsets.isEmpty()) {
                instants[i] = walls[i]
                        - offsets.get(offsets.size() > 1 && !shownOnce.add(walls[i]) ? 1 : 0)
                                .getTotalSeconds();
            } else if (interval > Timestamp.HOUR) {
                // An interval longer than the missing hour only starts late.
                instants[i] = local.atZone(zone).toEpochSecond();
            } else if (entry.count() > 0) {
                throw sheet.fault(
                        entry.line(),
                        NoteWording.time(walls[i]) + " has a count of " + entry.count() + ", but clocks in " + zone
                                + " skip that time, so the file keeps another clock");
            } else {
                instants[i] = Long.MIN_VALUE;
                sheet.skip();
            }
        }
        return instants;
    }

    private ArrivalCounts collect(RowPlacement placed, Supplier<@Nullable String> repeatAdvice, List<String> remarks) {
        int[] order = placed.order;
        long interval = placed.interval;
        ZoneId zone = placed.zone;
        long[] starts = new long[order.length];
        long[] counts = new long[order.length];
        int size = 0;
        for (int k = 0; k < order.length; k++) {
            CountEntry entry = entries.get(order[k]);
            long start = placed.instants[order[k]];
            if (size == 0 || starts[size - 1] != start) {
                starts[size] = start;
                counts[size++] = entry.count();
            } else if (options.addRepeats()) {
                counts[size - 1] = counts[size - 1] == SampledRows.GAP || entry.count() == SampledRows.GAP
                        ? SampledRows.GAP
                        : counts[size - 1] + entry.count();
            } else {
                throw repeated(placed, k, repeatAdvice.get());
            }
        }
        // The largest file has no room for both its rows and the result.
        entries.clear();
        LongStream.Builder keptStarts = LongStream.builder();
        LongStream.Builder keptCounts = LongStream.builder();
        long absent = 0;
        for (int i = 0; i < size; i++) {
            boolean sameDay = i > 0
                    && (interval >= Timestamp.DAY
                            || WallClocks.wall(starts[i], zone) / Timestamp.DAY
                                    == WallClocks.wall(starts[i - 1], zone) / Timestamp.DAY);
            for (long start = sameDay ? starts[i - 1] + interval : starts[i];
                    start + interval / 2 < starts[i];
                    start += interval) {
                absent++;
                if (options.fillZeros()) {
                    keptStarts.add(start);
                    keptCounts.add(0);
                }
            }
            if (counts[i] != SampledRows.GAP) {
                keptStarts.add(starts[i]);
                keptCounts.add(counts[i]);
            }
        }
        long empty = Arrays.stream(counts, 0, size)
                .filter(count -> count == SampledRows.GAP)
                .count();
        if (empty == size) {
            throw sheet.fault("every count is empty");
        } else if (empty > 0) {
            remarks.add(NoteWording.count(empty, "empty count") + " left out");
        }
        if (absent > 0 && options.fillZeros()) {
            remarks.add(NoteWording.count(absent, "missing interval") + " counted as zero");
        } else if (absent > 0
                && Arrays.stream(counts, 0, size)
                                .filter(count -> count != SampledRows.GAP)
                                .min()
                                .orElseThrow()
                        == 1) {
            remarks.add("no count is zero; if the export leaves out intervals without calls, give --fill-zeros");
        }
        return ArrivalCounts.of(
                Duration.ofSeconds(interval),
                zone,
                keptStarts.build().toArray(),
                keptCounts.build().toArray());
    }
}
