package org.cirstaff.calibration.internal.em;

import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;

/**
 * The values that the hidden rate U, of mean about 1, may take: equally spaced in √U, in which a CIR step and a Poisson
 * count both have a constant width. At that spacing the trapezoid rule is accurate to many digits.
 */
public record RateGrid(double first, double spacing, int size) {
    private static final int MOST_NODES = 1000;

    /** A grid fine and wide enough near these parameters. */
    public static RateGrid of(CountSeries series, CirParameters at) {
        double scale = at.scale() / series.meanRate;
        double shape = 1 / scale;
        double low = Math.max(0, 1 - 3.75 * Math.sqrt(scale));
        double high = 1 + (3.75 + 12.5 / (10 + shape)) * Math.sqrt(scale);
        double precision = 1 / stepVariance(series, at) + 4 * series.meanRate * series.interval;
        // Near zero the density has a power-law edge, which needs more nodes than a bell does.
        double spacing = Math.min((shape < 3 ? 0.5 : 0.9) / Math.sqrt(precision), (high - low) / 24);
        return new RateGrid(low, spacing, (int) Math.min(1e9, (high - low) / spacing + 2));
    }

    /** The variance of √U over one interval. */
    private static double stepVariance(CountSeries series, CirParameters at) {
        return -at.scale() / series.meanRate * Math.expm1(-at.kappa() * series.interval) / 2;
    }

    /** Whether EM at these parameters fits in some tens of megabytes and some seconds, and keeps its digits. */
    public static boolean isAffordable(CountSeries series, CirParameters at) {
        RateGrid grid = of(series, at);
        double step = stepVariance(series, at);
        double plausible = Math.min(grid.size, 9 / Math.sqrt(series.meanRate * series.interval) / grid.spacing + 2);
        double reachable = Math.min(plausible, 18 * Math.sqrt(step) / grid.spacing + 2);
        return grid.size <= MOST_NODES
                && series.size * plausible <= 6e6
                && series.size * plausible * reachable <= 2e8
                && step > 1e-10;
    }

    /** Whether this grid does nearly as well as one made for other parameters. */
    public boolean serves(RateGrid ideal) {
        double slack = (ideal.root(ideal.size - 1) - ideal.first) / 8;
        return spacing < 1.3 * ideal.spacing
                && first < ideal.first + slack
                && root(size - 1) > ideal.root(ideal.size - 1) - slack;
    }

    /** √U at a node. */
    double root(int node) {
        return first + node * spacing;
    }
}
