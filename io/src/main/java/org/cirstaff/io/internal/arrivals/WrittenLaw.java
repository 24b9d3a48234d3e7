package org.cirstaff.io.internal.arrivals;

import org.cirstaff.staffing.RateLaw;

/**
 * The law of the rate in a forecast's row. It and {@code calls_sd} say the same thing until somebody edits the file.
 *
 * @param writtenSd what {@code calls_sd} was when the law was written, or NaN. Without it, a changed {@code calls}
 *     could not be told from a changed {@code calls_sd}
 */
record WrittenLaw(RateLaw shape, double writtenSd) {
    /** Figures this close, relatively, are one figure that a spreadsheet has rounded. */
    private static final double ROUNDING = 1e-4;

    /** Whether the row's {@code calls_sd} is neither the one that was written nor the one that the law now implies. */
    boolean isOverruledBy(double callsSd, double impliedSd) {
        return !Double.isNaN(callsSd) && !agree(callsSd, writtenSd) && !agree(callsSd, impliedSd);
    }

    static boolean agree(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.max(one, other);
    }
}
