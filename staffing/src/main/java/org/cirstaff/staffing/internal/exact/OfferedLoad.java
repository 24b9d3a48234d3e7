package org.cirstaff.staffing.internal.exact;

import org.cirstaff.staffing.internal.QueueShape;

/**
 * A queue without its servers, with μ = 1. The stationary arrival rate is Gamma with mean {@code erlangs} and scale
 * {@code scale}.
 *
 * @param scale σ²/2κ; 0 for Poisson arrivals
 * @param waitUnit the mean wait below which its error counts absolutely: one service time or one of the caller's time
 *     units, whichever is shorter
 */
public record OfferedLoad(double erlangs, double theta, double kappa, double scale, double waitUnit) {
    /** A rate whose standard deviation is a smaller share of its mean than this is constant to double precision. */
    private static final double CONSTANT = 1e-12;

    public static OfferedLoad of(double alpha, double mu, QueueShape shape) {
        double erlangs = alpha / mu;
        double scale = shape.sigma() == 0 ? 0 : shape.sigma() / (2 * shape.kappa()) * shape.sigma();
        boolean constant = scale < CONSTANT * CONSTANT * erlangs;
        return new OfferedLoad(erlangs, shape.theta(), shape.kappa(), constant ? 0 : scale, Math.min(1, mu));
    }

    /** The variance that the moving rate adds to a head count that relaxes at this rate, over the Poisson variance. */
    double excess(double rate) {
        return scale == 0 ? 0 : scale / (rate + kappa);
    }

    /** The range of arrival rates around s over which the queue switches on; fitted to need the fewest modes. */
    double layer(double servers) {
        return Math.sqrt(servers) * (3 * Math.pow(2 * kappa * scale, 0.3) + 0.3 + 0.5 * Math.sqrt(Math.min(1, theta)));
    }
}
