package org.cirstaff.staffing.internal.exact;

import no.uib.cipr.matrix.DenseMatrix;

/** The steady state with one number of modes, as normalised {@link SumColumns}. */
public final class SteadyState {
    private final OfferedLoad load;
    private final long servers;

    /** Under {@link SumColumns#TOTAL} stands the share of time that every server is busy. */
    private final double[] sums;

    private SteadyState(OfferedLoad load, long servers, double[] sums) {
        this.load = load;
        this.servers = servers;
        this.sums = sums;
    }

    /** A queue in which nobody waits. */
    public static SteadyState idle(OfferedLoad load, long servers, int thresholds) {
        return new SteadyState(load, servers, new double[SumColumns.count(thresholds)]);
    }

    /** Joins the two eliminations at the level where they meet, whose net outflow must vanish. */
    static SteadyState join(OfferedLoad load, RateModes modes, long servers, LevelSweep below, LevelSweep above) {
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
        DenseAlgebra.solve(outflow, level);
        double[] p = level.getData();
        double total = below.sum(SumColumns.TOTAL, p) * above.unit + above.sum(SumColumns.TOTAL, p) * below.unit;
        double[] sums = new double[above.state.numColumns() - n];
        for (int i = 0; i < sums.length; i++) {
            sums[i] = above.sum(i, p) * below.unit / total;
        }
        sums[SumColumns.EDGE] =
                Math.abs(sums[SumColumns.EDGE]) + Math.abs(below.sum(SumColumns.EDGE, p) * above.unit / total);
        return new SteadyState(load, servers, sums);
    }

    /** One step of extrapolation: this state plus a multiple of its difference from a coarser one. */
    SteadyState awayFrom(SteadyState coarser, double multiple) {
        double[] further = sums.clone();
        for (int i = 0; i < sums.length; i++) {
            if (i != SumColumns.EDGE) {
                further[i] += multiple * (sums[i] - coarser.sums[i]);
            }
        }
        return new SteadyState(load, servers, further);
    }

    /** The largest difference in any measure, on the scale of the error that is reported. */
    public double distance(SteadyState other) {
        double distance = queueWeight() * Math.abs(sums[SumColumns.QUEUE] - other.sums[SumColumns.QUEUE]);
        for (int i = 0; i < sums.length; i++) {
            if (i != SumColumns.QUEUE && i != SumColumns.EDGE) {
                distance = Math.max(distance, Math.abs(sums[i] - other.sums[i]));
            }
        }
        for (int i = 0; load.shortAbandon() > 0 && i < lastThreshold(); i++) {
            distance = Math.max(distance, Math.abs(answered(i) - other.answered(i)));
        }
        // Through the occupancy, which is the admitted load over s.
        return Math.max(distance, Math.abs(blocked() - other.blocked()) * load.erlangs() / servers);
    }

    /** The error from reflecting the chain at the window's edges. */
    public double edgeError(LevelWindow window) {
        return 2 * sums[SumColumns.EDGE] * (1 + queueWeight() * (window.high() - servers)) / counted();
    }

    /** The most that one more waiting customer changes the mean wait, the abandonment or the occupancy. */
    private double queueWeight() {
        double meanWait = Math.abs(sums[SumColumns.QUEUE]) / load.erlangs();
        double wait = 1 / (load.erlangs() * Math.max(load.waitUnit(), meanWait));
        return Math.max(wait, load.theta() / Math.min(load.erlangs(), (double) servers));
    }

    public double delayed() {
        return clamp(sums[SumColumns.DELAYED]);
    }

    public double allBusy() {
        return clamp(sums[SumColumns.TOTAL]);
    }

    public double blocked() {
        return clamp(sums[SumColumns.BLOCKED]);
    }

    /** The share who are blocked, or would wait beyond threshold number i. */
    public double late(int i) {
        return clamp(sums[SumColumns.late(i)] + blocked());
    }

    /** The share answered within threshold number i, of all but the short abandons. */
    public double answered(int i) {
        return clamp((1 - delayed() + sums[SumColumns.answered(i)]) / counted());
    }

    /**
     * The share who do not give up within the short time t. They are served at once, blocked, answered by t, or still
     * waiting then, which takes an offered wait and a patience that both exceed t.
     */
    private double counted() {
        if (load.shortAbandon() == 0) {
            return 1;
        }
        double waiting = Math.exp(-load.theta() * load.shortAbandon()) * sums[SumColumns.late(lastThreshold())];
        double share = 1 - delayed() + blocked() + sums[SumColumns.answered(lastThreshold())] + waiting;
        return Math.max(Double.MIN_NORMAL, clamp(share));
    }

    private int lastThreshold() {
        return SumColumns.thresholds(sums.length) - 1;
    }

    /** In service times. */
    public double meanWait() {
        return Math.max(0, sums[SumColumns.QUEUE]) / load.erlangs();
    }

    public double abandoned() {
        return clamp(load.theta() * meanWait());
    }

    public double occupancy() {
        return clamp(load.erlangs() * (1 - abandoned() - blocked()) / servers);
    }

    /** Removes only error: the true value lies in the interval. */
    private static double clamp(double probability) {
        return Math.max(0, Math.min(1, probability));
    }
}
