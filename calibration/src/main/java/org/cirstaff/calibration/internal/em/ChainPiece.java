package org.cirstaff.calibration.internal.em;

import java.util.Arrays;
import org.cirstaff.solver.Progress;

/**
 * The forward and backward passes of a {@link HiddenChain} over some of its counts. They also read an overlap on each
 * side, and enter it from the rate's stationary law. Only {@link #terms} may be called from several threads.
 */
final class ChainPiece {
    /** The chance at each step of a jump to any node, so that one outage cannot dominate the fit or underflow it. */
    private static final double JUMP = 1e-9;

    /** A node this unlikely adds next to nothing to what jumps bring to every node. */
    private static final double NEGLIGIBLE = 1e-17;

    private final RateGrid grid;
    private final PoissonEmissions emissions;
    private final LagClasses lags;

    /** The piece's own counts run from {@code from} to before {@code to}, and the passes from {@code entry}. */
    private final int entry;

    private final int from;
    private final int to;

    /** From the entry on, the law of the rate given the counts so far, by the last E step. */
    private final float[][] filtered;

    ChainPiece(RateGrid grid, PoissonEmissions emissions, LagClasses lags, int from, int to, int overlap) {
        this.grid = grid;
        this.emissions = emissions;
        this.lags = lags;
        this.from = from;
        this.to = to;
        entry = Math.max(0, from - overlap);
        filtered = new float[Math.min(lags.of.length, to + overlap) - entry][];
        Arrays.setAll(filtered, t -> new float[emissions.relative[entry + t].length]);
    }

    /** Puts the log-probability of each of its own counts, given the ones before, in its place among all. */
    double[] terms(CirTransitions[] transitions, double[] all) {
        System.arraycopy(forward(transitions, to - entry, false), from - entry, all, from, to - from);
        return all;
    }

    private int lagClass(int t) {
        return t == entry ? LagClasses.ENDLESS : lags.of[t];
    }

    private double[] forward(CirTransitions[] transitions, int steps, boolean keep) {
        double[] terms = new double[steps];
        double[] before = new double[grid.size()];
        double[] after = new double[grid.size()];
        before[0] = 1;
        int low = 0;
        int high = 1;
        for (int t = entry; t < entry + steps; t++) {
            Progress.checkInterrupt();
            float[] emission = emissions.relative[t];
            int first = emissions.first[t];
            int end = first + emission.length;
            Arrays.fill(after, first, end, JUMP / grid.size());
            CirTransitions step = transitions[lagClass(t)];
            for (int i = low; i < high; i++) {
                if (before[i] > NEGLIGIBLE) {
                    CirTransitions.Row row = step.row(i);
                    spread((1 - JUMP) * before[i], row, after, Math.max(first, row.first), Math.min(end, row.end()));
                }
            }
            double total = 0;
            for (int j = first; j < end; j++) {
                after[j] *= emission[j - first];
                total += after[j];
            }
            double inverse = 1 / total;
            for (int j = first; j < end; j++) {
                before[j] = after[j] * inverse;
            }
            for (int j = first; keep && j < end; j++) {
                filtered[t - entry][j - first] = (float) before[j];
            }
            terms[t - entry] = Math.log(total) + emissions.logPeak[t];
            low = first;
            high = end;
        }
        return terms;
    }

    private static void spread(double mass, CirTransitions.Row row, double[] into, int low, int high) {
        for (int j = low; j < high; j++) {
            into[j] += mass * row.probability[j - row.first];
        }
    }

    /** The moves into its own counts. It fills in their {@link #terms} too. */
    ExpectedMoves expect(CirTransitions[] transitions, double[] all) {
        double[] terms = forward(transitions, filtered.length, true);
        System.arraycopy(terms, from - entry, all, from, to - from);
        ExpectedMoves moves = new ExpectedMoves(transitions, grid.size());
        double[] future = new double[grid.size()];
        double[] arriving = new double[grid.size()];
        Arrays.fill(future, 1);
        for (int t = entry + filtered.length - 1; t >= from; t--) {
            Progress.checkInterrupt();
            float[] emission = emissions.relative[t];
            int first = emissions.first[t];
            int end = first + emission.length;
            double scale = Math.exp(emissions.logPeak[t] - terms[t - entry]);
            double jumped = 0;
            for (int j = first; j < end; j++) {
                arriving[j] = scale * emission[j - first] * future[j];
                jumped += JUMP / grid.size() * arriving[j];
            }
            float[] past = t == entry ? new float[] {1} : filtered[t - entry - 1];
            for (int k = 0; k < past.length; k++) {
                int i = t == entry ? 0 : emissions.first[t - 1] + k;
                future[i] = jumped;
                if (past[k] > NEGLIGIBLE) {
                    CirTransitions.Row row = transitions[lagClass(t)].row(i);
                    double[] flow = moves.from(lagClass(t), i);
                    int low = Math.max(first, row.first);
                    int high = Math.min(end, row.end());
                    future[i] += (1 - JUMP) * gather(t < to ? past[k] : 0, row, arriving, flow, low, high);
                }
            }
        }
        return moves;
    }

    private static double gather(
            double mass, CirTransitions.Row row, double[] arriving, double[] flow, int low, int high) {
        double sum = 0;
        for (int j = low; j < high; j++) {
            double path = row.probability[j - row.first] * arriving[j];
            flow[j - row.first] += mass * path;
            sum += path;
        }
        return sum;
    }
}
