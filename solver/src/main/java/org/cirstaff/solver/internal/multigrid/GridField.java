package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.GridLines;
import org.cirstaff.solver.internal.kernel.Kernels;

/** One number for each node of a grid, with the two colours stored apart. */
public final class GridField {
    public final double[] even;
    public final double[] odd;
    private final GridLines layout;

    GridField(GridLines layout, double[] even, double[] odd) {
        this.layout = layout;
        this.even = even;
        this.odd = odd;
    }

    public double get(int i, int j) {
        return (j % 2 == 0 ? even : odd)[layout.index(i, j / 2)];
    }

    public void set(int i, int j, double value) {
        (j % 2 == 0 ? even : odd)[layout.index(i, j / 2)] = value;
    }

    /** The sum over y at node i of x. */
    public double rowSum(int i) {
        double sum = 0;
        for (int n = layout.index(i, 0); n < layout.index(i, layout.count); n++) {
            sum += even[n] + odd[n];
        }
        return sum;
    }

    public double sum() {
        double sum = 0;
        for (int i = 0; i < layout.rows; i++) {
            sum += rowSum(i);
        }
        return sum;
    }

    /** {@code this = p this + q other}. */
    void combine(Kernels kernels, double p, double q, GridField other) {
        kernels.combine(p, even, q, other.even, even);
        kernels.combine(p, odd, q, other.odd, odd);
    }

    /** Takes its values from an array with y as the fastest index, and returns itself. */
    GridField fill(double[] values) {
        int width = values.length / layout.rows;
        for (int node = 0; node < values.length; node++) {
            set(node / width, node % width, values[node]);
        }
        return this;
    }
}
