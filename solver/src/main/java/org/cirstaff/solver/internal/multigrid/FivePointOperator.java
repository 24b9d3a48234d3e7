package org.cirstaff.solver.internal.multigrid;

import java.util.function.IntFunction;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;
import no.uib.cipr.matrix.sparse.FlexCompRowMatrix;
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

    /** B as a sparse matrix, with node (i, j) at index {@code i * y.size() + j}. */
    public CompRowMatrix toSparseMatrix() {
        Matrix matrix = new FlexCompRowMatrix(nodes(), nodes());
        addTo(matrix);
        return new CompRowMatrix(matrix);
    }

    /** Adds B to a matrix whose half-bandwidth is at least {@code y.size()}. */
    void addTo(Matrix matrix) {
        int width = y.size();
        for (int i = 0; i < x.size(); i++) {
            for (int j = 0; j < width; j++) {
                int node = i * width + j;
                addJump(matrix, node, node + width, x.rates().toRight(i, y.y(j)));
                addJump(matrix, node, node - width, x.rates().toLeft(i, y.y(j)));
                addJump(matrix, node, node + 1, y.up(j));
                addJump(matrix, node, node - 1, y.down(j));
            }
        }
    }

    private static void addJump(Matrix matrix, int from, int to, double rate) {
        if (!Double.isFinite(rate)) {
            throw new GridException("the rates are too far apart in size for the equation to be discretised");
        }
        if (rate != 0) {
            matrix.add(from, from, rate);
            matrix.add(to, from, -rate);
        }
    }
}
