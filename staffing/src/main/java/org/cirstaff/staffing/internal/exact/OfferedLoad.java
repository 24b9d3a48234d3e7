package org.cirstaff.staffing.internal.exact;

import org.cirstaff.staffing.internal.QueueShape;

/**
 * A queue without its servers, with μ = 1. The stationary arrival rate is Gamma with mean {@code erlangs} and scale
 * {@code scale}.
 *
 * @param scale σ²/2κ; 0 for Poisson arrivals
 * @param waitUnit the mean wait below which its error counts absolutely: one service time or one of the caller's time
 *     units, whichever is shorter
 * @param places the waiting places; {@link Long#MAX_VALUE} without a limit
 * @param shortAbandon those who give up sooner leave the service level's denominator; if positive, it is also the last
 *     of the waiting-time thresholds
 */
public record OfferedLoad(
        double erlangs, double theta, double kappa, double scale, double waitUnit, long places, double shortAbandon) {
    /** A rate whose standard deviation is a smaller share of its mean than this is constant to double precision. */
    private static final double CONSTANT = 1e-12;

    /** With room for all, and every arrival counted. */
    public OfferedLoad(double erlangs, double theta, double kappa, double scale, double waitUnit) {
        this(erlangs, theta, kappa, scale, waitUnit, Long.MAX_VALUE, 0);
    }

    public static OfferedLoad of(double alpha, double mu, QueueShape shape) {
        double erlangs = alpha / mu;
        double scale = shape.sigma() == 0 ? 0 : shape.sigma() / (2 * shape.kappa()) * shape.sigma();
        boolean constant = scale < CONSTANT * CONSTANT * erlangs;
        return new OfferedLoad(erlangs, shape.theta(), shape.kappa(), constant ? 0 : scale, Math.min(1, mu));
    }

    /** This load under a queue's rules. Where nobody abandons, no abandon is short. */
    public OfferedLoad under(long limit, double shortTime) {
        return new OfferedLoad(erlangs, theta, kappa, scale, waitUnit, limit, theta == 0 ? 0 : shortTime);
    }

    public boolean isLimited() {
        return places != Long.MAX_VALUE;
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
