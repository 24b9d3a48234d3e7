package org.cirstaff.staffing.internal.exact;

import no.uib.cipr.matrix.DenseMatrix;
import org.cirstaff.staffing.Measures;

/** The steady state with one number of modes, as normalised {@link Sums}. */
final class Outcome {
    private final Load load;
    private final long servers;

    /** Under {@link Sums#TOTAL} stands the share of time that every server is busy. */
    private final double[] sums;

    private Outcome(Load load, long servers, double[] sums) {
        this.load = load;
        this.servers = servers;
        this.sums = sums;
    }

    /** A queue in which nobody waits. */
    static Outcome idle(Load load, long servers, int thresholds) {
        return new Outcome(load, servers, new double[Sums.count(thresholds)]);
    }

    /** Joins the two eliminations at the level where they meet, whose net outflow must vanish. */
    static Outcome join(Load load, Modes modes, long servers, Sweep below, Sweep above) {
        int n = modes.size;
        DenseMatrix outflow = new DenseMatrix(n, n);
        DenseMatrix level = new DenseMatrix(n, 1);
        // The outflow conserves probability, so it is singular; a rank-one term fixes the scale of the solution.
        double scale = Math.sqrt(load.erlangs() + servers);
        for (int i = 0; i < n; i++) {
            level.set(i, 0, modes.one[i]);
            for (int j = 0; j < n; j++) {
                outflow.set(i, j, below.state.get(j, i) + above.state.get(j, i) + scale * modes.one[i] * modes.one[j]);
            }
        }
        Dense.solve(outflow, level);
        double[] p = level.getData();
        double total = below.sum(Sums.TOTAL, p) * above.unit + above.sum(Sums.TOTAL, p) * below.unit;
        double[] sums = new double[above.state.numColumns() - n];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = above.sum(i, p) * below.unit / total;
        }
        sums[Sums.EDGE] = Math.abs(sums[Sums.EDGE]) + Math.abs(below.sum(Sums.EDGE, p) * above.unit / total);
        return new Outcome(load, servers, sums);
    }

    /** The largest difference in any measure, on the scale of {@link Measures#error}. */
    double distance(Outcome other) {
        double distance = queueWeight() * Math.abs(sums[Sums.QUEUE] - other.sums[Sums.QUEUE]);
        for (int i = 0; i < sums.length; i++) {
            if (i != Sums.QUEUE && i != Sums.EDGE) {
                distance = Math.max(distance, Math.abs(sums[i] - other.sums[i]));
            }
        }
        return distance;
    }

    /** The error from reflecting the chain at the window's edges. */
    double edgeError(Window window) {
        return 2 * sums[Sums.EDGE] * (1 + queueWeight() * (window.high() - servers));
    }

    /** The most that one more waiting customer changes the mean wait, the abandonment or the occupancy. */
    private double queueWeight() {
        double meanWait = Math.abs(sums[Sums.QUEUE]) / load.erlangs();
        double wait = 1 / (load.erlangs() * Math.max(load.waitUnit(), meanWait));
        return Math.max(wait, load.theta() / Math.min(load.erlangs(), (double) servers));
    }

    /** The measures for threshold number i, with the mean wait in the units of the service rate μ. */
    Measures measures(int i, double mu, double error) {
        double delayed = clamp(sums[Sums.DELAYED]);
        double meanWait = Math.max(0, sums[Sums.QUEUE]) / load.erlangs();
        double abandoned = clamp(load.theta() * meanWait);
        return new Measures(
                delayed,
                clamp(sums[Sums.TOTAL]),
                clamp(sums[Sums.late(i)]),
                clamp(1 - delayed + sums[Sums.answered(i)]),
                meanWait / mu,
                abandoned,
                clamp(load.erlangs() * (1 - abandoned) / servers),
                error);
    }

    /** Removes only error: the true value lies in the interval. */
    private static double clamp(double probability) {
        return Math.max(0, Math.min(1, probability));
    }
}
