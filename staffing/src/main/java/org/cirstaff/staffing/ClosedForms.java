package org.cirstaff.staffing;

import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.internal.StandardNormal;
import org.cirstaff.staffing.internal.WholeServers;
import org.joml.Matrix2d;
import org.joml.Vector2d;

/**
 * The closed forms of Sun and Liu, with the paper's equation numbers and its misprints corrected. The probabilities are
 * computed from logarithms of scaled error functions, and keep about twelve digits until they underflow.
 */
public final class ClosedForms {
    private ClosedForms() {}

    /** The Halfin-Whitt delay probability (22), 1 / (1 + βΦ(β)/φ(β)) with β = c√μ, for c &gt; 0. */
    public static double halfinWhitt(double c, double mu) {
        return heuristic(c, Rates.poisson(mu));
    }

    /** Garnett's delay probability (33), for Poisson arrivals with abandonment. At θ = 0 it is (22). */
    public static double garnett(double c, double mu, double theta) {
        return heuristic(c, Rates.poisson(mu).withTheta(theta));
    }

    /**
     * The heuristic (32), or its θ → 0 form: Garnett's formula with c√μ replaced by c/k. It equals the solution of the
     * Fokker-Planck equation only when θ = μ or σ = 0.
     */
    public static double heuristic(double c, Rates rates) {
        double odds = rates.shape().logOdds(beta(c, rates));
        return odds > 0 ? 1 / (1 + Math.exp(-odds)) : Math.exp(odds) / (1 + Math.exp(odds));
    }

    /** k of (28), √(1/μ + σ²/(2μκ(μ + κ))): the standard deviation of the scaled head count when θ = μ. */
    public static double spread(Rates rates) {
        return Math.sqrt((1 + rates.excessVariance()) / rates.mu());
    }

    /** The safety factor (31), c = k Φ⁻¹(1 − delay), which meets the delay target when θ = μ. */
    public static double gaussianSafetyFactor(double delay, Rates rates) {
        return StandardNormal.upperQuantile(Checks.share("delay", delay)) * spread(rates);
    }

    /** The covariance matrix D of (x, y) in (27), as two rows. It holds when θ = μ. */
    public static double[][] gaussianCovariance(Rates rates) {
        Matrix2d d = covariance(rates);
        return new double[][] {{d.m00(), d.m10()}, {d.m01(), d.m11()}};
    }

    /** The density (27): normal with centre (−c, 0) and covariance D. It holds when θ = μ, and needs σ &gt; 0. */
    public static double gaussianDensity(double x, double y, double c, Rates rates) {
        Checks.positive("sigma", rates.sigma());
        Matrix2d d = covariance(rates);
        Vector2d offset = new Vector2d(Checks.finite("x", x) + Checks.finite("c", c), Checks.finite("y", y));
        double distance = offset.dot(d.invert(new Matrix2d()).transform(new Vector2d(offset)));
        return Math.exp(-distance / 2) / (2 * Math.PI * Math.sqrt(d.determinant()));
    }

    private static Matrix2d covariance(Rates rates) {
        double shared = rates.excessVariance();
        return new Matrix2d((1 + shared) / rates.mu(), shared, shared, shared * (rates.mu() + rates.kappa()));
    }

    /**
     * The staffing level (20), ⌈α/μ + c√α⌉. Rounding noise at a whole number adds no server. The level is at least 1
     * when there are arrivals, and above the load when nobody abandons.
     */
    public static long servers(double alpha, double c, Rates rates) {
        beta(c, rates);
        if (Checks.nonNegative("alpha", alpha) == 0) {
            return 0;
        }
        double load = alpha / rates.mu();
        double safety = c * Math.sqrt(alpha);
        long level = WholeServers.ceiling(load + safety, load + Math.abs(safety));
        return Math.max(level, rates.theta() == 0 ? WholeServers.above(load) : 1);
    }

    /** β = c√μ, after checking that the queue has a steady state. */
    static double beta(double c, Rates rates) {
        Checks.finite("c", c);
        Checks.require(c > 0 || rates.theta() > 0, "c", "positive when there is no abandonment (theta = 0)", c);
        return c * Math.sqrt(rates.mu());
    }
}
