package org.cirstaff.planning.internal.day;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Picks one option for each interval of a day, so that the targets hold at the least cost. A service level is S-shaped
 * in the level, so adding the best server in turn can miss; dynamic programming finds the least excess at every cost.
 * That is exact for one target. Several are weighed into one, and those that fail are weighed more.
 */
final class DayKnapsack {
    private static final int MOST_WEIGHINGS = 12;

    /** Lengths are counted in no finer parts of the longest than this, which bounds the table. */
    private static final double FINEST = 60;

    private final List<List<LevelOption>> options;
    private final int[] units;
    private final int[][] picks;

    private DayKnapsack(List<List<LevelOption>> options) {
        this.options = options;
        long[] seconds = options.stream().mapToLong(own -> own.get(0).seconds).toArray();
        double common = Arrays.stream(seconds)
                .mapToObj(BigInteger::valueOf)
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .doubleValue();
        double unit = Math.max(common, (double) Arrays.stream(seconds).max().orElseThrow() / FINEST);
        units = Arrays.stream(seconds)
                .mapToInt(length -> (int) Math.max(1, Math.round((double) length / unit)))
                .toArray();
        picks = new int[seconds.length][];
    }

    /** Each interval's options are in rising order. Empty if no choice was found that meets the targets. */
    static Optional<List<LevelOption>> cheapest(List<List<LevelOption>> options) {
        return Optional.ofNullable(new DayKnapsack(options).search());
    }

    private @Nullable List<LevelOption> search() {
        double[] weights = new double[options.get(0).get(0).excess.length];
        Arrays.fill(weights, 1);
        List<LevelOption> best = null;
        for (int weighing = 0; weighing < MOST_WEIGHINGS; weighing++) {
            double[] least = tabulate(weights);
            // No cheaper choice can meet every target, since their weighted sum would then be met too.
            List<LevelOption> bound = null;
            for (int cost = 0; cost < least.length; cost++) {
                if (least[cost] <= 0) {
                    List<LevelOption> day = traceBack(cost);
                    bound = bound == null ? day : bound;
                    if (LevelOption.meetsAll(day)) {
                        best = best == null || LevelOption.cost(day) < LevelOption.cost(best) ? day : best;
                        break;
                    }
                }
            }
            if (bound == null || (best != null && LevelOption.cost(best) <= LevelOption.cost(bound))) {
                break;
            }
            for (int k = 0; k < weights.length; k++) {
                weights[k] *= LevelOption.meets(bound, k) ? 1 : 1 + 8.0 / (1 + weighing);
            }
        }
        return best;
    }

    /** The least weighted excess at each cost above that of the lowest options. */
    private double[] tabulate(double[] weights) {
        double[] least = {0};
        for (int i = 0; i < picks.length; i++) {
            List<LevelOption> own = options.get(i);
            double[] next = new double[least.length + extra(i, own.size() - 1)];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            picks[i] = new int[next.length];
            for (int j = 0; j < own.size(); j++) {
                double excess = 0;
                for (int k = 0; k < weights.length; k++) {
                    excess += weights[k] * own.get(j).excess[k];
                }
                int extra = extra(i, j);
                for (int cost = 0; cost < least.length; cost++) {
                    if (least[cost] + excess < next[cost + extra]) {
                        next[cost + extra] = least[cost] + excess;
                        picks[i][cost + extra] = j;
                    }
                }
            }
            least = next;
        }
        return least;
    }

    private int extra(int i, int option) {
        return Math.toIntExact(
                (options.get(i).get(option).servers - options.get(i).get(0).servers) * units[i]);
    }

    private List<LevelOption> traceBack(int cost) {
        LevelOption[] day = new LevelOption[picks.length];
        int left = cost;
        for (int i = day.length - 1; i >= 0; i--) {
            day[i] = options.get(i).get(picks[i][left]);
            left -= extra(i, picks[i][left]);
        }
        return List.of(day);
    }
}
