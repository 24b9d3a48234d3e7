package org.cirstaff.solver.internal.multigrid;

import java.util.function.IntFunction;
import org.cirstaff.solver.internal.kernel.GridLines;
import org.cirstaff.solver.internal.kernel.Kernels;

/**
 * The five-point operator B on one grid: outflow minus inflow, acting on nodal masses. Its columns sum to zero, and the
 * stationary density is its null vector.
 */
public final class FivePointOperator {
    public final XAxis x;
    public final YAxis y;
    public final GridLines even;
    public final GridLines odd;

    private final IntFunction<double[]> memory;

    public FivePointOperator(XAxis x, YAxis y) {
        this(x, y, double[]::new);
    }

    FivePointOperator(XAxis x, YAxis y, IntFunction<double[]> memory) {
        this.memory = memory;
        this.x = x;
        this.y = y;
        even = lines(0);
        odd = lines(1);
    }

    private GridLines lines(int colour) {
        GridLines lines = new GridLines(x.size(), y.size(), colour, memory);
        for (int k = 0; k < lines.count; k++) {
            int j = 2 * k + colour;
            lines.y[k] = y.y(j);
            lines.down[k] = y.down(j);
            lines.up[k] = y.up(j);
            lines.fromBelow[k] = j > 0 ? y.up(j - 1) : 0;
            lines.fromAbove[k] = j + 1 < y.size() ? y.down(j + 1) : 0;
        }
        return lines;
    }

    /** The operator on another y grid, from the same memory. */
    FivePointOperator on(YAxis other) {
        return new FivePointOperator(x, other, memory);
    }

    public int nodes() {
        return x.size() * y.size();
    }

    public GridField newField() {
        return new GridField(even, even.newField(), even.newField());
    }

    /** {@code out = −B mass}. */
    public void residual(Kernels kernels, GridField mass, GridField out) {
        kernels.residual(x.rates(), even, mass.even, mass.odd, out.even);
        kernels.residual(x.rates(), odd, mass.odd, mass.even, out.odd);
    }
}
