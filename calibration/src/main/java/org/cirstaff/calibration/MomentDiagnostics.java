package org.cirstaff.calibration;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.cirstaff.calibration.Fit.Comparison;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;

/** The counts' second moments beside the model's, and the test against Poisson arrivals. */
final class MomentDiagnostics {
    private static final int[] MULTIPLES = {1, 2, 3, 6, 12, 24, 48, 96, 192, 384};
    private static final int[] TESTED = {1, 6, 48, 384};
    private static final int LEAST_SUMS = 15;

    private static final int BATCHES = 12;

    private MomentDiagnostics() {}

    /**
     * Dean and Lawless's score test for overdispersion, on single intervals and on sums of them, since a slow and faint
     * fluctuation shows only in long sums. The smallest p-value is multiplied by the number of tests.
     */
    static double poissonPValue(CountSeries series) {
        double least = 1;
        int tests = 0;
        for (int multiple : TESTED) {
            CountSeries sums = series.merged(multiple);
            if (sums.size >= LEAST_SUMS) {
                least = Math.min(least, pValue(sums));
                tests++;
            }
        }
        return Math.min(1, Math.max(1, tests) * least);
    }

    /** Refers the statistic to the Gamma law with its first three cumulants. */
    private static double pValue(CountSeries series) {
        double statistic = 0;
        double variance = 0;
        double third = 0;
        for (int i = 0; i < series.size; i++) {
            double mean = series.expected[i];
            statistic += mean * series.residual(i) * series.residual(i) - series.count[i];
            variance += 2 * mean * mean;
            third += 4 * mean * mean * (1 + 2 * mean);
        }
        double scale = third / (2 * variance);
        double shape = variance / (scale * scale);
        return GammaDistribution.of(shape, scale).survivalProbability(statistic + shape * scale);
    }

    static List<Comparison> dispersion(CountSeries series, CirParameters at) {
        List<Comparison> rows = new ArrayList<>();
        for (int multiple : MULTIPLES) {
            CountSeries sums = series.merged(multiple);
            if (sums.size >= LEAST_SUMS) {
                rows.add(new Comparison(span(sums.interval), sums.meanSquare(), at.dispersion(sums.interval)));
            }
        }
        return List.copyOf(rows);
    }

    /**
     * The relative standard error of the mean count: the model's, or that of batch means where the data have slower
     * swings than the model knows of.
     */
    static double levelError(CountSeries series, CirParameters at) {
        int batches = Math.min(BATCHES, series.size);
        double[] departures = new double[batches];
        for (int i = 0; i < series.size; i++) {
            departures[(int) ((long) i * batches / series.size)] += series.count[i] - series.expected[i];
        }
        double observed = Arrays.stream(departures).map(x -> x * x).sum() * batches / (batches - 1);
        return Math.max(modelLevelError(series, at), Math.sqrt(observed) / total(series));
    }

    /**
     * How far, as a logarithm, chance may put a sound model's dispersion from the data's. A few large surges make both
     * the mean and the variance, so this is two standard errors of the one, doubled for the other.
     */
    static double dispersionDoubt(CountSeries series, CirParameters at) {
        return 4 * modelLevelError(series, at);
    }

    private static double modelLevelError(CountSeries series, CirParameters at) {
        double step = series.interval;
        double shared = at.scale() * step * Math.pow(at.endShare(step), 2);
        double own = at.dispersion(step);
        double decay = Math.exp(-at.kappa() * step);
        double variance = 0;
        double past = 0;
        for (int i = 0; i < series.size; i++) {
            double root = Math.sqrt(series.expected[i]);
            past *= Math.exp(-at.kappa() * series.gap[i]);
            variance += series.expected[i] * own + 2 * shared * root * past;
            past = past * decay + root;
        }
        return Math.sqrt(variance) / total(series);
    }

    private static double total(CountSeries series) {
        return series.meanRate * series.size * series.interval;
    }

    /** Over the pairs of intervals with no gap between them, and scaled by the spread of those same pairs. */
    static List<Comparison> autocorrelation(CountSeries series, CirParameters at) {
        double step = series.interval;
        double adjoining = at.scale() * step * Math.pow(at.endShare(step), 2) / at.dispersion(step);
        List<Comparison> rows = new ArrayList<>();
        for (int lag : MULTIPLES) {
            double sum = 0;
            double earlier = 0;
            double later = 0;
            int pairs = 0;
            for (int i = 0, run = 0; i < series.size; i++, run++) {
                run = series.gap[i] > 0 ? 0 : run;
                if (run >= lag) {
                    double first = series.residual(i - lag);
                    double second = series.residual(i);
                    sum += first * second;
                    earlier += first * first;
                    later += second * second;
                    pairs++;
                }
            }
            if (pairs >= LEAST_SUMS) {
                double data = sum == 0 ? 0 : Math.max(-1, Math.min(1, sum / Math.sqrt(earlier * later)));
                rows.add(new Comparison(span(lag * step), data, adjoining * Math.exp(-at.kappa() * (lag - 1) * step)));
            }
        }
        return List.copyOf(rows);
    }

    private static Duration span(double hours) {
        return Duration.ofSeconds(Math.round(hours * 3600));
    }
}
