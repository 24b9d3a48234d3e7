package org.cirstaff.calibration.internal;

import java.util.Arrays;
import org.cirstaff.calibration.internal.profile.CalendarCounts;

/** Counts beside their means, in intervals of one length with gaps between some. Time is in hours. */
public final class CountSeries {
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

    private CountSeries(double interval, double[] count, double[] expected, double[] gap) {
        size = count.length;
        this.interval = interval;
        this.count = count;
        this.expected = expected;
        this.gap = gap;
        meanRate = Arrays.stream(this.expected).sum() / (size * interval);
    }

    /** The open intervals, with their means scaled to the counts' total. */
    public static CountSeries of(CalendarCounts history, double[] means) {
        double least = NEARLY_CLOSED
                * Arrays.stream(means).filter(mean -> mean > 0).average().orElse(0);
        int open = (int) Arrays.stream(means).filter(mean -> mean > least).count();
        double[] count = open == means.length ? history.count : new double[open];
        double[] expected = new double[open];
        double[] gap = new double[open];
        int size = 0;
        long end = 0;
        for (int i = 0; i < means.length; i++) {
            if (means[i] > least) {
                gap[size] = size == 0 ? 0 : Math.max(0, history.start[i] - end) / 3600.0;
                count[size] = history.count[i];
                expected[size++] = means[i];
                end = history.start[i] + history.interval;
            }
        }
        double level = Arrays.stream(count).sum() / Arrays.stream(expected).sum();
        Arrays.setAll(expected, i -> level * expected[i]);
        return new CountSeries(history.interval / 3600.0, count, expected, gap);
    }

    /** Sums of this many adjoining intervals. What is left over before a gap joins the gap. */
    public CountSeries merged(int factor) {
        if (factor == 1) {
            return this;
        }
        int sums = 0;
        for (int i = 0, run = 0; i < size; i++) {
            run = gap[i] > 0 ? 1 : run + 1;
            sums += run % factor == 0 ? 1 : 0;
        }
        double[] counts = new double[sums];
        double[] means = new double[sums];
        double[] gaps = new double[sums];
        for (int i = 0, done = 0, filled = 0; done < sums; i++) {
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
        return new CountSeries(factor * interval, counts, means, gaps);
    }

    /** Summed in pairs until at most this many intervals are left, or gaps would waste a third of them. */
    public CountSeries coarsenedTo(int most) {
        CountSeries series = this;
        while (series.size > most) {
            CountSeries pairs = series.merged(2);
            if (pairs.size <= series.size / 3) {
                break;
            }
            series = pairs;
        }
        return series;
    }

    /** Hours from the first start to the last end. */
    public double span() {
        return size * interval + Arrays.stream(gap).sum();
    }

    /** The departure of a count from its mean, in Poisson standard deviations. */
    public double residual(int i) {
        return (count[i] - expected[i]) / Math.sqrt(expected[i]);
    }

    /** The mean squared residual: variance over mean. */
    public double meanSquare() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += residual(i) * residual(i);
        }
        return sum / size;
    }
}
