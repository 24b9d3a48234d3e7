package org.cirstaff.calibration.internal.profile;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * Judges smoothers by how well they predict days that they have not seen. Whole weeks are held out, or whole days when
 * there are few, because neighbouring intervals share their surges.
 */
final class CrossValidation {
    private static final int MOST_FOLDS = 12;

    private final History history;
    private final Cells cells;
    private final int[] fold;
    private final double[][] arrivals;
    private final double[][] intervals;
    private final int days;
    private final boolean byWeek;

    CrossValidation(History history, Cells cells) {
        this.history = history;
        this.cells = cells;
        int[] dayNumber = new int[history.size];
        for (int i = 1; i < history.size; i++) {
            dayNumber[i] = dayNumber[i - 1] + (history.day[i] == history.day[i - 1] ? 0 : 1);
        }
        days = dayNumber[history.size - 1] + 1;
        long lastDay = history.day[history.size - 1] - history.day[0];
        byWeek = lastDay >= 11;
        int folds = (int) Math.min(MOST_FOLDS, byWeek ? lastDay / 7 + 1 : days);
        fold = new int[history.size];
        // Row f holds everything outside fold f, and the last row holds everything.
        arrivals = new double[folds + 1][cells.size];
        intervals = new double[folds + 1][cells.size];
        for (int i = 0; i < history.size; i++) {
            fold[i] = Math.floorMod(byWeek ? (history.day[i] - history.day[0]) / 7 : dayNumber[i], folds);
            for (int f = 0; cells.open[cells.of[i]] && f <= folds; f++) {
                if (f != fold[i] || folds == 1) {
                    arrivals[f][cells.of[i]] += history.count[i];
                    intervals[f][cells.of[i]]++;
                }
            }
        }
    }

    boolean canJudgeDays() {
        return days >= 2;
    }

    boolean canJudgeWeekdays() {
        return byWeek;
    }

    /** The mean count of an interval in each cell, from all the data. */
    double[] estimate(Smoother smoother) {
        return smoother.estimate(cells, arrivals[arrivals.length - 1], intervals[arrivals.length - 1]);
    }

    /** The mean count of each interval, predicted without its own fold. */
    double[] heldOut(Smoother smoother) {
        double[][] means = new double[arrivals.length - 1][];
        Arrays.setAll(means, f -> smoother.estimate(cells, arrivals[f], intervals[f]));
        double[] predicted = new double[history.size];
        Arrays.setAll(predicted, i -> means[fold[i]][cells.of[i]]);
        return predicted;
    }

    /** Each day's Poisson loss, up to terms that are the same for every smoother. */
    double[] losses(Smoother smoother) {
        double[] predicted = heldOut(smoother);
        double[] losses = new double[days];
        int day = 0;
        for (int i = 0; i < history.size; i++) {
            day += i > 0 && history.day[i] != history.day[i - 1] ? 1 : 0;
            if (cells.open[cells.of[i]]) {
                losses[day] += predicted[i] - history.count[i] * Math.log(predicted[i] + 1e-9);
            }
        }
        return losses;
    }

    /** By how many standard errors, over days, the second losses are below the first. */
    static double advantage(double[] simple, double[] richer) {
        SummaryStatistics gain = new SummaryStatistics();
        for (int day = 0; day < simple.length; day++) {
            gain.addValue(simple[day] - richer[day]);
        }
        return gain.getMean() / Math.sqrt(gain.getVariance() / gain.getN());
    }
}
