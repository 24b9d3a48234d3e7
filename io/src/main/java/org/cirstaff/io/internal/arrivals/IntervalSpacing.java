package org.cirstaff.io.internal.arrivals;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Finds the length of the intervals from their times, and the rows that do not keep to it. */
final class IntervalSpacing {
    /** So many equal, longer steps in a row are a change of interval, not chance gaps. */
    private static final int LONGEST_RUN = 16;
    /** A shorter step is the interval, and no slip, if it occurs more often than this and makes up {@link #FINER_SHARE}. */
    private static final int MOST_SLIPS = 4;

    private static final double FINER_SHARE = 0.2;

    private IntervalSpacing() {}

    /** The commonest step, or a divisor of it that is too common to be a slip, as in a file with many gaps. */
    static long interval(long[] walls, SampledRows sheet) {
        long[] sorted = walls.clone();
        Arrays.sort(sorted);
        long[] steps = IntStream.range(1, sorted.length)
                .mapToLong(i -> sorted[i] - sorted[i - 1])
                .filter(step -> step > 0)
                .toArray();
        if (steps.length == 0) {
            throw sheet.fault("every row has the same time, so the length of an interval is unknown");
        }
        long common = CommonestValue.of(Arrays.stream(steps)).value();
        CommonestValue finer =
                CommonestValue.of(Arrays.stream(steps).filter(step -> step < common && common % step == 0));
        long uses = Arrays.stream(steps).filter(step -> step == finer.value()).count();
        long interval = uses > MOST_SLIPS && uses > FINER_SHARE * steps.length ? finer.value() : common;
        if (interval > Timestamp.DAY) {
            throw sheet.fault(
                    "the rows are " + NoteWording.length(interval) + " apart, but an interval may last a day at most");
        }
        return interval;
    }

    /**
     * A row is in place if it keeps step on the clock as written, on the zone's clock or in elapsed time; which of these
     * holds across a change of clocks depends on the system that wrote it.
     *
     * @param order the rows, earliest first
     */
    static void check(
            int[] order,
            long[] walls,
            long[] instants,
            long interval,
            ZoneId zone,
            IntToLongFunction line,
            SampledRows sheet) {
        List<IntToLongFunction> clocks =
                List.of(i -> walls[i], i -> instants[i], i -> WallClocks.wall(instants[i], zone));
        long[] phases = clocks.stream()
                .mapToLong(clock -> CommonestValue.of(
                                Arrays.stream(order).mapToLong(i -> clock.applyAsLong(i) % interval))
                        .value())
                .toArray();
        int run = 0;
        long previous = 0;
        for (int k = 0; k < order.length; k++) {
            int row = order[k];
            if (walls[row] % interval != phases[0]
                    && clocks.get(1).applyAsLong(row) % interval != phases[1]
                    && clocks.get(2).applyAsLong(row) % interval != phases[2]) {
                throw sheet.fault(
                        line.applyAsLong(row),
                        NoteWording.time(walls[row]) + " is off the grid of the other rows, which are "
                                + NoteWording.length(interval) + " apart");
            }
            long step = k == 0 ? 0 : walls[row] - walls[order[k - 1]];
            if (step > 0) {
                run = step == previous ? run + 1 : 1;
                previous = step;
            }
            if (run == LONGEST_RUN && step > interval && step < Timestamp.DAY) {
                throw sheet.fault(
                        line.applyAsLong(row),
                        "the rows up to " + NoteWording.time(walls[row]) + " are " + NoteWording.length(step)
                                + " apart and others " + NoteWording.length(interval)
                                + "; all intervals must be of one length");
            }
        }
    }
}
