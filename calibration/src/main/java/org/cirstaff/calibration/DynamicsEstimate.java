package org.cirstaff.calibration;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;
import org.cirstaff.calibration.internal.KalmanLikelihood;
import org.cirstaff.calibration.internal.LikelihoodCurvature;
import org.cirstaff.calibration.internal.em.AcceleratedEm;
import org.cirstaff.calibration.internal.em.HiddenChain;
import org.cirstaff.calibration.internal.em.RateGrid;
import org.cirstaff.solver.ConvergenceException;

/**
 * The estimate of κ and σ.
 *
 * <p>The paper's EM takes the rate as constant within an interval, which biases it unless κ × interval is small. The
 * same assumption biases a Kalman fit in the same way, and a Kalman fit can also be made without it. The difference
 * between those two, on the same counts, corrects the EM estimate.
 *
 * @param errors the standard errors of the two logarithms; infinite where the data do not identify one
 */
record DynamicsEstimate(CirParameters at, List<Double> errors, List<Double> logLikelihoods) {
    /** A longer series is to be summed into longer intervals first. */
    static final int MOST_INTERVALS = 200_000;

    private static final int GRID_ATTEMPTS = 4;

    /** Twice the log-likelihood by which correlated counts must beat independent ones: about the 1% level. */
    private static final double EVIDENCE = 6;

    /** κ is not identified if it is uncertain by more than a factor of about two. */
    private static final double VAGUE = 0.7;

    /** Intervals are merged, to save work, only while κ × interval stays below this. */
    private static final double MERGEABLE = 0.2;

    /** Past this κ × interval the paper's assumption is too far off for the correction to be trusted. */
    private static final double CORRECTABLE = 0.75;

    /** Below this many correlation times in the record, κ comes out noticeably too high. */
    private static final double SHORT_RECORD = 40;

    /** EM's dispersion may be this factor further from the data's than the Kalman filter's is, beyond chance. */
    private static final double STRAY = 1.2;

    static DynamicsEstimate poisson() {
        return unidentified(new CirParameters(0, 0));
    }

    private static DynamicsEstimate unidentified(CirParameters at) {
        return new DynamicsEstimate(at, List.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY), List.of());
    }

    static DynamicsEstimate fit(CountSeries series, int threads, List<String> notes) {
        KalmanLikelihood kalman = new KalmanLikelihood(series, true);
        CirParameters start = kalman.maximise(threads);
        Optional<LikelihoodCurvature> peak = LikelihoodCurvature.of(kalman::terms, start, threads);
        boolean correlated = 2 * (kalman.logLikelihood(start) - kalman.independentLogLikelihood()) > EVIDENCE;
        if (!correlated || peak.isEmpty() || peak.get().inverse().getEntry(0, 0) > VAGUE * VAGUE) {
            notes.add("the data cannot identify kappa: "
                    + (correlated || start.kappa() * series.interval < 1
                            ? "the record is too short or the fluctuation too faint. More history would settle it"
                            : "the counts vary more than Poisson ones but are not measurably correlated. Shorter intervals would settle it")
                    + "; kappa and sigma are only the best of many pairs that fit");
            return unidentified(start);
        }
        DynamicsEstimate result = refined(series, of(start, peak.get().influence(), List.of()), threads, notes);
        double memories = result.at.kappa() * series.span();
        if (memories < SHORT_RECORD) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the record spans only %.0f times 1/kappa, so kappa tends to come out too high, and the standard errors are rough",
                    memories));
        }
        return result;
    }

    /**
     * EM's estimate where it can be had and is sound, and otherwise the Kalman filter's. EM relies on the whole CIR law,
     * and goes astray on counts that follow another; the filter relies on means and covariances alone.
     */
    private static DynamicsEstimate refined(
            CountSeries series, DynamicsEstimate filtered, int threads, List<String> notes) {
        String reason = "holds it constant, and here it changes too much within one";
        if (filtered.at.kappa() * series.interval <= CORRECTABLE) {
            try {
                Optional<DynamicsEstimate> found = byEm(series, filtered.at, threads);
                double allowed = STRAY * Math.exp(MomentDiagnostics.dispersionDoubt(series, filtered.at));
                if (found.isPresent() && miss(series, found.get().at) < allowed * miss(series, filtered.at)) {
                    return found.get();
                }
                reason = found.isPresent()
                        ? "strays from the data's dispersion, since the counts do not follow the CIR law closely"
                        : "would need too fine a grid of rates here, or finds no clear peak";
            } catch (ConvergenceException e) {
                reason = "does not converge on these counts";
            }
        }
        notes.add("the estimates are the Kalman filter's, which averages the rate over each interval; EM " + reason);
        return filtered;
    }

    /** The factor, 1 or more, between the model's dispersion and the data's. */
    private static double miss(CountSeries series, CirParameters at) {
        return Math.exp(Math.abs(Math.log(at.dispersion(series.interval) / series.meanSquare())));
    }

    private static Optional<DynamicsEstimate> byEm(CountSeries counts, CirParameters start, int threads) {
        CountSeries series = counts;
        while (!RateGrid.isAffordable(series, start)
                && 2 * start.kappa() * series.interval < MERGEABLE
                && series.merged(2).size > series.size / 3) {
            series = series.merged(2);
        }
        if (!RateGrid.isAffordable(series, start)) {
            return Optional.empty();
        }
        KalmanLikelihood averaging = new KalmanLikelihood(series, true);
        KalmanLikelihood constant = new KalmanLikelihood(series, false);
        CirParameters averaged = series.size == counts.size ? start : averaging.maximise(threads);
        CirParameters biased = constant.maximise(threads);
        Optional<LikelihoodCurvature> averagedPeak = LikelihoodCurvature.of(averaging::terms, averaged, threads);
        Optional<LikelihoodCurvature> biasedPeak = LikelihoodCurvature.of(constant::terms, biased, threads);
        if (averagedPeak.isEmpty() || biasedPeak.isEmpty()) {
            return Optional.empty();
        }
        CirParameters at = biased;
        for (int attempt = 0; attempt < GRID_ATTEMPTS; attempt++) {
            RateGrid grid = RateGrid.of(series, at);
            HiddenChain chain = new HiddenChain(series, grid, at, threads);
            AcceleratedEm.Result em =
                    AcceleratedEm.run(chain, at, biasedPeak.get().inverse(), threads);
            at = em.at();
            if (grid.serves(RateGrid.of(series, at))) {
                double[] logs = at.logs();
                for (int i = 0; i < logs.length; i++) {
                    logs[i] += averaged.logs()[i] - biased.logs()[i];
                }
                RealMatrix correction =
                        averagedPeak.get().influence().subtract(biasedPeak.get().influence());
                int each = Math.max(1, threads / LikelihoodCurvature.POINTS);
                return LikelihoodCurvature.of(point -> chain.terms(point, each), at, threads)
                        .map(peak -> of(
                                CirParameters.fromLogs(logs), peak.influence().add(correction), em.logLikelihoods()));
            } else if (!RateGrid.isAffordable(series, at)) {
                return Optional.empty();
            }
        }
        throw new ConvergenceException("EM's estimate kept leaving the grid of rates");
    }

    private static DynamicsEstimate of(CirParameters at, RealMatrix influence, List<Double> logLikelihoods) {
        return new DynamicsEstimate(at, LikelihoodCurvature.standardErrors(influence), logLikelihoods);
    }
}
