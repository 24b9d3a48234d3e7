package org.cirstaff.solver.internal.multigrid;

import java.util.Arrays;
import no.uib.cipr.matrix.DenseVector;
import no.uib.cipr.matrix.sparse.CompRowMatrix;

/** The V-cycle of {@link RelaxedLevel} on an MTJ sparse matrix. Node (i, j) is at {@code i * y.size() + j}. */
final class SparseLevel implements MatrixLevel {
    final CompRowMatrix matrix;

    private final SparseLines even;
    private final SparseLines odd;
    private final MatrixLevel coarser;
    private final double[] residual;
    private final double[] coarseSource;
    private final double[] coarseField;

    /** The y axis has an even number of lines, so the coarser grid's node n is this one's node 2n. */
    SparseLevel(XAxis x, YAxis y) {
        matrix = SparseOperator.of(x, y);
        even = new SparseLines(matrix, y.size(), 0);
        odd = new SparseLines(matrix, y.size(), 1);
        YAxis coarse = y.coarsen();
        coarser = coarse.size() > RelaxedLevel.DIRECT_LINES ? new SparseLevel(x, coarse) : new BandedFactors(x, coarse);
        residual = new double[matrix.numRows()];
        coarseSource = new double[residual.length / 2];
        coarseField = new double[residual.length / 2];
    }

    @Override
    public void solve(double[] source, double[] out) {
        Arrays.fill(out, 0);
        even.relax(source, out);
        odd.relax(residual(source, out), out);
        residual(source, out);
        for (int n = 0; n < coarseSource.length; n++) {
            coarseSource[n] = residual[2 * n];
        }
        coarser.solve(coarseSource, coarseField);
        prolong(source, out);
    }

    @Override
    public void stationary(double[] out) {
        Arrays.fill(out, 0);
        coarser.stationary(coarseField);
        prolong(new double[out.length], out);
    }

    /** Adds half of each coarse line's mass to its even line. Relaxing the odd lines then supplies the rest. */
    private void prolong(double[] source, double[] field) {
        for (int n = 0; n < coarseField.length; n++) {
            field[2 * n] += 0.5 * coarseField[n];
        }
        odd.relax(residual(source, field), field);
        even.relax(residual(source, field), field);
    }

    /** {@code source − B field}, valid until the next call. */
    private double[] residual(double[] source, double[] field) {
        matrix.mult(new DenseVector(field, false), new DenseVector(residual, false));
        for (int n = 0; n < residual.length; n++) {
            residual[n] = source[n] - residual[n];
        }
        return residual;
    }
}
