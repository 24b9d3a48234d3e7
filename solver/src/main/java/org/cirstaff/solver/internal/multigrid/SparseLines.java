package org.cirstaff.solver.internal.multigrid;

import com.github.fommil.netlib.LAPACK;
import no.uib.cipr.matrix.Matrix;
import org.cirstaff.solver.internal.blas.Netlib;
import org.netlib.util.intW;

/** The lines of one colour of a sparse operator, end to end as one tridiagonal matrix T, factorised by LAPACK. */
final class SparseLines {
    /** The matrix's row for each of T's. */
    private final int[] nodes;

    private final double[] below;
    private final double[] diagonal;
    private final double[] above;
    private final double[] fill;
    private final int[] pivots;
    private final double[] column;

    /** Takes the lines {@code colour, colour + 2, ...} of a grid with {@code width} lines. */
    SparseLines(Matrix matrix, int width, int colour) {
        int rows = matrix.numRows() / width;
        int size = rows * ((width + 1 - colour) / 2);
        nodes = new int[size];
        below = new double[size];
        diagonal = new double[size];
        above = new double[size];
        fill = new double[size];
        pivots = new int[size];
        column = new double[size];
        for (int n = 0; n < size; n++) {
            int node = n % rows * width + 2 * (n / rows) + colour;
            nodes[n] = node;
            diagonal[n] = matrix.get(node, node);
            if (n % rows + 1 < rows) {
                below[n] = matrix.get(node + width, node);
                above[n] = matrix.get(node, node + width);
            }
        }
        Netlib.install();
        intW info = new intW(0);
        LAPACK.getInstance().dgttrf(size, below, diagonal, above, fill, pivots, info);
        if (info.val != 0) {
            throw new GridException("the discrete equation is singular at these rates");
        }
    }

    /** Adds T⁻¹ residual to the field, on these lines. */
    void relax(double[] residual, double[] field) {
        int size = nodes.length;
        for (int n = 0; n < size; n++) {
            column[n] = residual[nodes[n]];
        }
        LAPACK.getInstance().dgttrs("N", size, 1, below, diagonal, above, fill, pivots, column, size, new intW(0));
        for (int n = 0; n < size; n++) {
            field[nodes[n]] += column[n];
        }
    }
}
