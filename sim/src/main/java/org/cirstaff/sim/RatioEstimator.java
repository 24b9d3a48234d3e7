package org.cirstaff.sim;

/**
 * Σx / Σn over independent replications, with its standard error by the delta method. Averaging each replication's own
 * ratio would be biased, because the replications with more arrivals are those with more waiting.
 */
final class RatioEstimator {
    private long count;
    private double meanX;
    private double meanN;
    private double xx;
    private double xn;
    private double nn;

    /** Welford's update of the means and the centred second moments. */
    void add(double x, double n) {
        count++;
        double dx = x - meanX;
        double dn = n - meanN;
        meanX += dx / count;
        meanN += dn / count;
        xx += dx * (x - meanX);
        xn += dx * (n - meanN);
        nn += dn * (n - meanN);
    }

    /** With a standard error of at least {@code floor}. */
    Statistic estimate(double floor) {
        if (meanN == 0) {
            return new Statistic(0, 0);
        }
        double ratio = meanX / meanN;
        double squares = Math.max(0, xx - 2 * ratio * xn + ratio * ratio * nn);
        return new Statistic(ratio, Math.max(floor, Math.sqrt(squares / (count - 1) / count) / meanN));
    }
}
