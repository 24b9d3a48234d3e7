package org.cirstaff.calibration.internal.forecast;

import java.util.Arrays;

/** One day's counts by cell, and how much of each cell they cover: 0 where there are none, 2 in a repeated hour. */
public final class DayCounts {
    final double[] count;
    final double[] covered;

    public DayCounts(DayClock clock) {
        count = new double[clock.cells()];
        covered = new double[count.length];
    }

    public void add(int cell, long arrivals, double share) {
        count[cell] += (double) arrivals;
        covered[cell] += share;
    }

    double total() {
        return Arrays.stream(count).sum();
    }

    /** What a profile gives the covered part of the cells from one to before another. */
    double expected(double[] profile, int from, int to) {
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            sum += profile[cell] * covered[cell];
        }
        return sum;
    }

    double expected(double[] profile) {
        return expected(profile, 0, count.length);
    }
}
