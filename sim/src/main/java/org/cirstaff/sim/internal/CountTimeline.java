package org.cirstaff.sim.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.solver.Checks;

/** Recorded counts, each with the time that it covers. */
public final class CountTimeline {
    /** A space between counts that is this small against their length is rounding, not a gap. */
    private static final double ROUNDING = 1e-6;

    /** The part of count number {@code count} that has one staffing level. */
    public record Piece(int count, double start, double end, int servers) {}

    final double[] starts;
    final double[] ends;
    final long[] counts;

    public CountTimeline(double interval, double[] starts, long[] counts) {
        Checks.positive("interval", interval);
        if (starts.length == 0 || starts.length != counts.length) {
            throw new IllegalArgumentException("a replay needs one start for each count, and at least one count");
        }
        this.starts = starts.clone();
        this.counts = counts.clone();
        ends = new double[starts.length];
        for (int i = 0; i < starts.length; i++) {
            Checks.nonNegative("a count", (double) counts[i]);
            double end = Checks.nonNegative("a count's start", starts[i]) + interval;
            ends[i] = i + 1 < starts.length && starts[i + 1] < end + ROUNDING * interval ? starts[i + 1] : end;
            Checks.require(ends[i] > starts[i], "each count's end", "after its start", ends[i]);
        }
    }

    public int size() {
        return starts.length;
    }

    public double end() {
        return ends[ends.length - 1];
    }

    public double arrivals() {
        return Arrays.stream(counts).asDoubleStream().sum();
    }

    /** The counts' intervals, cut wherever a shift ends. */
    public List<Piece> cut(StaffingSteps shifts) {
        List<Piece> pieces = new ArrayList<>();
        long shift = 0;
        for (int i = 0; i < starts.length; i++) {
            for (double from = starts[i]; from < ends[i]; ) {
                while (shifts.start(shift + 1) <= from) {
                    shift++;
                }
                double to = Math.min(ends[i], shifts.start(shift + 1));
                pieces.add(new Piece(i, from, to, shifts.servers(shift)));
                from = to;
            }
        }
        return pieces;
    }
}
