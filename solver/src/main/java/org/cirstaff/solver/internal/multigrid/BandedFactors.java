package org.cirstaff.solver.internal.multigrid;

import no.uib.cipr.matrix.BandLU;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseMatrix;
import org.cirstaff.solver.internal.blas.Netlib;

/** The exact solve of a grid with few lines, by LAPACK's banded LU with pivoting. */
final class BandedFactors implements MatrixLevel {
    private final BandLU factors;
    private final DenseMatrix column;
    private final double[] stationary;

    BandedFactors(XAxis x, YAxis y) {
        Netlib.install();
        int width = y.size();
        int nodes = x.size() * width;
        int pin = x.mode() * width + y.mode();
        BandMatrix matrix = new BandMatrix(nodes, width, 2 * width);
        SparseOperator.addTo(matrix, x, y);
        // A unit leak at one node makes B regular.
        matrix.add(pin, pin, 1);
        factors = new BandLU(nodes, width, width).factor(matrix, true);
        if (factors.isSingular()) {
            throw new GridException("the discrete equation is singular at these rates");
        }
        // What is fed in at the pin leaks out there, and the rest of the grid is in balance.
        column = new DenseMatrix(nodes, 1);
        column.set(pin, 0, 1);
        factors.solve(column);
        column.scale(1 / mass());
        stationary = column.getData().clone();
    }

    /** Of all solutions, the one with no mass: a multiple of this grid's null vector would disturb the finer grids. */
    @Override
    public void solve(double[] source, double[] out) {
        double[] values = column.getData();
        System.arraycopy(source, 0, values, 0, values.length);
        factors.solve(column);
        double mass = mass();
        for (int n = 0; n < values.length; n++) {
            out[n] = values[n] - mass * stationary[n];
        }
    }

    @Override
    public void stationary(double[] out) {
        System.arraycopy(stationary, 0, out, 0, out.length);
    }

    private double mass() {
        double sum = 0;
        for (double value : column.getData()) {
            sum += value;
        }
        return sum;
    }
}
