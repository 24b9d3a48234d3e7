package org.cirstaff.calibration.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;

/**
 * The Gaussian quasi-likelihood of the counts, by a Kalman filter. It uses the model's exact means and covariances, so
 * its maximum is consistent whatever the counts' distribution.
 *
 * @param averaged true if a count reflects the rate's average over its interval, as it does in the model; false for the
 *     paper's simplification, a rate that is constant within each interval
 */
public record KalmanLikelihood(CountSeries series, boolean averaged) {
    /** Beyond this κ × interval, neighbouring counts are all but independent. */
    private static final double FASTEST = 20;

    /** The model's excess dispersion may be about three times the data's, as it can be in a short record, and no more. */
    private static final double MOST_LOG_EXCESS = 1.1;

    /** Each count's log-density given the ones before, up to a constant. */
    public double[] terms(CirParameters at) {
        Progress.checkInterrupt();
        double step = series.interval;
        // The state is the rate's departure at an interval's start, in Poisson standard deviations of a count.
        double variance = at.scale() * step;
        double decay = Math.exp(-at.kappa() * step);
        double gain = averaged ? at.endShare(step) : 1;
        double noise = 1 + (averaged ? variance * (at.averaging(step) - gain * gain) : 0);
        double shared = averaged ? variance * gain * (1 - decay) : 0;
        double mean = 0;
        double doubt = variance;
        double[] terms = new double[series.size];
        for (int i = 0; i < series.size; i++) {
            if (series.gap[i] > 0) {
                double kept = Math.exp(-at.kappa() * series.gap[i]);
                mean *= kept;
                doubt = variance + kept * kept * (doubt - variance);
            }
            double surprise = series.residual(i) - gain * mean;
            double spread = gain * gain * doubt + noise;
            double covariance = decay * gain * doubt + shared;
            terms[i] = -(Math.log(spread) + surprise * surprise / spread) / 2;
            mean = decay * mean + covariance / spread * surprise;
            doubt = variance + decay * decay * (doubt - variance) - covariance * covariance / spread;
        }
        return terms;
    }

    public double logLikelihood(CirParameters at) {
        return LikelihoodCurvature.sum(terms(at));
    }

    /** The best that independent counts can do: the limit κ → ∞. */
    public double independentLogLikelihood() {
        double spread = Math.max(1, series.meanSquare());
        return -series.size * (Math.log(spread) + series.meanSquare() / spread) / 2;
    }

    /** The maximum, from a scan over κ that keeps clear of a poor local one. */
    public CirParameters maximise(int threads) {
        double slowest = Math.log(0.1 / series.span());
        double fastest = Math.log(FASTEST / series.interval);
        double excess = Math.log(Math.max(series.meanSquare() - 1, 0.1 / Math.sqrt(series.size)));
        List<double[]> trials = new ArrayList<>();
        for (double logKappa = slowest + 0.5; logKappa < fastest; logKappa += 0.75) {
            for (double less = 0; less <= 3; less += 1.5) {
                trials.add(new double[] {logKappa, excess - less});
            }
        }
        List<Double> values = Workers.map(trials.stream().map(this::point).toList(), threads, this::logLikelihood);
        double[] start = trials.get(values.indexOf(Collections.max(values)));
        double[] low = {slowest, excess - 15};
        double[] high = {fastest, excess + MOST_LOG_EXCESS};
        return point(Maximiser.maximise(x -> logLikelihood(point(x)), start, low, high, 1e-5));
    }

    /** From log κ and the log of one count's excess dispersion, which are nearly independent. */
    private CirParameters point(double[] x) {
        double kappa = Math.exp(x[0]);
        double share = averaged ? new CirParameters(kappa, 0).averaging(series.interval) : 1;
        return new CirParameters(kappa, Math.sqrt(2 * kappa * Math.exp(x[1]) / (series.interval * share)));
    }
}
