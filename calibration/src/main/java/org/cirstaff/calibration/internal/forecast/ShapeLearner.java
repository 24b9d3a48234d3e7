package org.cirstaff.calibration.internal.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The shape of each weekday, learnt a week at a time. Candidates with short and long memories, rough and smooth, each
 * with and without the change that all days have lately shared, are averaged by how well they predicted recent weeks.
 * So a large centre gets a fine shape that follows the seasons, and a small one a smooth shape from years.
 */
final class ShapeLearner {
    private static final double[] HALF_LIVES = {5, 13, 52};

    /** How much of the recent shared change is taken over. */
    private static final double[] FOLLOWING = {0, 0.6};

    private static final double RECENT_KEPT_PER_WEEK = 0.55;
    private static final double RECENT_WIDTH_SECONDS = 2400;
    private static final double LOSS_KEPT_PER_WEEK = 0.95;

    /** A candidate's weight falls e-fold for this many blocks' worth of loss. Blocks share their errors, so it is mild. */
    private static final double TEMPERATURE = 20;

    private static final int CANDIDATES = HALF_LIVES.length * ShapeCandidate.SMOOTHINGS * FOLLOWING.length;

    private final DayClock clock;
    private final List<ShapeCandidate> memories;
    private final double[] losses = new double[CANDIDATES];
    private final double[][] recentArrivals;
    private final double[][] recentExposure;
    private double judgedBlocks;
    private List<double[][]> candidates = List.of();

    ShapeLearner(DayClock clock) {
        this.clock = clock;
        memories = Arrays.stream(HALF_LIVES)
                .mapToObj(weeks -> new ShapeCandidate(clock, weeks))
                .toList();
        recentArrivals = new double[7][clock.cells()];
        recentExposure = new double[7][clock.cells()];
    }

    /** Call before the days of a week are learnt. */
    void age() {
        memories.forEach(ShapeCandidate::age);
        Arrays.setAll(losses, k -> LOSS_KEPT_PER_WEEK * losses[k]);
        judgedBlocks *= LOSS_KEPT_PER_WEEK;
        for (double[] sums : Stream.concat(Stream.of(recentArrivals), Stream.of(recentExposure))
                .toList()) {
            Arrays.setAll(sums, cell -> RECENT_KEPT_PER_WEEK * sums[cell]);
        }
    }

    void learn(int weekday, double[] count, double[] covered, double size, double weight) {
        for (int k = 0; k < candidates.size(); k++) {
            losses[k] += deviance(count, covered, candidates.get(k)[weekday]);
        }
        if (!candidates.isEmpty()) {
            judgedBlocks += Arrays.stream(count).map(one -> Math.min(1, one)).sum() / clock.cellsPerBlock();
        }
        memories.forEach(memory -> memory.learn(weekday, count, covered, size, weight));
        for (int cell = 0; cell < count.length; cell++) {
            recentArrivals[weekday][cell] += weight * count[cell];
            recentExposure[weekday][cell] += weight * size * covered[cell];
        }
    }

    /** In squared differences of roots, which the odd stray call does not swamp, given the day's total. */
    private static double deviance(double[] count, double[] covered, double[] shape) {
        double total = 0;
        double expected = 0;
        for (int cell = 0; cell < count.length; cell++) {
            total += count[cell];
            expected += shape[cell] * covered[cell];
        }
        double loss = 0;
        for (int cell = 0; expected > 0 && cell < count.length; cell++) {
            double gap =
                    Math.sqrt(count[cell] + 0.375) - Math.sqrt(shape[cell] * covered[cell] * total / expected + 0.375);
            loss += 4 * gap * gap;
        }
        return loss;
    }

    /** By weekday and cell, a multiple of the share of the day's arrivals. */
    double[][] shapes() {
        candidates = new ArrayList<>();
        for (ShapeCandidate memory : memories) {
            for (double[][] shape : memory.shapes()) {
                double[] change = recentChange(shape);
                for (double share : FOLLOWING) {
                    double[][] followed = new double[7][clock.cells()];
                    for (int weekday = 0; weekday < 7; weekday++) {
                        double[] own = shape[weekday];
                        Arrays.setAll(followed[weekday], cell -> own[cell] * (1 + share * (change[cell] - 1)));
                    }
                    candidates.add(followed);
                }
            }
        }
        double least = Arrays.stream(losses).min().orElse(0);
        double unit = TEMPERATURE * Math.max(1, least / Math.max(1, judgedBlocks * clock.cellsPerBlock()));
        double[][] mean = new double[7][clock.cells()];
        for (int k = 0; k < CANDIDATES; k++) {
            double weight = Math.exp((least - losses[k]) / unit);
            for (int weekday = 0; weekday < 7; weekday++) {
                for (int cell = 0; cell < clock.cells(); cell++) {
                    mean[weekday][cell] += weight * candidates.get(k)[weekday][cell];
                }
            }
        }
        return mean;
    }

    private double[] recentChange(double[][] shape) {
        double[] found = new double[clock.cells()];
        double[] predicted = new double[clock.cells()];
        for (int weekday = 0; weekday < 7; weekday++) {
            for (int cell = 0; cell < found.length; cell++) {
                found[cell] += recentArrivals[weekday][cell];
                predicted[cell] += recentExposure[weekday][cell] * shape[weekday][cell];
            }
        }
        return ShapeCandidate.ratio(found, predicted, RECENT_WIDTH_SECONDS / clock.cellSeconds());
    }
}
