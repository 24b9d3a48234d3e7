package org.cirstaff.solver;

import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.multigrid.GridSolution;
import org.cirstaff.solver.internal.multigrid.XAxis;

/** What is kept of one grid's solution: the tail function P(X &gt; x) at its nodes, and the mean of x⁺. */
final class MarginalTail {
    /** Nodes in the interpolation stencil. Its error, of this order in h, stays below what extrapolation leaves. */
    private static final int STENCIL = 10;

    final int cells;
    final double meanQueue;
    final double residual;
    private final double[] tail;

    MarginalTail(GridSolution grid, double anchor) {
        XAxis x = grid.x();
        cells = x.size() / 2;
        residual = grid.residual();
        tail = new double[x.size()];
        double beyond = 0;
        double mean = 0;
        for (int i = x.size() - 1; i >= 0; i--) {
            double mass = grid.mass().rowSum(i);
            double rightHalf = (x.node(Math.min(i + 1, x.size() - 1)) - x.node(i)) / 2;
            tail[i] = beyond + mass * rightHalf / x.volume(i);
            beyond += mass;
            mean += mass * Math.max(0, anchor + x.node(i));
        }
        meanQueue = mean;
    }

    /** P(X &gt; x) at a {@link DensityDomain#position}, by Lagrange interpolation that stays on one side of the kink. */
    double tail(double position) {
        double index = cells * (1 + position);
        if (index == Math.rint(index)) {
            return tail[(int) index];
        }
        int side = position > 0 ? cells : 0;
        int first = Math.max(side, Math.min(side + cells + 1 - STENCIL, (int) index + 1 - STENCIL / 2));
        double numerator = 0;
        double denominator = 0;
        double binomial = 1;
        for (int k = 0; k < STENCIL; k++) {
            double weight = binomial / (index - (first + k));
            numerator += weight * tail[first + k];
            denominator += weight;
            binomial *= (k + 1.0 - STENCIL) / (k + 1);
        }
        return numerator / denominator;
    }
}
