package org.cirstaff.calibration.internal.em;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.LogGamma;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;
import org.cirstaff.solver.Workers;
import org.cirstaff.staffing.RateMap;

/**
 * The Poisson probability of each count at each node where it is not negligible. These are fixed before EM starts, the
 * profile's {@link RateMap} included, so that every iteration climbs the same likelihood.
 */
final class PoissonEmissions {
    private static final double LOG_NEGLIGIBLE = -40;

    /** The counts that a thread takes at once: a few milliseconds. */
    private static final int BATCH = 500;

    /** The first node kept for each count. */
    final int[] first;

    /** The probabilities from that node on, over the largest of them. */
    final float[][] relative;

    /** The logarithm of that largest probability. */
    final double[] logPeak;

    PoissonEmissions(CountSeries series, RateGrid grid, CirParameters at, int threads) {
        first = new int[series.size];
        relative = new float[series.size][];
        logPeak = new double[series.size];
        List<Integer> starts = IntStream.iterate(0, t -> t < series.size, t -> t + BATCH)
                .boxed()
                .toList();
        Workers.map(starts, threads, from -> fill(series, grid, at, from));
    }

    /** Returns the end of the batch that starts at this count. */
    private int fill(CountSeries series, RateGrid grid, CirParameters at, int from) {
        int to = Math.min(series.size, from + BATCH);
        double[] logU = new double[grid.size()];
        for (int j = 0; j < logU.length; j++) {
            logU[j] = 2 * Math.log(Math.max(grid.root(j), 1e-100));
        }
        double shape = series.meanRate / at.scale();
        double[] logMean = new double[grid.size()];
        double[] mean = new double[grid.size()];
        double[] logs = new double[grid.size()];
        for (int t = from; t < to; t++) {
            if (t == from || series.expected[t] != series.expected[t - 1]) {
                RateMap map = RateMap.of(shape, series.expected[t] / (series.meanRate * series.interval));
                double logExpected = Math.log(series.expected[t]);
                for (int j = 0; j < logs.length; j++) {
                    logMean[j] = logExpected + map.logFactor(logU[j]);
                    mean[j] = Math.exp(logMean[j]);
                }
            }
            int best = 0;
            for (int j = 0; j < logs.length; j++) {
                logs[j] = series.count[t] * logMean[j] - mean[j];
                best = logs[j] > logs[best] ? j : best;
            }
            keep(t, logs, best);
            logPeak[t] = logs[best] - LogGamma.value(series.count[t] + 1);
        }
        return to;
    }

    private void keep(int t, double[] logs, int best) {
        int low = best;
        int high = best;
        while (low > 0 && logs[low - 1] > logs[best] + LOG_NEGLIGIBLE) {
            low--;
        }
        while (high + 1 < logs.length && logs[high + 1] > logs[best] + LOG_NEGLIGIBLE) {
            high++;
        }
        first[t] = low;
        relative[t] = new float[high - low + 1];
        for (int j = low; j <= high; j++) {
            relative[t][j - low] = (float) Math.exp(logs[j] - logs[best]);
        }
    }
}
