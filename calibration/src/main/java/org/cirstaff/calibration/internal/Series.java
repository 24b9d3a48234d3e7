package org.cirstaff.calibration.internal;

import java.util.Arrays;

/** Counts beside their means, in intervals of one length with gaps between some. Time is in hours. */
public final class Series {
    /** An interval whose mean is a smaller share of the average is as good as closed: one stray call would swamp it. */
    private static final double NEARLY_CLOSED = 0.02;

    public final int size;
    public final double interval;
    public final double[] count;
    public final double[] expected;

    /** The time between the end of the interval before and the start of this one. */
    public final double[] gap;

    /** The average of {@link #expected}, per hour. */
    public final double meanRate;

    private Series(int size, double interval, double[] count, double[] expected, double[] gap) {
        this.size = size;
        this.interval = interval;
        this.count = Arrays.copyOf(count, size);
        this.expected = Arrays.copyOf(expected, size);
        this.gap = Arrays.copyOf(gap, size);
        meanRate = Arrays.stream(this.expected).sum() / (size * interval);
    }

    /** The open intervals; starts and the interval are in seconds. */
    static Series of(long[] start, long interval, double[] counts, double[] means) {
        double least = NEARLY_CLOSED
                * Arrays.stream(means).filter(mean -> mean > 0).average().orElse(0);
        double[] count = new double[start.length];
        double[] expected = new double[start.length];
        double[] gap = new double[start.length];
        int size = 0;
        long end = 0;
        for (int i = 0; i < start.length; i++) {
            if (means[i] > least) {
                gap[size] = size == 0 ? 0 : Math.max(0, start[i] - end) / 3600.0;
                count[size] = counts[i];
                expected[size++] = means[i];
                end = start[i] + interval;
            }
        }
        return new Series(size, interval / 3600.0, count, expected, gap);
    }

    /** Sums of this many adjoining intervals. What is left over before a gap joins the gap. */
    Series merged(int factor) {
        double[] counts = new double[size / factor + 1];
        double[] means = new double[counts.length];
        double[] gaps = new double[counts.length];
        int done = 0;
        int filled = 0;
        for (int i = 0; i < size; i++) {
            if (gap[i] > 0) {
                gaps[done] += gap[i] + filled * interval;
                counts[done] = 0;
                means[done] = 0;
                filled = 0;
            }
            counts[done] += count[i];
            means[done] += expected[i];
            if (++filled == factor) {
                filled = 0;
                done++;
            }
        }
        return new Series(done, factor * interval, counts, means, gaps);
    }

    /** Hours from the first start to the last end. */
    double span() {
        return size * interval + Arrays.stream(gap).sum();
    }

    /** The departure of a count from its mean, in Poisson standard deviations. */
    double residual(int i) {
        return (count[i] - expected[i]) / Math.sqrt(expected[i]);
    }

    /** The mean squared residual: variance over mean. */
    double meanSquare() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += residual(i) * residual(i);
        }
        return sum / size;
    }
}
