package org.cirstaff.io.internal.arrivals;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.io.options.ArrivalOptions;

/** Counts a call log into intervals. Memory grows with the days of the log, not with its calls. */
final class CallBins {
    /** Short enough to show the rate's motion, and a divisor of every usual planning interval. */
    private static final int DEFAULT_BIN = 5 * Timestamp.MINUTE;
    /** Every offset is a multiple of this, so cells that divide it survive any conversion whole. */
    private static final int QUARTER = 15 * Timestamp.MINUTE;
    /** An edge interval is partial if its stretch without calls should have held this many: a chance of e⁻¹⁰. */
    private static final int MISSED_CALLS = 10;
    /** The same where the log stops in mid-day, since the rest of that day is forecast from its last intervals. */
    private static final int MISSED_IN_MID_DAY = 3;
    /** Fewer calls than this may all fall on round times by chance. */
    private static final int FEWEST_ROUNDED = 20;
    /** Up to this share of calls without a time, leaving them out moves the rate less than a week's noise does. */
    private static final double MOST_UNTIMED = 0.02;
    /** A heap away from midnight may be real, as at opening time, and is worth a remark from this share on. */
    private static final double NOTABLE_HEAP = 0.05;
    /** The cells held in memory, at four bytes each: 64 MB. */
    private static final long MOST_CELLS = 8L * DateRegister.MOST_INTERVALS;

    /** The calls of one written date at one offset. */
    private static final class CallsOfDay {
        final int date;
        final int offset;
        final int[] cells;
        final long[] lineOfHour = new long[25];
        int first = Timestamp.DAY;
        int last;
        /** Held apart until the whole log shows whether 00:00:00 is a time or stands for none. */
        int atMidnight;

        CallsOfDay(int date, int offset, int cells) {
            this.date = date;
            this.offset = offset;
            this.cells = new int[cells];
        }
    }

    private final SampledRows sheet;
    private final DateRegister dates;
    private final ArrivalOptions options;
    private final int bin;
    private final int cell;
    private final Map<Long, CallsOfDay> days = new LinkedHashMap<>();
    private final CallsBySecond tally = new CallsBySecond();
    private int finest;

    CallBins(SampledRows sheet, DateRegister dates, ArrivalOptions options) {
        this.sheet = sheet;
        this.dates = dates;
        this.options = options;
        bin = options.bin() == null ? DEFAULT_BIN : (int) options.bin().toSeconds();
        cell = gcd(bin, QUARTER);
    }

    void add(int date, Timestamp stamp, long line) {
        long key = (long) stamp.offset() << 32 | date;
        CallsOfDay day = days.get(key);
        if (day == null) {
            if ((long) days.size() * (Timestamp.DAY / cell) > MOST_CELLS) {
                throw sheet.fault(
                        line,
                        "the log has too many days for intervals of " + NoteWording.length(bin)
                                + (options.bin() == null ? "; give a longer --bin" : "; they must be longer"));
            }
            day = new CallsOfDay(date, stamp.offset(), Timestamp.DAY / cell + 1);
            days.put(key, day);
        }
        int second = stamp.second();
        tally.add(second);
        day.lineOfHour[second / Timestamp.HOUR] = line;
        if (second == 0) {
            day.atMidnight++;
            return;
        }
        day.cells[second / cell]++;
        day.first = Math.min(day.first, second);
        day.last = Math.max(day.last, second);
        finest = finest == 1 ? 1 : gcd(second, finest);
    }

    ArrivalCounts finish(long calls, TimeColumns when, List<String> remarks) {
        long[] epochDays = dates.resolve();
        settleHeaps(calls, when, remarks);
        int step = step(calls, remarks);
        dates.checkIntervals(epochDays, step);
        long[] edges = days.values().stream()
                .flatMapToLong(day ->
                        LongStream.of(day.first, day.last).map(second -> epochDays[day.date] * Timestamp.DAY + second))
                .toArray();
        int[] offsets = days.values().stream()
                .flatMapToInt(day -> IntStream.of(day.offset, day.offset))
                .toArray();
        ZoneId zone = WallClocks.choose(edges, offsets, options, sheet, remarks);

        Map<LocalDate, DayIntervals> byDate = new TreeMap<>();
        for (CallsOfDay day : days.values()) {
            for (int i = 0; i < day.cells.length; i++) {
                if (day.cells[i] > 0) {
                    long wall = epochDays[day.date] * Timestamp.DAY + (long) i * cell;
                    if (day.offset == Timestamp.NONE
                            && zone.getRules()
                                    .getValidOffsets(WallClocks.local(wall))
                                    .isEmpty()) {
                        throw sheet.fault(
                                day.lineOfHour[i * cell / Timestamp.HOUR],
                                "there is a call near " + NoteWording.time(wall) + ", but clocks in " + zone
                                        + " skip that time, so the file keeps another clock");
                    }
                    long instant = instant(wall, day.offset, zone);
                    byDate.computeIfAbsent(
                                    LocalDate.ofInstant(Instant.ofEpochSecond(instant), zone),
                                    date -> DayIntervals.of(date, step, zone))
                            .add(instant, day.cells[i]);
                }
            }
        }
        long[] starts = byDate.values().stream()
                .flatMapToLong(day -> Arrays.stream(day.starts))
                .toArray();
        long[] counts = byDate.values().stream()
                .flatMapToLong(day -> Arrays.stream(day.counts))
                .toArray();
        long[] instants = IntStream.range(0, edges.length)
                .mapToLong(i -> instant(edges[i], offsets[i], zone))
                .sorted()
                .toArray();
        BitSet kept = covered(starts, counts, instants[0], instants[instants.length - 1], step, remarks);
        if (step <= Timestamp.HOUR && Arrays.stream(offsets).anyMatch(offset -> offset == Timestamp.NONE)) {
            int before = kept.cardinality();
            IntStream.range(0, starts.length)
                    .filter(i -> zone.getRules()
                                    .getValidOffsets(WallClocks.local(WallClocks.wall(starts[i], zone)))
                                    .size()
                            > 1)
                    .forEach(kept::clear);
            if (kept.cardinality() < before) {
                remarks.add("the hour that the clocks repeat is left out, since its calls cannot be told apart");
            }
        }
        return ArrivalCounts.of(
                Duration.ofSeconds(step),
                zone,
                kept.stream().mapToLong(i -> starts[i]).toArray(),
                kept.stream().mapToLong(i -> counts[i]).toArray());
    }

