package org.cirstaff.staffing.internal;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.cirstaff.solver.Problem;

/**
 * The rates in the time unit that makes μ = 1. With β = c√μ they fix the large-system limit, so scenarios of one shape
 * share one curve. The closed forms here are the heuristic (32), which is exact when θ = 1 or σ = 0.
 */
public record QueueShape(double theta, double kappa, double sigma) {

    /** Rounded to 13 digits, so that 0.3/3 and 0.1/1 are the same shape. */
    public QueueShape rounded() {
        return new QueueShape(round(theta), round(kappa), round(sigma));
    }

    private static double round(double value) {
        if (value > 1e-9 && value < 1e12) {
            double scale = Math.pow(10, 12 - Math.floor(Math.log10(value)));
            return Math.rint(value * scale) / scale;
        }
        return value;
    }

    public Problem at(double beta) {
        return new Problem(beta, theta, kappa, sigma);
    }

    /** k of (28): the standard deviation of the scaled head count when θ = 1. */
    public double spread() {
        return sigma == 0 ? 1 : Math.sqrt(1 + sigma / (2 * kappa) * (sigma / (1 + kappa)));
    }

    /** The log-odds of waiting by (32), which fall from +∞ to −∞ as β rises. */
    public double logOdds(double beta) {
        double z = beta / spread();
        double queueing =
                theta == 0 ? Math.log(z) : Math.log(theta) / 2 + StandardNormal.logHazard(z / Math.sqrt(theta));
        return StandardNormal.logHazard(-z) - queueing;
    }

    /** The β at which (32) has these log-odds. */
    public double betaAt(double logOdds) {
        return solve(beta -> logOdds(beta) - logOdds);
    }

    /** The logarithm of P(x &gt; threshold): Garnett's tail, with x and β both scaled by k as (32) scales β. */
    public double logTail(double beta, double threshold) {
        double odds = logOdds(beta);
        double logDelay = Math.min(odds, 0) - Math.log1p(Math.exp(-Math.abs(odds)));
        double z = beta / spread();
        double t = threshold / spread();
        return logDelay
                + (theta == 0 ? -z * t : StandardNormal.logSurvivalRatio(z / Math.sqrt(theta), t * Math.sqrt(theta)));
    }

    /** The β at which the closed form gives P(x &gt; threshold) = share. */
    public double betaFor(double share, double threshold) {
        return threshold == 0
                ? betaAt(Math.log(share) - Math.log1p(-share))
                : solve(beta -> logTail(beta, threshold) - Math.log(share));
    }

    /** The β at which the same closed form gives E[x⁺] = queue. */
    public double betaForQueue(double queue) {
        return solve(beta -> logTail(beta, 0) + Math.log(spread() * meanExcess(beta / spread()) / queue));
    }

    /** E[x | x &gt; 0] for σ = 0. Past u = 1000, h(u) − u would cancel, and 1/u is right to six digits. */
    private double meanExcess(double z) {
        double u = z / Math.sqrt(theta);
        return theta == 0 || u > 1e3 ? 1 / z : (Math.exp(StandardNormal.logHazard(u)) - u) / Math.sqrt(theta);
    }

    private double solve(UnivariateFunction falling) {
        double k = spread();
        return theta == 0
                ? k * Math.exp(Roots.anywhere(u -> falling.value(k * Math.exp(u))))
                : k * Roots.anywhere(z -> falling.value(k * z));
    }
}
