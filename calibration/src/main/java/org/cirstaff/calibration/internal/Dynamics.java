package org.cirstaff.calibration.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.linear.RealMatrix;
import org.cirstaff.calibration.internal.em.Em;
import org.cirstaff.calibration.internal.em.HiddenChain;
import org.cirstaff.calibration.internal.em.RateGrid;
import org.cirstaff.solver.ConvergenceException;

/**
 * The estimate of κ, σ and the level.
 *
 * <p>The paper's EM takes the rate as constant within an interval, which biases it unless κ × interval is small. The
 * same assumption biases a Kalman fit in the same way, and a Kalman fit can also be made without it. The difference
 * between those two, on the same counts, corrects the EM estimate.
 *
 * @param errors the standard errors of the three logarithms; infinite where the data do not identify one
 */
record Dynamics(Point at, List<Double> errors, List<Double> logLikelihoods) {
    private static final int MOST_INTERVALS = 200_000;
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

    static Dynamics poisson(Series series) {
        Point at = new Point(0, 0, 1);
        double level = 1 / Math.sqrt(series.meanRate * series.size * series.interval);
        return new Dynamics(at, List.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, level), List.of());
    }

    static Dynamics fit(Series counts, List<String> notes) {
        Series series = counts;
        while (series.size > MOST_INTERVALS && series.merged(2).size > series.size / 3) {
            series = series.merged(2);
        }
        Kalman kalman = new Kalman(series, true);
        Point start = kalman.maximise();
        Optional<Curvature> peak = Curvature.of(kalman::terms, start, series);
        boolean correlated = 2 * (kalman.logLikelihood(start) - kalman.independentLogLikelihood()) > EVIDENCE;
        if (!correlated || peak.isEmpty() || peak.get().inverse().getEntry(0, 0) > VAGUE * VAGUE) {
            notes.add("the data cannot identify kappa: "
                    + (correlated || start.kappa() * series.interval < 1
                            ? "the record is too short or the fluctuation too faint. More history would settle it"
                            : "the counts vary more than Poisson ones but are not measurably correlated. Shorter intervals would settle it")
                    + "; kappa and sigma are only the best of many pairs that fit");
            return new Dynamics(
                    start,
                    List.of(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, start.levelScale(series)),
                    List.of());
        }
        Optional<Dynamics> byEm = byEm(series, start);
        if (byEm.isEmpty()) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the estimates are the Kalman filter's, which averages the rate over each interval; EM %s",
                    start.kappa() * series.interval > CORRECTABLE
                            ? "holds it constant, and here it changes too much within one"
                            : "would need too fine a grid of rates here, or finds no clear peak"));
        }
        Dynamics result = byEm.orElse(of(start, peak.get().influence(), List.of()));
        double memories = result.at.kappa() * series.span();
        if (memories < SHORT_RECORD) {
            notes.add(String.format(
                    Locale.ROOT,
                    "the record spans only %.0f times 1/kappa, so kappa tends to come out too high, and the standard errors are rough",
                    memories));
        }
        return result;
    }

    private static Optional<Dynamics> byEm(Series counts, Point start) {
        Series series = counts;
        while (!RateGrid.isAffordable(series, start)
                && 2 * start.kappa() * series.interval < MERGEABLE
                && series.merged(2).size > series.size / 3) {
            series = series.merged(2);
        }
        if (start.kappa() * series.interval > CORRECTABLE || !RateGrid.isAffordable(series, start)) {
            return Optional.empty();
        }
        Kalman averaging = new Kalman(series, true);
        Kalman constant = new Kalman(series, false);
        Point averaged = series.size == counts.size ? start : averaging.maximise();
        Point biased = constant.maximise();
        Optional<Curvature> averagedPeak = Curvature.of(averaging::terms, averaged, series);
        Optional<Curvature> biasedPeak = Curvature.of(constant::terms, biased, series);
        if (averagedPeak.isEmpty() || biasedPeak.isEmpty()) {
            return Optional.empty();
        }
        Point at = biased;
        for (int attempt = 0; attempt < GRID_ATTEMPTS; attempt++) {
            RateGrid grid = RateGrid.of(series, at);
            HiddenChain chain = new HiddenChain(series, grid, at);
            Em.Result em = Em.run(chain, at, biasedPeak.get().inverse());
            at = em.at();
            if (grid.serves(RateGrid.of(series, at))) {
                double[] logs = at.logs();
                for (int i = 0; i < logs.length; i++) {
                    logs[i] += averaged.logs()[i] - biased.logs()[i];
                }
                RealMatrix correction =
                        averagedPeak.get().influence().subtract(biasedPeak.get().influence());
                return Curvature.of(chain::terms, at, series)
                        .map(peak -> of(Point.fromLogs(logs), peak.influence().add(correction), em.logLikelihoods()));
            } else if (!RateGrid.isAffordable(series, at)) {
                return Optional.empty();
            }
        }
        throw new ConvergenceException("the EM fit did not converge: its estimate kept leaving the grid of rates");
    }

    private static Dynamics of(Point at, RealMatrix influence, List<Double> logLikelihoods) {
        return new Dynamics(at, Curvature.standardErrors(influence), logLikelihoods);
    }
}
