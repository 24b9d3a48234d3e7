package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.Kernels;

/** {@link BandedFactors} as the coarsest level under the stencil kernels. */
final class BandedLevel extends ColouredLevel {
    private final BandedFactors factors;
    private final double[] column;
    private final GridField result;

    BandedLevel(Kernels kernels, FivePointOperator operator) {
        super(kernels, operator);
        factors = new BandedFactors(operator.x, operator.y);
        column = new double[operator.nodes()];
        result = operator.newField();
    }

    @Override
    GridField correction() {
        int width = operator.y.size();
        for (int node = 0; node < column.length; node++) {
            column[node] = source.get(node / width, node % width);
        }
        factors.solve(column, column);
        return result.fill(column);
    }

    @Override
    GridField stationary() {
        factors.stationary(column);
        return result.fill(column);
    }
}
