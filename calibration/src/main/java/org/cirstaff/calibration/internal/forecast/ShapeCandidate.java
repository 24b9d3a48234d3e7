package org.cirstaff.calibration.internal.forecast;

import java.util.Arrays;

/** One way to learn the shape of each weekday: a memory, over which sums are kept, and how much to smooth them. */
final class ShapeCandidate {
    /** Kernel widths in seconds for a weekday's departure from the shape that all share. */
    private static final double[] WIDTHS = {0, 900, 2700, 7200, 21_600};

    /** An open cell keeps a positive mean even if it has seen no arrival yet. */
    private static final double LEAST_ARRIVALS = 0.3;

    static final int SMOOTHINGS = WIDTHS.length;

    private final DayClock clock;
    private final double keptPerWeek;
    private final double[][] arrivals;
    private final double[][] exposure;

    ShapeCandidate(DayClock clock, double halfLifeInWeeks) {
        this.clock = clock;
        keptPerWeek = Math.pow(0.5, 1 / halfLifeInWeeks);
        arrivals = new double[7][clock.cells()];
        exposure = new double[7][clock.cells()];
    }

    void age() {
        for (int weekday = 0; weekday < 7; weekday++) {
            for (int cell = 0; cell < clock.cells(); cell++) {
                arrivals[weekday][cell] *= keptPerWeek;
                exposure[weekday][cell] *= keptPerWeek;
            }
        }
    }

    /** A day that would have had {@code size} arrivals in all, had it been covered whole. */
    void learn(int weekday, double[] count, double[] covered, double size, double weight) {
        for (int cell = 0; cell < count.length; cell++) {
            arrivals[weekday][cell] += weight * count[cell];
            exposure[weekday][cell] += weight * size * covered[cell];
        }
    }

    /** By smoothing, weekday and cell: the share of the day's arrivals. */
    double[][][] shapes() {
        double[] shared = new double[clock.cells()];
        Arrays.setAll(shared, cell -> {
            double found = 0;
            double seen = 0;
            for (int weekday = 0; weekday < 7; weekday++) {
                found += arrivals[weekday][cell];
                seen += exposure[weekday][cell];
            }
            return seen > 0 ? Math.max(found, LEAST_ARRIVALS) / seen : 0;
        });
        double[][][] shapes = new double[SMOOTHINGS][7][];
        for (int weekday = 0; weekday < 7; weekday++) {
            double[] predicted = exposure[weekday].clone();
            Arrays.setAll(predicted, cell -> predicted[cell] * shared[cell]);
            for (int k = 0; k < SMOOTHINGS; k++) {
                double[] factor = ratio(arrivals[weekday], predicted, WIDTHS[k] / clock.cellSeconds());
                Arrays.setAll(factor, cell -> factor[cell] * shared[cell]);
                shapes[k][weekday] = factor;
            }
        }
        return shapes;
    }

    /** Arrivals over what was predicted, both smoothed by a Gaussian kernel of this many cells; 1 without evidence. */
    static double[] ratio(double[] found, double[] predicted, double width) {
        int reach = (int) Math.min(found.length - 1, Math.ceil(3 * width));
        double[] kernel = new double[reach + 1];
        Arrays.setAll(kernel, k -> k == 0 ? 1 : Math.exp(-Math.pow(k / width, 2) / 2));
        double[] ratio = new double[found.length];
        for (int cell = 0; cell < ratio.length; cell++) {
            double above = LEAST_ARRIVALS;
            double below = LEAST_ARRIVALS;
            for (int other = Math.max(0, cell - reach); other <= Math.min(ratio.length - 1, cell + reach); other++) {
                above += kernel[Math.abs(other - cell)] * found[other];
                below += kernel[Math.abs(other - cell)] * predicted[other];
            }
            ratio[cell] = above / below;
        }
        return ratio;
    }
}
