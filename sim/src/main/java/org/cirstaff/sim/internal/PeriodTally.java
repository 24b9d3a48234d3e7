package org.cirstaff.sim.internal;

import java.util.Arrays;

/** What one replication met in one period. */
public final class PeriodTally {
    public long arrivals;
    public long delayed;
    public long late;
    public long answeredInTime;
    public long abandoned;
    public long shortAbandons;
    public long blocked;
    public double waiting;
    public double work;
    public double allBusyTime;
    public double time;
    public double staffedTime;

    /** Entry i counts the offered waits that exceed exactly i of the thresholds. */
    public final long[] histogram;

    private final double[] thresholds;

    PeriodTally(double[] thresholds) {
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
