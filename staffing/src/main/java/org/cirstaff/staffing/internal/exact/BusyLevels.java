package org.cirstaff.staffing.internal.exact;

import java.util.List;
import java.util.stream.IntStream;
import no.uib.cipr.matrix.DenseMatrix;

/** The elimination of the levels at which every server is busy, down to level s with that level counted. */
final class BusyLevels {
    /** A tail that has fallen by this many powers of e is far below rounding, even summed over a million levels. */
    private static final double VANISHED = 50;

    private BusyLevels() {}

    /** With abandonment or a limit: level by level from the top of the window. */
    static LevelSweep oneByOne(
            OfferedLoad load, RateModes modes, long servers, LevelWindow window, List<WaitProbabilities> waits) {
        LevelSweep sweep = new LevelSweep(modes, SumColumns.count(waits.size()));
        double perArrival = 1 / load.erlangs();
        long bottom = Math.max(servers, window.low());
        for (long level = window.high(); ; level--) {
            long queue = level - servers;
            sweep.relax();
            sweep.count(SumColumns.TOTAL, 1, 0);
            sweep.count(SumColumns.DELAYED, 0, perArrival);
            sweep.count(SumColumns.QUEUE, (double) queue, 0);
            if (level > window.highBand() || level < window.lowBand()) {
                sweep.count(SumColumns.EDGE, 1, perArrival);
            }
            if (queue == load.places()) {
                sweep.count(SumColumns.BLOCKED, 0, perArrival);
            }
            for (int i = 0; queue < load.places() && i < waits.size(); i++) {
                sweep.count(SumColumns.late(i), 0, perArrival * waits.get(i).late((double) queue));
                sweep.count(SumColumns.answered(i), 0, perArrival * waits.get(i).answered((double) queue));
            }
            if (level == bottom) {
                return sweep;
            }
            sweep.down(servers + load.theta() * queue);
        }
    }

    /** With abandonment, over graded levels. The top two count as the edge, which may be narrower than one of them. */
    static LevelSweep graded(
            OfferedLoad load, RateModes modes, long servers, LevelWindow window, GradedLevels grid, int thresholds) {
        LevelSweep sweep = new LevelSweep(modes, SumColumns.count(thresholds));
        double perArrival = 1 / load.erlangs();
        for (int row = grid.queue.length - 1; ; row--) {
            double level = servers + grid.queue[row];
            sweep.relax();
            sweep.count(SumColumns.TOTAL, 1, 0);
            sweep.count(SumColumns.DELAYED, 0, perArrival);
            sweep.count(SumColumns.QUEUE, grid.queue[row], 0);
            if (row >= grid.queue.length - 2 || level > window.highBand() || level < window.lowBand()) {
                sweep.count(SumColumns.EDGE, 1, perArrival);
            }
            for (int i = 0; i < thresholds; i++) {
                sweep.count(SumColumns.late(i), 0, perArrival * grid.late(i)[row]);
                sweep.count(SumColumns.answered(i), 0, perArrival * grid.answered(i)[row]);
            }
            if (row == 0) {
                return sweep;
            }
            sweep.down(
                    grid.down(row, 1, 0),
                    grid.down(row, 0, servers + load.theta() * grid.queue[row]),
                    grid.up(row - 1, 1, 0),
                    grid.up(row - 1, 0, servers + load.theta() * grid.queue[row - 1]));
        }
    }

