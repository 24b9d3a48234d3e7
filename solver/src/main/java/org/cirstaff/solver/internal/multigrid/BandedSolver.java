package org.cirstaff.solver.internal.multigrid;

import no.uib.cipr.matrix.BandLU;
import no.uib.cipr.matrix.BandMatrix;
import no.uib.cipr.matrix.DenseMatrix;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.internal.blas.Netlib;

/** A direct solver for one grid, by LAPACK's banded LU with pivoting. */
final class BandedSolver {
    private final Operator operator;
    private final BandLU factors;
    private final DenseMatrix column;

    /** Factorises B with a unit leak at the node (pinX, pinY), which makes it regular. */
    BandedSolver(Operator operator, int pinX, int pinY) {
        Netlib.install();
        this.operator = operator;
        int width = operator.y.size();
        BandMatrix matrix = new BandMatrix(operator.nodes(), width, 2 * width);
        operator.addTo(matrix);
        matrix.add(pinX * width + pinY, pinX * width + pinY, 1);
        factors = new BandLU(operator.nodes(), width, width).factor(matrix, true);
        if (factors.isSingular()) {
            throw new ConvergenceException("the discrete equation is singular at these rates");
        }
        column = new DenseMatrix(operator.nodes(), 1);
    }

    void solve(Field source, Field out) {
        double[] values = column.getData();
        int width = operator.y.size();
        for (int i = 0; i < operator.x.size(); i++) {
            for (int j = 0; j < width; j++) {
                values[i * width + j] = source.get(i, j);
            }
        }
        factors.solve(column);
        for (int i = 0; i < operator.x.size(); i++) {
            for (int j = 0; j < width; j++) {
                out.set(i, j, values[i * width + j]);
            }
        }
    }
}
