package org.cirstaff.cli.internal.command.simulate;

import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.output.Precision;
import org.jspecify.annotations.Nullable;

/** A simulation's horizon, cut into equal parts. */
public record HorizonIntervals(double length, long count) {
    static final long MOST_ROWS = 100_000_000;

    private static final double HALF_HOUR = 0.5;
    private static final int DEFAULT_COUNT = 100;

    /** Without a given length, counts with timestamps come by the half hour. */
    static HorizonIntervals of(double horizon, @Nullable Time given, boolean stamped) {
        double length = given != null ? given.value() : stamped ? HALF_HOUR : horizon / DEFAULT_COUNT;
        double count = horizon / length;
        if (!(count <= MOST_ROWS)) {
            throw new UsageException("the horizon holds more than the limit of " + MOST_ROWS + " intervals");
        } else if (count < 0.5 || !isWhole(count)) {
            throw new UsageException("the horizon must hold a whole number of intervals, not "
                    + Precision.FULL.value(count) + "; change --horizon or --interval");
        }
        return new HorizonIntervals(length, Math.round(count));
    }

    /** Allows for the rounding of decimal times and of conversions between units. */
    public static boolean isWhole(double value) {
        return Math.abs(value - Math.rint(value)) <= 1e-10 * value;
    }
}
