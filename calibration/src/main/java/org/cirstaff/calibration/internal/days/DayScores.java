package org.cirstaff.calibration.internal.days;

import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** How far each day's total lies from the level of the days around it. */
public final class DayScores {
    /** Robust standard deviations, on the square-root scale on which a CIR rate is nearly normal. */
    static final double UNUSUAL = 4;

    /** In a very large centre a few percent are many deviations, and still no planner's idea of unusual. */
    private static final double LEAST_DEPARTURE = 0.1;

    private static final double MAD_TO_DEVIATION = 1.4826;

    /** On either side. A median over these follows a step in level, and ignores a closure of up to two weeks. */
    private static final int NEIGHBOURS = 14;

    /** Fewer days than this have no spread to judge by. */
    private static final int LEAST_DAYS = 5;

    private final double[] ratio;
    private final double[] level;
    private final double[] score;

    /** From each day's arrivals, and those that some pattern expects. */
    public DayScores(double[] arrivals, double[] expected) {
        ratio = new double[arrivals.length];
        Arrays.setAll(ratio, d -> expected[d] > 0 ? arrivals[d] / expected[d] : Double.NaN);
        level = runningMedian(ratio);
        double[] roots = new double[ratio.length];
        // On this scale Poisson noise alone has deviation 1.
        Arrays.setAll(roots, d -> 2 * Math.sqrt(expected[d]) * (Math.sqrt(ratio[d]) - Math.sqrt(level[d])));
        double[] sizes =
                Arrays.stream(roots).filter(Double::isFinite).map(Math::abs).toArray();
        double deviation = sizes.length < LEAST_DAYS
                ? Double.POSITIVE_INFINITY
                : Math.max(1, MAD_TO_DEVIATION * new Median().evaluate(sizes));
        score = Arrays.stream(roots)
                .map(root -> Double.isFinite(root) ? root / deviation : 0)
                .toArray();
    }

    /** The median around each day, passing over NaN; 1 where there is nothing else. */
    static double[] runningMedian(double[] values) {
        double[] medians = new double[values.length];
        Arrays.setAll(medians, d -> {
            double[] near = Arrays.stream(
                            values, Math.max(0, d - NEIGHBOURS), Math.min(values.length, d + NEIGHBOURS + 1))
                    .filter(Double::isFinite)
                    .toArray();
            return near.length == 0 ? 1 : new Median().evaluate(near);
        });
        return medians;
    }

    /** The level of the days around this one, over the pattern's. */
    public double level(int day) {
        return level[day];
    }

    /** The day's arrivals over what its neighbours' level would have brought. */
    public double share(int day) {
        return ratio[day] / level[day];
    }

    /** Whether chance does not explain the day's total. */
    public boolean isUnusual(int day) {
        return Math.abs(score[day]) > UNUSUAL && Math.abs(share(day) - 1) > LEAST_DEPARTURE;
    }

    /** The departure in words, such as "32% above the days around it". */
    public String remark(int day) {
        double change = share(day) - 1;
        return Double.isFinite(change)
                ? String.format(
                        Locale.ROOT,
                        "%.0f%% %s the days around it",
                        100 * Math.abs(change),
                        change > 0 ? "above" : "below")
                : "arrivals where the days around it have none";
    }
}
