package org.cirstaff.staffing;

import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.internal.QueueShape;

/**
 * The rates of the model, all in one time unit. Arrivals are Poisson with the random rate dλ = κ(α − λ)dt + σ√λ dB.
 * The mean rate α is given apart, because one large-system answer serves every α.
 *
 * @param mu the service rate of one server
 * @param theta the rate at which a waiting customer abandons; 0 for never
 * @param kappa the speed at which the arrival rate returns to its mean; may be 0 only when σ = 0
 * @param sigma the volatility of the arrival rate; 0 for Poisson arrivals
 */
public record Rates(double mu, double theta, double kappa, double sigma) {
    /** Checks the rates; an {@link IllegalArgumentException} names the first bad one. */
    public Rates {
        Checks.positive("mu", mu);
        theta = Checks.nonNegative("theta", theta);
        sigma = Checks.nonNegative("sigma", sigma);
        kappa = sigma > 0 ? Checks.positive("kappa", kappa) : Checks.nonNegative("kappa", kappa);
    }

    /** CIR arrivals and no abandonment. */
    public static Rates of(double mu, double kappa, double sigma) {
        return new Rates(mu, 0, kappa, sigma);
    }

    /** Poisson arrivals and no abandonment. */
    public static Rates poisson(double mu) {
        return new Rates(mu, 0, 0, 0);
    }

    /** These rates with the given abandonment rate. */
    public Rates withTheta(double newTheta) {
        return new Rates(mu, newTheta, kappa, sigma);
    }

    /** These rates as the Erlang formulas see them, with σ = 0. */
    public Rates withoutVolatility() {
        return new Rates(mu, theta, 0, 0);
    }

    /** σ²/(2κ(μ + κ)): the variance that the moving rate adds to the head count, as a multiple of the Poisson one. */
    public double excessVariance() {
        return sigma == 0 ? 0 : sigma / (2 * kappa) * (sigma / (mu + kappa));
    }

    /** The Feller condition 2κα ≥ σ². Where it fails the arrival rate touches zero at times; every method still holds. */
    public boolean meetsFeller(double alpha) {
        return 2 * kappa * alpha >= sigma * sigma;
    }

    /** These rates in the time unit that makes μ = 1. */
    QueueShape shape() {
        return new QueueShape(theta / mu, sigma == 0 ? 0 : kappa / mu, sigma / mu);
    }
}
