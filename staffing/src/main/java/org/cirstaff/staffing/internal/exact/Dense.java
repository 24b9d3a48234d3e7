package org.cirstaff.staffing.internal.exact;

import no.uib.cipr.matrix.DenseCholesky;
import no.uib.cipr.matrix.DenseLU;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.SymmDenseEVD;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.internal.blas.Netlib;

/** The few LAPACK operations that the exact queue needs, through MTJ, with every failure a convergence error. */
final class Dense {
    static {
        Netlib.install();
    }

    private Dense() {}

    /** Eigenvalues in ascending order, and their vectors as columns. */
    static final class Eigen {
        private final SymmDenseEVD decomposition;

        private Eigen(SymmDenseEVD decomposition) {
            this.decomposition = decomposition;
        }

        double[] values() {
            return decomposition.getEigenvalues();
        }

        DenseMatrix vectors() {
            return decomposition.getEigenvectors();
        }
    }

    /** Overwrites {@code right} with {@code matrix⁻¹ right}, and {@code matrix} with its factors. */
    static void solve(DenseLU workspace, DenseMatrix matrix, DenseMatrix right) {
        if (matrix.numRows() == 1) {
            for (int i = 0; i < right.numColumns(); i++) {
                right.getData()[i] /= matrix.getData()[0];
            }
        } else if (workspace.factor(matrix).isSingular()) {
            throw breakdown();
        } else {
            workspace.solve(right);
        }
    }

    static void solve(DenseMatrix matrix, DenseMatrix right) {
        solve(new DenseLU(matrix.numRows(), matrix.numRows()), matrix, right);
    }

    static DenseMatrix transposeTimes(DenseMatrix a, DenseMatrix b) {
        DenseMatrix product = new DenseMatrix(a.numColumns(), b.numColumns());
        a.transAmult(b, product);
        return product;
    }

    /** Of the symmetric matrix with this upper triangle. */
    static Eigen eigen(DenseMatrix matrix) {
        for (double entry : matrix.getData()) {
            if (!Double.isFinite(entry)) {
                throw breakdown();
            }
        }
        try {
            return new Eigen(SymmDenseEVD.factorize(matrix));
        } catch (NotConvergedException e) {
            throw breakdown();
        }
    }

    /** The lower triangle L with L Lᵀ = matrix. */
    static DenseMatrix cholesky(DenseMatrix matrix) {
        DenseCholesky factors = DenseCholesky.factorize(matrix);
        if (!factors.isSPD()) {
            throw breakdown();
        }
        DenseMatrix lower = new DenseMatrix(matrix.numRows(), matrix.numRows());
        factors.getU().transpose(lower);
        return lower;
    }

    private static ConvergenceException breakdown() {
        return new ConvergenceException("the exact queue's linear algebra broke down at these rates");
    }
}
