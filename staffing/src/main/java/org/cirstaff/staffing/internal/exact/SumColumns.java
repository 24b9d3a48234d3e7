package org.cirstaff.staffing.internal.exact;

/** The columns of a {@link LevelSweep}. The levels below s need the first two alone. */
final class SumColumns {
    static final int TOTAL = 0;

    /** Time and arrivals near the edges of the {@link LevelWindow}. */
    static final int EDGE = 1;

    static final int BELOW_SERVERS = 2;
    static final int DELAYED = 2;
    static final int QUEUE = 3;

    /** Arrivals who find every place taken. They are among the delayed, and in none of the later columns. */
    static final int BLOCKED = 4;

    private SumColumns() {}

    /** Arrivals whose wait would exceed threshold number i. */
    static int late(int i) {
        return 5 + 2 * i;
    }

    /** Arrivals who wait and are answered within threshold number i. */
    static int answered(int i) {
        return 6 + 2 * i;
    }

    /** The inverse of {@link #count}. */
    static int thresholds(int columns) {
        return (columns - late(0)) / 2;
    }

    static int count(int thresholds) {
        return late(thresholds);
    }
}
