package org.cirstaff.calibration.internal.em;

import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/** How often the hidden rate is expected to have moved from each node to each other, for each class of lags. */
final class ExpectedMoves {
    private final CirTransitions[] transitions;
    private final double[][] @Nullable [] flows;

    /** None yet. Each node's moves are laid out as its row of these transitions is. */
    ExpectedMoves(CirTransitions[] transitions, int nodes) {
        this.transitions = transitions;
        flows = new double[transitions.length][nodes][];
    }

    /** The moves from a node, to be added to. */
    double[] from(int lagClass, int node) {
        double[] flow = flows[lagClass][node];
        if (flow == null) {
            flow = new double[transitions[lagClass].row(node).probability.length];
            flows[lagClass][node] = flow;
        }
        return flow;
    }

    void add(ExpectedMoves more) {
        for (int c = 0; c < flows.length; c++) {
            for (int i = 0; i < flows[c].length; i++) {
                double[] flow = more.flows[c][i];
                if (flow != null) {
                    double[] sum = from(c, i);
                    for (int k = 0; k < flow.length; k++) {
                        sum[k] += flow[k];
                    }
                }
            }
        }
    }

    /** The expected log-probability of the hidden path under other transitions. The counts' own part is constant. */
    double logProbability(CirTransitions[] trial) {
        double sum = 0;
        for (int c = 0; c < flows.length; c++) {
            Progress.checkInterrupt();
            for (int i = 0; i < flows[c].length; i++) {
                double[] flow = flows[c][i];
                if (flow != null) {
                    CirTransitions.Row row = trial[c].row(i);
                    int shift = transitions[c].row(i).first - row.first;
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
