package org.cirstaff.planning;

import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.ArrivalModel;
import org.jspecify.annotations.Nullable;

/**
 * How far the arrival rate may stray from a forecast, and how fast it returns. Rates are per hour. Immutable.
 *
 * <p>What is given here replaces the forecast's own figures, and a note says so where they differ.
 */
public final class RateUncertainty {
    private static final RateUncertainty FROM_FORECAST = new RateUncertainty(null, null, null);

    private final @Nullable Double sigma;
    private final @Nullable Double share;
    private final @Nullable Double kappa;

    private RateUncertainty(@Nullable Double sigma, @Nullable Double share, @Nullable Double kappa) {
        this.sigma = sigma;
        this.share = share;
        this.kappa = kappa;
    }

    /** From each row's standard deviation of the count. Rows without one have Poisson arrivals. */
    public static RateUncertainty fromForecast() {
        return FROM_FORECAST;
    }

    /** That of a CIR rate about each row's mean α: a variance of ασ²/2κ. With σ = 0, arrivals are Poisson. */
    public static RateUncertainty ofSigma(double sigma) {
        return new RateUncertainty(Checks.nonNegative("sigma", sigma), null, null);
    }

    /** With a model's κ and σ. Its profile is not used. */
    public static RateUncertainty of(ArrivalModel model) {
        return ofSigma(model.sigma()).withKappa(model.kappa());
    }

    /** The rate's standard deviation is this share of its mean, such as 0.08. Poisson noise comes on top. */
    public static RateUncertainty ofForecastError(double share) {
        return new RateUncertainty(null, Checks.nonNegative("the forecast error", share), null);
    }

    /** With this speed of return to the forecast. Without it, each row's own applies, or else 0.1 an hour. */
    public RateUncertainty withKappa(double perHour) {
        return new RateUncertainty(sigma, share, Checks.nonNegative("kappa", perHour));
    }

    @Nullable
    Double kappa() {
        return kappa;
    }

    /** Whether the size of the uncertainty is given here, and not left to the forecast. */
    boolean hasSize() {
        return sigma != null || share != null;
    }

    /** Whether the size that is given here is above zero. */
    boolean isPositive() {
        return (sigma != null && sigma > 0) || (share != null && share > 0);
    }

    /** The rate's standard deviation about the mean {@code alpha}. */
    double spread(double alpha, double speed) {
        return sigma != null ? sigma * Math.sqrt(alpha / (2 * speed)) : share != null ? share * alpha : 0;
    }

    String source() {
        return sigma != null ? "sigma" : "the forecast error";
    }
}