    /** Counts the calls at midnight, unless they are so many that 00:00:00 must stand for an unknown time. */
    private void settleHeaps(long calls, TimeColumns when, List<String> remarks) {
        int rounding = gcd(finest, Timestamp.DAY);
        int busiest = tally.busiest();
        if (busiest > 0
                && tally.at(busiest) >= NOTABLE_HEAP * calls
                && rounding < DEFAULT_BIN
                && tally.isHeap(busiest, rounding)) {
            remarks.add(
                    NoteWording.count(tally.at(busiest), "call") + " share the time " + LocalTime.ofSecondOfDay(busiest)
                            + ", which may be a placeholder, and are counted" + when.alternatives());
        }
        if (!tally.isHeap(0, rounding)) {
            for (CallsOfDay day : days.values()) {
                day.cells[0] += day.atMidnight;
                day.first = day.atMidnight > 0 ? 0 : day.first;
            }
            return;
        }
        String finding = tally.at(0) + " of " + NoteWording.count(calls, "call")
                + " have the time 00:00:00, which must stand for an unknown time";
        if (options.timeColumn() == null && tally.at(0) > MOST_UNTIMED * calls) {
            List<SampledColumn> columns = when.columns();
            throw sheet.fault(finding + when.alternatives() + "; to count only the others, give --time-column "
                    + NoteWording.argument(columns.get(columns.size() - 1).name()));
        }
        remarks.add(finding + ", and are left out" + when.alternatives());
        days.values().removeIf(day -> day.first > day.last);
    }

    /** Times rounded to half hours would make spikes and zeros in any shorter interval. */
    private int step(long calls, List<String> remarks) {
        int rounding = gcd(finest, Timestamp.DAY);
        if (calls < FEWEST_ROUNDED || bin % rounding == 0) {
            return bin;
        } else if (options.bin() != null) {
            throw sheet.fault(
                    "the times are all multiples of " + NoteWording.length(rounding) + ", so --bin must be one too");
        }
        remarks.add("the times are rounded to " + NoteWording.length(rounding));
        return bin / gcd(bin, rounding) * rounding;
    }

    /** The intervals from the first call's to the last call's, less either of these if the log began or ended within it. */
    private BitSet covered(
            long[] starts, long[] counts, long firstCall, long lastCall, int step, List<String> remarks) {
        int from = DayIntervals.holding(starts, firstCall);
        int to = DayIntervals.holding(starts, lastCall);
        BitSet kept = new BitSet();
        kept.set(from, to + 1);
        if (to - from >= 2) {
            kept.set(from, counts[from + 1] * (firstCall - starts[from]) < (long) MISSED_CALLS * step);
            int missed = stopsInMidDay(starts, counts, to) ? MISSED_IN_MID_DAY : MISSED_CALLS;
            kept.set(
                    to,
                    counts[to - 1] * (starts[to] + step - lastCall - gcd(finest, Timestamp.DAY))
                            < (long) missed * step);
        }
        long lost = (kept.get(from) ? 0 : counts[from]) + (kept.get(to) ? 0 : counts[to]);
        if (lost > 0) {
            remarks.add(NoteWording.count(lost, "call") + " left out where the log begins or ends within an interval");
        }
        return kept;
    }

    /** Whether calls went on, a week earlier, in the hours after this interval. Those listed after it end its day. */
    private static boolean stopsInMidDay(long[] starts, long[] counts, int last) {
        long week = 7L * Timestamp.DAY;
        return IntStream.range(0, last)
                        .filter(i -> starts[i] + week > starts[last] && starts[i] + week <= starts[starts.length - 1])
                        .mapToLong(i -> counts[i])
                        .sum()
                >= MISSED_CALLS;
    }

    private static long instant(long wall, int offset, ZoneId zone) {
        return offset == Timestamp.NONE ? WallClocks.local(wall).atZone(zone).toEpochSecond() : wall - offset;
    }

    private static int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }
}
