package org.cirstaff.calibration.internal.em;

import java.util.Arrays;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The paper's model of the counts, with the rate constant within each interval, as a hidden Markov chain on a grid. Only
 * {@link #terms} may be called from several threads.
 */
public final class HiddenChain {
    /** The chance at each step of a jump to any node, so that one outage cannot dominate the fit or underflow it. */
    private static final double JUMP = 1e-9;

    /** A node this unlikely adds next to nothing to what jumps bring to every node. */
    private static final double NEGLIGIBLE = 1e-17;

    private final RateGrid grid;
    private final PoissonEmissions emissions;
    private final LagClasses lags;
    private final int size;

    /** The law of the rate given the counts so far, from the last forward pass. */
    private final float[][] filtered;

    /** A chain whose grid suits parameters near {@code start}. */
    public HiddenChain(CountSeries series, RateGrid grid, CirParameters start) {
        this.grid = grid;
        size = series.size;
        emissions = new PoissonEmissions(series, grid, start);
        lags = new LagClasses(series);
        filtered = new float[size][];
        Arrays.setAll(filtered, t -> new float[emissions.relative[t].length]);
    }

    /** Each count's log-probability given the ones before. */
    public double[] terms(CirParameters at) {
        return forward(lags.transitions(grid, at), false);
    }

    private double[] forward(CirTransitions[] transitions, boolean keep) {
        double[] terms = new double[size];
        double[] before = new double[grid.size()];
        double[] after = new double[grid.size()];
        before[0] = 1;
        int from = 0;
        int to = 1;
        for (int t = 0; t < size; t++) {
            Progress.checkInterrupt();
            float[] emission = emissions.relative[t];
            int first = emissions.first[t];
            int end = first + emission.length;
            Arrays.fill(after, first, end, JUMP / grid.size());
            CirTransitions step = transitions[lags.of[t]];
            for (int i = from; i < to; i++) {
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
                filtered[t][j - first] = (float) before[j];
            }
            terms[t] = Math.log(total) + emissions.logPeak[t];
            from = first;
            to = end;
        }
        return terms;
    }

    private static void spread(double mass, CirTransitions.Row row, double[] into, int from, int to) {
        for (int j = from; j < to; j++) {
            into[j] += mass * row.probability[j - row.first];
        }
    }

    /** The E step: a forward and a backward pass. */
    ExpectationStep expect(CirParameters at) {
        CirTransitions[] transitions = lags.transitions(grid, at);
        double[] terms = forward(transitions, true);
        double[][] @Nullable [] flows = new double[lags.classes()][grid.size()][];
        double[] future = new double[grid.size()];
        double[] arriving = new double[grid.size()];
        Arrays.fill(future, 1);
        for (int t = size - 1; t >= 0; t--) {
            Progress.checkInterrupt();
            float[] emission = emissions.relative[t];
            int first = emissions.first[t];
            int end = first + emission.length;
            double scale = Math.exp(emissions.logPeak[t] - terms[t]);
            double jumped = 0;
            for (int j = first; j < end; j++) {
                arriving[j] = scale * emission[j - first] * future[j];
                jumped += JUMP / grid.size() * arriving[j];
            }
            float[] past = t == 0 ? new float[] {1} : filtered[t - 1];
            for (int k = 0; k < past.length; k++) {
                int i = t == 0 ? 0 : emissions.first[t - 1] + k;
                if (past[k] <= NEGLIGIBLE) {
                    future[i] = jumped;
                    continue;
                }
                CirTransitions.Row row = transitions[lags.of[t]].row(i);
                double[] flow = flows[lags.of[t]][i];
                if (flow == null) {
                    flow = new double[row.probability.length];
                    flows[lags.of[t]][i] = flow;
                }
                future[i] = jumped
                        + (1 - JUMP)
                                * gather(
                                        past[k],
                                        row,
                                        arriving,
                                        flow,
                                        Math.max(first, row.first),
                                        Math.min(end, row.end()));
            }
        }
        return new ExpectationStep(at, Arrays.stream(terms).sum(), other -> complete(flows, transitions, other));
    }

    private static double gather(
            double mass, CirTransitions.Row row, double[] arriving, double[] flow, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            double path = row.probability[j - row.first] * arriving[j];
            flow[j - row.first] += mass * path;
            sum += path;
        }
        return sum;
    }

    /** The expected log-probability of the hidden path under other parameters. The counts' own part is constant. */
    private double complete(double[][] @Nullable [] flows, CirTransitions[] current, CirParameters other) {
        CirTransitions[] trial = lags.transitions(grid, other);
        double sum = 0;
        for (int c = 0; c < flows.length; c++) {
            Progress.checkInterrupt();
            for (int i = 0; i < grid.size(); i++) {
                double[] flow = flows[c][i];
                if (flow != null) {
                    CirTransitions.Row row = trial[c].row(i);
                    int shift = current[c].row(i).first - row.first;
                    for (int k = 0; k < flow.length; k++) {
                        boolean kept = k + shift >= 0 && k + shift < row.log.length;
                        sum += flow[k] * (kept ? row.log[k + shift] : 2 * CirTransitions.LOG_NEGLIGIBLE);
                    }
                }
            }
        }
        return sum;
    }
}
