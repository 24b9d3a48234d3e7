package org.cirstaff.staffing.internal.time;

/**
 * Everything that makes a run approximate. Each is finer in the next resolution, so that the change between two runs
 * covers them all.
 *
 * @param tailed whether the rate has bent tails or storms, which need more nodes
 * @param number 0 for the first that is tried at this tolerance
 */
public record Resolution(double tolerance, boolean tailed, int number) {
    /** With the three lanes that ride along, each fills its vectors. */
    private static final int[] NODES = {13, 21, 29, 37, 53, 69, 93, 117, 149};

    private static final int MOST = 5;
    private static final double USUAL_TOLERANCE = 1e-4;

    private static final double COARSEST_GRADING = 1.0 / 15;
    private static final int LOWEST_ORDER = 4;

    /** Higher orders of extrapolation lose more to rounding than they gain. */
    private static final int HIGHEST_ORDER = 8;

    public Resolution finer() {
        return new Resolution(tolerance, tailed, number + 1);
    }

    public boolean isFinest() {
        return number == MOST || nodes() == NODES[NODES.length - 1];
    }

    /** One for each resolution, and one for each digit asked for beyond the usual. */
    private int rung() {
        return number + (int) Math.max(0, Math.round(Math.log10(USUAL_TOLERANCE / tolerance)));
    }

    public int nodes() {
        return NODES[rung() + (tailed && tolerance < 10 * USUAL_TOLERANCE ? 1 : 0)];
    }

    /**
     * The order in time, and the points at which a wait across a change of level is found. Two resolutions of one order
     * could take the same steps, and agree on their error.
     */
    int order() {
        return Math.min(HIGHEST_ORDER, LOWEST_ORDER + (rung() - number) / 2 + number);
    }

    /** The error that may remain even where two resolutions agree. */
    public double floor() {
        return tolerance / Math.pow(4, number);
    }

    /** The error allowed in one step. It is judged on the order below the one that is kept. */
    double stepTolerance() {
        // The first run's error is what the second is judged by, and a third would cost more than both.
        return number == 0 ? floor() : 2 * floor();
    }

    /** The probability that may be moved in from the edge of the kept levels at each step. */
    double negligible() {
        return floor() / 200;
    }

    /** The logarithm of the rate's tail that is left out. */
    public double depth() {
        return -Math.log(negligible()) - 2;
    }

    /** Queue lengths near q are kept this times q apart. The error falls with its square. */
    public double grading() {
        return COARSEST_GRADING * Math.sqrt(Math.min(4, tolerance / USUAL_TOLERANCE)) / Math.pow(2, number);
    }
}
