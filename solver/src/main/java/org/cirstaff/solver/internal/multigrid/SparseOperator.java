package org.cirstaff.solver.internal.multigrid;

import java.util.Arrays;
import no.uib.cipr.matrix.Matrix;
import no.uib.cipr.matrix.sparse.CompRowMatrix;

/** The {@link FivePointOperator} B as a matrix, with node (i, j) at index {@code i * y.size() + j}. */
public final class SparseOperator {
    private SparseOperator() {}

    /** B in compressed rows. */
    public static CompRowMatrix of(XAxis x, YAxis y) {
        int width = y.size();
        int nodes = x.size() * width;
        int[][] pattern = new int[nodes][];
        int[] row = new int[5];
        for (int node = 0; node < nodes; node++) {
            int count = 0;
            if (node >= width) {
                row[count++] = node - width;
            }
            if (node % width > 0) {
                row[count++] = node - 1;
            }
            row[count++] = node;
            if (node % width + 1 < width) {
                row[count++] = node + 1;
            }
            if (node + width < nodes) {
                row[count++] = node + width;
            }
            pattern[node] = Arrays.copyOf(row, count);
        }
        CompRowMatrix matrix = new CompRowMatrix(nodes, nodes, pattern);
        addTo(matrix, x, y);
        return matrix;
    }

    /** {@code out = −B mass}, as a sum of net fluxes, so that rounding cannot create or destroy mass. */
    static void imbalance(CompRowMatrix matrix, double[] mass, double[] out) {
        int[] starts = matrix.getRowPointers();
        int[] columns = matrix.getColumnIndices();
        double[] entries = matrix.getData();
        Arrays.fill(out, 0);
        for (int row = 0; row < out.length; row++) {
            for (int n = starts[row]; columns[n] < row; n++) {
                int other = columns[n];
                double entering = matrix.get(other, row) * mass[row] - entries[n] * mass[other];
                out[row] += entering;
                out[other] -= entering;
            }
        }
    }

    /** Adds B to a matrix that has room for its five diagonals. */
    static void addTo(Matrix matrix, XAxis x, YAxis y) {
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
