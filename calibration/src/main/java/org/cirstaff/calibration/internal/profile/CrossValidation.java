package org.cirstaff.calibration.internal.profile;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Judges smoothers by how well they predict days that they have not seen. Whole weeks are held out, or whole days when
 * there are few, because neighbouring intervals share their surges.
 */
public final class CrossValidation {
    private static final int MOST_FOLDS = 12;

    private final CalendarCounts history;
    private final WeekCells cells;
    private final int[] fold;
    private final double[][] arrivals;
    private final double[][] intervals;
    private final int days;
    private final boolean byWeek;

    public CrossValidation(CalendarCounts history, WeekCells cells) {
        this.history = history;
        this.cells = cells;
        days = history.days();
        long lastDay = daysIn(days - 1);
        byWeek = lastDay >= 11;
        int folds = (int) Math.min(MOST_FOLDS, byWeek ? lastDay / 7 + 1 : days);
        fold = new int[days];
        // Row f holds everything outside fold f, and the last row holds everything.
        arrivals = new double[folds + 1][cells.size];
        intervals = new double[folds + 1][cells.size];
        for (int day = 0; day < days; day++) {
            fold[day] = Math.floorMod(byWeek ? daysIn(day) / 7 : day, folds);
            for (int i = history.first(day); i < history.end(day); i++) {
                for (int f = 0; cells.open[cells.of[i]] && f <= folds; f++) {
                    if (f != fold[day] || folds == 1) {
                        arrivals[f][cells.of[i]] += history.count[i];
                        intervals[f][cells.of[i]]++;
                    }
                }
            }
        }
    }

    private long daysIn(int day) {
        return history.date(day).toEpochDay() - history.date(0).toEpochDay();
    }

    public boolean canJudgeDays() {
        return days >= 2;
    }

    public boolean canJudgeWeekdays() {
        return byWeek;
    }

    /** The mean count of an interval in each cell, from all the data. */
    public double[] estimate(ProfileSmoother smoother) {
        return smoother.estimate(cells, arrivals[arrivals.length - 1], intervals[arrivals.length - 1]);
    }

    /** For each day, the mean count of an interval in each cell, predicted without the day's own fold. */
    public IntFunction<double[]> heldOut(ProfileSmoother smoother) {
        double[][] means = new double[arrivals.length - 1][];
        Arrays.setAll(means, f -> smoother.estimate(cells, arrivals[f], intervals[f]));
        return day -> means[fold[day]];
    }

    /** Each day's Poisson loss, up to terms that are the same for every smoother. */
    public double[] losses(ProfileSmoother smoother) {
        IntFunction<double[]> heldOut = heldOut(smoother);
        double[] losses = new double[days];
        for (int day = 0; day < days; day++) {
            double[] predicted = heldOut.apply(day);
            for (int i = history.first(day); i < history.end(day); i++) {
                int cell = cells.of[i];
                if (cells.open[cell]) {
                    losses[day] += predicted[cell] - history.count[i] * Math.log(predicted[cell] + 1e-9);
                }
            }
        }
        return losses;
    }

    /** By how many standard errors, over days, the second losses are below the first. */
    public static double advantage(double[] simple, double[] richer) {
        SummaryStatistics gain = new SummaryStatistics();
        for (int day = 0; day < simple.length; day++) {
            gain.addValue(simple[day] - richer[day]);
        }
        return gain.getMean() / Math.sqrt(gain.getVariance() / gain.getN());
    }
}
