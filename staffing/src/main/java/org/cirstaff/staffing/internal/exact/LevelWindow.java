package org.cirstaff.staffing.internal.exact;

import org.cirstaff.solver.Checks;
import org.cirstaff.solver.math.DiffusionTail;

/**
 * The head counts that carry probability. The chain is reflected at both ends, and the probability that the outermost
 * twentieth on each side turns out to hold is counted as error.
 *
 * @param low the least head count kept
 * @param lowBand head counts below this are near the lower edge
 * @param highBand head counts above this are near the upper edge
 * @param high the greatest head count kept; without abandonment or a limit it is s, and the rest is summed in closed
 *     form
 */
public record LevelWindow(long low, long lowBand, long highBand, long high) {
    /** Time is in proportion to the levels, and this many take a few minutes. */
    static final long MAX_LEVELS = 2_000_000;

    /**
     * Cuts both tails at a probability of about exp(−depth).
     *
     * @param fewest the lower edge is placed so as to serve every level from this one up
     */
    static LevelWindow of(OfferedLoad load, long fewest, long servers, double depth) {
        double surplus = load.erlangs() - servers;
        double theta = load.theta();
        double served = 2 * depth * load.erlangs() * (1 + load.excess(1));
        double low = fewest - DiffusionTail.extent(fewest - load.erlangs(), 1, served);
        double lowBand = low + (Math.min(load.erlangs(), (double) fewest) - low) / 20 + 1;
        double high = servers;
        double highBand = servers;
        double full = (double) servers + (double) load.places();
        if (theta > 0) {
            double queued = 2 * depth * load.erlangs() * (1 + load.excess(theta));
            double centre = servers + Math.max(0, surplus) / theta;
            high += DiffusionTail.extent(surplus, theta, queued) + skew(load, theta, depth);
            highBand = high - (high - centre) / 20 - 1;
            double spread = Math.sqrt(queued / theta);
            centre = Math.min(centre, full);
            if (centre - spread > servers) {
                low = centre - spread;
                lowBand = low + spread / 20 + 1;
            }
        }
        if (load.isLimited() && (theta == 0 || high >= full)) {
            // The chain itself ends here, so nothing is cut off.
            high = full;
            highBand = full;
        }
        if (!(high - Math.max(0, low) <= MAX_LEVELS && high < 1e15)) {
            throw new IllegalArgumentException(
                    "the exact queue would need " + Checks.show(Math.ceil(high - Math.max(0, low)))
                            + " queue levels and its limit is " + MAX_LEVELS + "; use the method pde");
        }
        return new LevelWindow((long) Math.max(0, low), low < 1 ? 0 : (long) lowBand, (long) Math.ceil(highBand), (long)
                Math.ceil(high));
    }

    /** Whether the top of the window is the head count at which arrivals are blocked. */
    boolean endsAtLimit(OfferedLoad load, long servers) {
        return high - servers == load.places();
    }

    /** A level that the head count all but never reaches, even with unlimited servers. */
    public static double unreachable(OfferedLoad load, double depth) {
        return load.erlangs() + Math.sqrt(2 * depth * load.erlangs() * (1 + load.excess(1))) + skew(load, 1, depth);
    }

    /** What the exponential upper tail adds to the Gaussian one. A fast rate's integral has four times the scale. */
    private static double skew(OfferedLoad load, double rate, double depth) {
        return depth * (1 + load.excess(rate) * (rate + 4 * load.kappa()) / (rate + load.kappa()));
    }
}
