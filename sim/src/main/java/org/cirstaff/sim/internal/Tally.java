package org.cirstaff.sim.internal;

import java.util.Arrays;

/** What one replication met in one period. */
public final class Tally {
    long arrivals;
    long delayed;
    long late;
    long answeredInTime;
    long abandoned;
    double waiting;
    double work;
    double allBusyTime;
    double time;
    double staffedTime;

    /** Entry i counts the offered waits that exceed exactly i of the thresholds. */
    final long[] histogram;

    private final double[] thresholds;

    Tally(double[] thresholds) {
        this.thresholds = thresholds;
        histogram = new long[thresholds.length + 1];
    }

    void offered(double wait) {
        if (thresholds.length > 0) {
            int found = Arrays.binarySearch(thresholds, wait);
            histogram[found >= 0 ? found : -found - 1]++;
        }
    }
}
