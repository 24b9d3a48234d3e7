package org.cirstaff.calibration.internal.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The weekly profile, apart from the level: opening hours, the shape of each weekday, and its weight in the week. */
final class WeekLearner {
    private static final double WEIGHT_KEPT_PER_WEEK = Math.pow(0.5, 1.0 / 20);

    /** A weekday's weight is the mean of its past ones that lie within this factor of the median of the latest. */
    private static final double NEAR = 1.5;

    private static final int LATEST = 9;

    /** A cell is learnt as no more than this many times its profile or its last count, so that a burst does not stay. */
    private static final double BURST = 3;

    private final DayClock clock;
    private final OpeningHours hours;
    private final ShapeLearner shapes;
    private final List<List<Double>> weights =
            Stream.<List<Double>>generate(ArrayList::new).limit(7).toList();
    private final double[][] lastCounts;
    private double[][] profile;

    WeekLearner(DayClock clock) {
        this.clock = clock;
        hours = new OpeningHours(clock);
        shapes = new ShapeLearner(clock);
        lastCounts = new double[7][clock.cells()];
        profile = new double[7][clock.cells()];
    }

    /** By weekday and cell, the arrivals at level 1; 0 where closed. Never changed once returned. */
    double[][] profile() {
        return profile;
    }

    /** Learns from a week's days; those that are not ordinary tell only of the opening hours and the weights' median. */
    void learn(@Nullable DayCounts[] week, boolean[] ordinary) {
        hours.learn(week);
        double[] sizes = new double[7];
        Arrays.setAll(sizes, weekday -> size(weekday, week[weekday]));
        double typical = Medians.of(Arrays.stream(sizes).filter(size -> size > 0), 0);
        if (typical == 0) {
            return;
        }
        double level = level(sizes, ordinary);
        shapes.age();
        for (int weekday = 0; weekday < 7; weekday++) {
            DayCounts day = week[weekday];
            if (day != null && sizes[weekday] > 0) {
                // A week of odd days, as after a step, has no level to measure weights by.
                if (level > 0) {
                    weights.get(weekday).add(sizes[weekday] / level);
                }
                if (ordinary[weekday]) {
                    double weight = Math.min(1, 2 * typical / sizes[weekday]);
                    shapes.learn(weekday, withoutBursts(weekday, day), day.covered, sizes[weekday], weight);
                }
                lastCounts[weekday] = day.count;
            }
        }
        profile = shapes.shapes();
        for (int weekday = 0; weekday < 7; weekday++) {
            boolean[] open = hours.of(weekday);
            double[] own = profile[weekday];
            Arrays.setAll(own, cell -> open[cell] ? own[cell] : 0);
            double sum = Arrays.stream(own).sum();
            double scale = sum == 0 ? 0 : weight(weekday) / sum;
            Arrays.setAll(own, cell -> scale * own[cell]);
        }
    }

    /** The day's arrivals, had it been covered whole; 0 for one that is covered too little to tell. */
    private double size(int weekday, @Nullable DayCounts day) {
        if (day == null) {
            return 0;
        }
        double whole = Arrays.stream(profile[weekday]).sum();
        double share = whole == 0 ? 1 : day.expected(profile[weekday]) / whole;
        return share < 0.25 ? 0 : day.total() / share;
    }

    /** That of the ordinary days whose weights are known. The first week sets the scale. */
    private double level(double[] sizes, boolean[] ordinary) {
        double found = 0;
        double known = 0;
        for (int weekday = 0; weekday < 7; weekday++) {
            if (ordinary[weekday] && sizes[weekday] > 0 && !weights.get(weekday).isEmpty()) {
                found += sizes[weekday];
                known += weight(weekday);
            }
        }
        return known > 0
                ? found / known
                : IntStream.range(0, 7).anyMatch(day -> ordinary[day] && sizes[day] > 0) ? 1 : 0;
    }

    private double weight(int weekday) {
        List<Double> past = weights.get(weekday);
        DoubleStream latest =
                past.stream().skip(Math.max(0, past.size() - LATEST)).mapToDouble(Double::doubleValue);
        // With an even number, a typical day of any weekday breaks the tie between an odd day and an ordinary one.
        DoubleStream tieBreak = past.size() < LATEST && past.size() % 2 == 0 && !past.isEmpty()
                ? DoubleStream.of(
                        Medians.of(weights.stream().flatMap(List::stream).mapToDouble(Double::doubleValue), 0))
                : DoubleStream.empty();
        double median = Medians.of(DoubleStream.concat(latest, tieBreak), 0);
        double sum = 0;
        double total = 0;
        for (double one : past) {
            boolean near = one < NEAR * median && one > median / NEAR;
            sum = WEIGHT_KEPT_PER_WEEK * sum + (near ? one : 0);
            total = WEIGHT_KEPT_PER_WEEK * total + (near ? 1 : 0);
        }
        return total > 0 ? sum / total : median;
    }

    private double[] withoutBursts(int weekday, DayCounts day) {
        double expected = day.expected(profile[weekday]);
        if (expected == 0) {
            return day.count;
        }
        double level = day.total() / expected;
        double[] counts = new double[clock.cells()];
        Arrays.setAll(counts, cell -> {
            double usual = Math.max(level * profile[weekday][cell] * day.covered[cell], lastCounts[weekday][cell]);
            return Math.min(day.count[cell], BURST * (usual + 2 * Math.sqrt(usual + 1)));
        });
        return counts;
    }
}
