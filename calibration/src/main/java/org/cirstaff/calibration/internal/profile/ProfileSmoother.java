package org.cirstaff.calibration.internal.profile;

import java.util.Arrays;

/**
 * One candidate profile: a constant, times a shape over the day, times each weekday's departure from that shape. Each
 * factor is a ratio of kernel-smoothed arrivals to what the factors before it predict.
 *
 * @param daily the kernel's standard deviation in seconds for the shared shape; {@link #OFF} for no shape
 * @param weekly the same for the weekdays' departures; infinite for one level a weekday
 */
public record ProfileSmoother(double daily, double weekly) {
    public static final double OFF = -1;

    /** The mean count of an interval in each cell, from each cell's total arrivals and number of intervals. */
    double[] estimate(WeekCells cells, double[] arrivals, double[] intervals) {
        double[] mean = new double[cells.size];
        Arrays.fill(
                mean,
                Arrays.stream(arrivals).sum()
                        / Math.max(1, Arrays.stream(intervals).sum()));
        // A second pass puts back most of what the first smooths off peaks and ramps.
        for (int pass = 0; daily != OFF && pass < 2; pass++) {
            correct(cells, 0, cells.size, daily, arrivals, intervals, mean);
        }
        for (int midnight = 0; weekly != OFF && midnight < cells.size; midnight += cells.perDay) {
            correct(cells, midnight, midnight + cells.perDay, weekly, arrivals, intervals, mean);
        }
        return mean;
    }

    private static void correct(
            WeekCells cells, int from, int to, double width, double[] arrivals, double[] intervals, double[] mean) {
        int slots = cells.perDay;
        double[] found = new double[slots];
        double[] predicted = new double[slots];
        for (int cell = from; cell < to; cell++) {
            found[cell % slots] += arrivals[cell];
            predicted[cell % slots] += mean[cell] * intervals[cell];
        }
        int reach = (int) Math.min(slots - 1, Math.ceil(4 * width / cells.seconds));
        double[] kernel = new double[reach + 1];
        for (int k = 0; k <= reach; k++) {
            kernel[k] = k == 0 ? 1 : Math.exp(-Math.pow(k * cells.seconds / width, 2) / 2);
        }
        for (int slot = 0; slot < slots; slot++) {
            double above = 0;
            double below = 0;
            for (int other = Math.max(0, slot - reach); other <= Math.min(slots - 1, slot + reach); other++) {
                above += kernel[Math.abs(other - slot)] * found[other];
                below += kernel[Math.abs(other - slot)] * predicted[other];
            }
            for (int cell = from + slot; below > 0 && cell < to; cell += slots) {
                // An open cell keeps a positive mean even if it has seen no arrival yet.
                mean[cell] *= Math.max(above, Math.min(below, 0.5)) / below;
            }
        }
    }
}
