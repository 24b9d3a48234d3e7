package org.cirstaff.staffing;

import org.cirstaff.solver.Checks;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time over which the mean arrival rate, its uncertainty and the handle time stay the same. All are in one
 * time unit.
 *
 * @param start when it starts
 * @param length how long it lasts
 * @param alpha the mean arrival rate
 * @param spread the standard deviation of the arrival rate at any one moment; 0 for Poisson arrivals
 * @param kappa the speed at which the rate returns to its mean; may be 0 only without spread
 * @param mu the service rate of one server, for all calls in progress during this interval
 * @param law the shape of the rate, whose spread this must be; null for a power of a Gamma variable
 */
public record DemandInterval(
        double start,
        double length,
        double alpha,
        double spread,
        double kappa,
        double mu,
        @Nullable RateLaw law) {
    /** Checks the values; an {@link IllegalArgumentException} names the first bad one. */
    public DemandInterval {
        Checks.finite("an interval's start", start);
        Checks.positive("an interval's length", length);
        alpha = Checks.nonNegative("alpha", alpha);
        Checks.nonNegative("the rate's spread", spread);
        spread = alpha == 0 ? 0 : spread;
        kappa = spread > 0 ? Checks.positive("kappa", kappa) : Checks.nonNegative("kappa", kappa);
        Checks.positive("mu", mu);
    }

    /** With the rate a power of a Gamma variable, as in the fitted model. */
    public DemandInterval(double start, double length, double alpha, double spread, double kappa, double mu) {
        this(start, length, alpha, spread, kappa, mu, null);
    }

    /** With the rate's shape and spread from a law. */
    public static DemandInterval of(double start, double length, double alpha, RateLaw law, double kappa, double mu) {
        return new DemandInterval(start, length, alpha, alpha * law.relativeSpread(), kappa, mu, law);
    }

    /** With the spread √(ασ²/2κ) of a CIR rate about α. The rates' θ is not used: that belongs to the {@link Demand}. */
    public static DemandInterval of(double start, double length, double alpha, Rates rates) {
        double spread = rates.sigma() == 0 ? 0 : rates.sigma() * Math.sqrt(alpha / (2 * rates.kappa()));
        return new DemandInterval(start, length, alpha, spread, rates.kappa(), rates.mu());
    }

    /** The expected number of arrivals. */
    public double calls() {
        return alpha * length;
    }

    /** When it ends. */
    public double end() {
        return start + length;
    }
}
