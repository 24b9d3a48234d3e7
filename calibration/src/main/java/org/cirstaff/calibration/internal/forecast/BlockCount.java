package org.cirstaff.calibration.internal.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The count of one block, as the filter sees it.
 *
 * @param expected what the profile gives it at the level before its day
 * @param fast how much of the fast factor it feels. That factor's variance is proportional to the mean, as in the paper
 * @param level the logarithm of the level that the count shows, with a Poisson variance of 1/expected
 */
record BlockCount(double hours, double count, double expected, double fast, double level) {
    /** Added to both sides of a ratio, so that its logarithm is nearly linear in a small count. */
    private static final double OFFSET = 2;

    /** In near-empty hours the fast factor stops growing. */
    private static final double MOST_FAST = 3;

    static List<BlockCount> of(PastDays past, int day, DayCounts counts) {
        DayClock clock = past.clock;
        double[] profile = past.profile(day, day);
        double level = past.level(day);
        double typical = typical(past, day);
        List<BlockCount> blocks = new ArrayList<>();
        for (int block = 0; block < clock.blocks(); block++) {
            int from = block * clock.cellsPerBlock();
            int to = from + clock.cellsPerBlock();
            double expected = counts.expected(profile, from, to) * Math.exp(level);
            if (expected > 0) {
                double count = Arrays.stream(counts.count, from, to).sum();
                blocks.add(new BlockCount(
                        clock.hours(day, block),
                        count,
                        expected,
                        fast(profile, from, to, typical),
                        level + departure(count, expected)));
            }
        }
        return blocks;
    }

    /** The profile in the cell of a typical call, as it was known on this day. */
    static double typical(PastDays past, int today) {
        double sum = 0;
        double squares = 0;
        for (int weekday = 0; weekday < 7; weekday++) {
            for (double cell : past.profile(weekday, today)) {
                sum += cell;
                squares += cell * cell;
            }
        }
        return squares / sum;
    }

    static double fast(double[] profile, int from, int to, double typical) {
        double mean = Arrays.stream(profile, from, to)
                .filter(cell -> cell > 0)
                .average()
                .orElse(typical);
        return Math.min(MOST_FAST, Math.sqrt(typical / mean));
    }

    /** The logarithm of a count over its mean, made unbiased and finite for small counts. */
    static double departure(double count, double mean) {
        return (mean + OFFSET) / mean * Math.log((count + OFFSET) / (mean + OFFSET)) + 0.5 / (mean + OFFSET);
    }
}