    /**
     * Without abandonment the tail is matrix-geometric, and may be a hundred million levels long. Its modes (1 − t)ʲ v
     * solve (s t² + (Λ − s + K) t − K) v = 0 with t &gt; 0, and every sum over them has a closed form. With K = C Cᵀ
     * that is a symmetric eigenproblem, from which the root t = 0 has dropped out; so it stays accurate at loads near
     * s, where cyclic reduction does not.
     */
    static LevelSweep withoutAbandonment(OfferedLoad load, RateModes modes, long servers, double[] thresholds) {
        int n = modes.size;
        double s = (double) servers;
        DenseMatrix vectors = decayingModes(modes, s);
        DenseMatrix rooted = DenseAlgebra.transposeTimes(modes.root, vectors);
        DenseMatrix relaxed = DenseAlgebra.transposeTimes(modes.relaxation, vectors);
        DenseMatrix transposed = new DenseMatrix(n, n);
        LevelSweep sweep = new LevelSweep(modes, SumColumns.count(thresholds.length));
        for (int k = 0; k < n; k++) {
            double t = decay(modes, s, vectors, rooted, k);
            double time = 0;
            double arrivals = 0;
            for (int j = 0; j < n; j++) {
                double v = vectors.get(j, k);
                transposed.set(k, j, v);
                // K v / t, rewritten by the eigenproblem so as not to divide by a tiny t.
                sweep.state.set(k, j, n == 1 ? 0 : relaxed.get(j, k) + (modes.rate[j] - s + s * t) * v);
                time += modes.one[j] * v / t;
                arrivals += modes.one[j] * modes.rate[j] * v / (t * load.erlangs());
            }
            sweep.state.set(k, n + SumColumns.TOTAL, time);
            sweep.state.set(k, n + SumColumns.DELAYED, arrivals);
            sweep.state.set(k, n + SumColumns.QUEUE, time * (1 - t) / t);
            for (int i = 0; i < thresholds.length; i++) {
                double late = arrivals * Math.exp(-s * t * thresholds[i]);
                sweep.state.set(k, n + SumColumns.late(i), late);
                sweep.state.set(k, n + SumColumns.answered(i), arrivals - late);
            }
        }
        DenseAlgebra.solve(transposed, sweep.state);
        return sweep;
    }

    /** Whether a queue without abandonment is as good as unlimited, because every mode dies out before the limit. */
    static boolean neverFills(OfferedLoad load, RateModes modes, long servers) {
        if (!load.isLimited() || servers <= load.erlangs() || load.places() <= VANISHED) {
            return !load.isLimited();
        }
        DenseMatrix vectors = decayingModes(modes, (double) servers);
        DenseMatrix rooted = DenseAlgebra.transposeTimes(modes.root, vectors);
        return IntStream.range(0, modes.size)
                .allMatch(k -> decay(modes, (double) servers, vectors, rooted, k) * load.places() > VANISHED);
    }

    /** The vectors v of the positive roots, as columns of length 1. */
    private static DenseMatrix decayingModes(RateModes modes, double s) {
        int n = modes.size;
        DenseMatrix vectors = new DenseMatrix(n, n);
        if (n == 1) {
            vectors.set(0, 0, 1);
            return vectors;
        }
        DenseMatrix pencil = new DenseMatrix(2 * n - 1, 2 * n - 1);
        for (int i = 0; i < n; i++) {
            for (int j = i; j < n; j++) {
                pencil.set(i, j, (i == j ? s - modes.rate[i] : 0) - modes.relaxation.get(i, j));
            }
            for (int j = 0; j < n - 1; j++) {
                pencil.set(i, n + j, Math.sqrt(s) * modes.root.get(i, j));
            }
        }
        double[] all = DenseAlgebra.eigen(pencil).vectors().getData();
        for (int k = 0; k < n; k++) {
            int column = (n - 1 + k) * (2 * n - 1);
            double squares = 0;
            for (int j = 0; j < n; j++) {
                squares += all[column + j] * all[column + j];
            }
            for (int j = 0; j < n; j++) {
                vectors.set(j, k, all[column + j] / Math.sqrt(squares));
            }
        }
        return vectors;
    }

    /** The root t from its vector's Rayleigh quotients, which gives a tiny t the relative accuracy it needs. */
    private static double decay(RateModes modes, double s, DenseMatrix vectors, DenseMatrix rooted, int k) {
        double energy = 0;
        for (int j = 0; j < rooted.numRows(); j++) {
            energy += rooted.get(j, k) * rooted.get(j, k);
        }
        double linear = energy;
        for (int j = 0; j < modes.size; j++) {
            linear += (modes.rate[j] - s) * vectors.get(j, k) * vectors.get(j, k);
        }
        double root = Math.sqrt(linear * linear + 4 * s * energy);
        return linear > 0 ? 2 * energy / (linear + root) : (root - linear) / (2 * s);
    }
}
