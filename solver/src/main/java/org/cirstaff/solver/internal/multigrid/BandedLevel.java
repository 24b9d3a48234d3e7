package org.cirstaff.solver.internal.multigrid;

import no.uib.cipr.matrix.BandLU;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseMatrix;
import org.cirstaff.solver.internal.blas.Netlib;
import org.cirstaff.solver.internal.kernel.Kernels;

/** A level that is solved exactly, by LAPACK's banded LU with pivoting. */
final class BandedLevel extends ColouredLevel {
    private final BandLU factors;
    private final DenseMatrix column;
    private final GridField correction;
    private final GridField stationary;

    BandedLevel(Kernels kernels, FivePointOperator operator) {
        super(kernels, operator);
        Netlib.install();
        int width = operator.y.size();
        int pin = operator.x.mode() * width + operator.y.mode();
        BandMatrix matrix = new BandMatrix(operator.nodes(), width, 2 * width);
        operator.addTo(matrix);
        // A unit leak at one node makes B regular.
        matrix.add(pin, pin, 1);
        factors = new BandLU(operator.nodes(), width, width).factor(matrix, true);
        if (factors.isSingular()) {
            throw new GridException("the discrete equation is singular at these rates");
        }
        column = new DenseMatrix(operator.nodes(), 1);
        correction = operator.newField();
        stationary = operator.newField();
        // What is fed in at the pin leaks out there, and the rest of the grid is in balance.
        source.set(operator.x.mode(), operator.y.mode(), 1);
        solveInto(stationary);
        stationary.normalise(kernels);
    }

    /** Of all solutions, the one with no mass: a multiple of this grid's null vector would disturb the finer grids. */
    @Override
    GridField correction() {
        solveInto(correction);
        correction.combine(kernels, 1, -correction.sum(), stationary);
        return correction;
    }

    @Override
    GridField stationary() {
        return stationary;
    }

    private void solveInto(GridField out) {
        double[] values = column.getData();
        int width = operator.y.size();
        for (int node = 0; node < values.length; node++) {
            values[node] = source.get(node / width, node % width);
        }
        factors.solve(column);
        for (int node = 0; node < values.length; node++) {
            out.set(node / width, node % width, values[node]);
        }
    }
}
