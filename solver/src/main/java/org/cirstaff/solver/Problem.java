package org.cirstaff.solver;

import org.cirstaff.solver.internal.DensityDomain;

/**
 * The stationary equation (19), or (26) when θ &gt; 0, in the time unit that makes μ = 1:
 *
 * <pre>
 * dx = (a(x) + y) dt + √2 dB₀,   a(x) = −β − x for x ≤ 0,  −β − θx for x &gt; 0
 * dy = −κy dt + σ dB
 * </pre>
 *
 * @param beta c√μ; positive when θ = 0
 * @param theta θ/μ
 * @param kappa κ/μ; ignored when σ = 0
 * @param sigma σ/μ
 */
public record Problem(double beta, double theta, double kappa, double sigma) {
    /** Checks that the equation has a solution; an {@link IllegalArgumentException} names the bad argument. */
    public Problem {
        require(Double.isFinite(theta) && theta >= 0, "theta must be finite and not negative", theta);
        require(Double.isFinite(sigma) && sigma >= 0, "sigma must be finite and not negative", sigma);
        require(Double.isFinite(kappa) && (kappa > 0 || sigma == 0), "kappa must be finite and positive", kappa);
        require(Double.isFinite(beta), "beta must be finite", beta);
        require(beta > 0 || theta > 0, "beta must be positive when theta = 0", beta);
    }

    private static void require(boolean holds, String rule, double value) {
        if (!holds) {
            throw new IllegalArgumentException(rule + ", not " + value);
        }
    }

    /** Where the density lives, but for this much probability. */
    DensityDomain domain(double tolerance) {
        return new DensityDomain(beta, theta, kappa, sigma, tolerance);
    }
}
