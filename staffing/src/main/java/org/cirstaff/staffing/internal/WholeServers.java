package org.cirstaff.staffing.internal;

import org.cirstaff.solver.Checks;

/** Whole numbers of servers from real ones. */
public final class WholeServers {
    /** The largest level that is answered. Past it, doubles no longer tell neighbouring levels apart reliably. */
    public static final double MAX = 1e12;

    /** Sixteen units in the last place: more than a few roundings, and far less than any real difference. */
    private static final double NOISE = 0x1p-48;

    private WholeServers() {}

    /** ⌈value⌉, where a value within rounding noise of a whole number is that number. Terms of this size made it. */
    public static long ceiling(double value, double size) {
        if (!(value <= MAX)) {
            throw new IllegalArgumentException(
                    "the level would be " + Checks.show(value) + " servers; the limit is " + Checks.show(MAX));
        }
        return (long) Math.ceil(value - NOISE * size);
    }

    /** The least level that exceeds this load by more than rounding noise. */
    public static long above(double load) {
        return (long) Math.floor(load * (1 + NOISE)) + 1;
    }
}
