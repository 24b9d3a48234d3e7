package org.cirstaff.staffing.internal.time;

import java.util.Arrays;
import java.util.List;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.internal.time.LevelPath.Stretch;

/**
 * For someone who arrives at one moment, the chance that service starts within the threshold, by the state found.
 *
 * <p>Later arrivals do not matter, so this is a death process on the calls in progress and the customers ahead. Its
 * backward equation is solved by uniformisation, through each level that the wait meets.
 */
final class StartChances {
    /** Standard deviations of the number of departures beyond which nobody starts in time. */
    private static final double REACH = 6;

    /** Updates of one state. It takes seconds. */
    private static final double MOST_WORK = 4e9;

    private StartChances() {}

    /** The longest queue from which service could start within these stretches, or {@code most} if that is less. */
    static int reach(List<Stretch> stretches, int layers, double theta, long most) {
        long busiest = stretches.get(0).servers() + layers;
        double completions = 0;
        double rises = 0;
        double time = 0;
        long level = stretches.get(0).servers();
        for (Stretch stretch : stretches) {
            rises += (double) Math.max(0, stretch.servers() - level);
            level = stretch.servers();
            busiest = Math.max(busiest, level);
            completions += (double) busiest * stretch.mu() * stretch.length();
            time += stretch.length();
        }
        double cleared = rises + completions + REACH * Math.sqrt(completions) + REACH;
        // Those ahead who give up are binomial. This is the queue that still has so many left after them.
        double kept = Math.exp(-theta * time);
        double doubt = REACH * Math.sqrt(1 - kept) / 2;
        double staying = Math.pow(doubt + Math.sqrt(doubt * doubt + cleared), 2);
        return (int) Math.min(Math.min((double) most, Integer.MAX_VALUE - 1), staying / kept);
    }

    /**
     * By layer and then by the number ahead, up to {@code longest}.
     *
     * @param leaving the rate at which the customer gives up; 0 for one who would wait for ever
     */
    static double[][] of(List<Stretch> stretches, int layers, int longest, double theta, double leaving) {
        Stretch first = stretches.get(0);
        int size = longest + 1;
        double[][] chances = new double[layers + 1][size];
        if (stretches.size() > 1) {
            long rise = stretches.get(1).servers() - first.servers();
            double[][] later = of(
                    stretches.subList(1, stretches.size()), (int) Math.max(0, layers - rise), longest, theta, leaving);
            for (int layer = 0; layer <= layers; layer++) {
                int admitted = (int) Math.min(size, Math.max(0, rise - layer));
                Arrays.fill(chances[layer], 0, admitted, 1);
                System.arraycopy(later[(int) Math.max(0, layer - rise)], 0, chances[layer], admitted, size - admitted);
            }
        }
        return through(first, chances, theta, leaving);
    }

    /** The chances at a stretch's start from those at its end, which are overwritten. */
    private static double[][] through(Stretch stretch, double[][] term, double theta, double leaving) {
        int size = term[0].length;
        double fastest = (double) (stretch.servers() + term.length - 1) * stretch.mu() + (size - 1) * theta + leaving;
        double mean = fastest * stretch.length();
        if (mean == 0) {
            return term;
        } else if (mean * size * term.length > MOST_WORK) {
            throw new IllegalArgumentException(
                    "the waiting-time threshold spans too many calls for the queue over time; shorten it, or simulate");
        }
        double[][] sum = new double[term.length][size];
        double logWeight = -mean;
        for (int jumps = 0; jumps <= mean + REACH * Math.sqrt(mean) + REACH + 2; jumps++) {
            Progress.checkInterrupt();
            double weight = Math.exp(logWeight);
            for (int layer = term.length - 1; layer >= 0; layer--) {
                double service = (double) (stretch.servers() + layer) * stretch.mu() / fastest;
                jump(term, layer, service, theta / fastest, leaving / fastest, weight, sum[layer]);
            }
            logWeight += Math.log(mean / (jumps + 1));
        }
        return sum;
    }

    /** Adds a layer's term to its sum, and moves it on by one jump. The rates are shares of the fastest. */
    private static void jump(
            double[][] term, int layer, double service, double theta, double leaving, double weight, double[] sum) {
        double[] own = term[layer];
        double[] below = term[Math.max(0, layer - 1)];
        double nearer = 1;
        double giving = 0;
        for (int ahead = 0; ahead < own.length; ahead++) {
            double here = own[ahead];
            sum[ahead] += weight * here;
            own[ahead] = here * (1 - service - leaving)
                    + service * (layer == 0 ? nearer : below[ahead])
                    + giving * (nearer - here);
            nearer = here;
            giving += theta;
        }
    }
}
