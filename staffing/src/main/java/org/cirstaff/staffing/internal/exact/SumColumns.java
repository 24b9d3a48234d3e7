package org.cirstaff.staffing.internal.exact;

/** The columns of a {@link LevelSweep}. The levels below s need the first two alone. */
final class SumColumns {
    static final int TOTAL = 0;

    /** Time and arrivals near the edges of the {@link LevelWindow}. */
    static final int EDGE = 1;

    static final int BELOW_SERVERS = 2;
    static final int DELAYED = 2;
    static final int QUEUE = 3;

    private SumColumns() {}

    /** Arrivals whose wait would exceed threshold number i. */
    static int late(int i) {
        return 4 + 2 * i;
    }

    /** Arrivals who wait and are answered within threshold number i. */
    static int answered(int i) {
        return 5 + 2 * i;
    }

    static int count(int thresholds) {
        return late(thresholds);
    }
}
