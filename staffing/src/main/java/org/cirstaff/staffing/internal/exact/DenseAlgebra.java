package org.cirstaff.staffing.internal.exact;

import no.uib.cipr.matrix.DenseCholesky;
import no.uib.cipr.matrix.DenseLU;
import no.uib.cipr.matrix.DenseMatrix;
import no.uib.cipr.matrix.NotConvergedException;
import no.uib.cipr.matrix.SymmDenseEVD;
import org.cirstaff.solver.Blas;
import org.cirstaff.solver.ConvergenceException;

/** The few LAPACK operations that the exact queue needs, through MTJ, with every failure a convergence error. */
final class DenseAlgebra {
    static {
        Blas.install();
    }

    private DenseAlgebra() {}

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

    /** Solves systems of one size, over and over. For one thread. */
    interface Solver {
        /** Overwrites {@code right} with {@code matrix⁻¹ right}, and may overwrite {@code matrix}. */
        void solve(DenseMatrix matrix, DenseMatrix right);
    }

    static Solver solver(int order, int columns) {
        if (order == 1) {
            return (matrix, right) -> {
                for (int i = 0; i < columns; i++) {
                    right.getData()[i] /= matrix.getData()[0];
                }
            };
        } else if (order <= SmallLu.MAX_ORDER && !Blas.isNativeForced()) {
            SmallLu small = new SmallLu(order, columns);
            return (matrix, right) -> requireRegular(small.solve(matrix.getData(), right.getData()));
        }
        DenseLU factors = new DenseLU(order, order);
        return (matrix, right) -> {
            requireRegular(!factors.factor(matrix).isSingular());
            factors.solve(right);
        };
    }

    static void solve(DenseMatrix matrix, DenseMatrix right) {
        solver(matrix.numRows(), right.numColumns()).solve(matrix, right);
    }

    private static void requireRegular(boolean regular) {
        if (!regular) {
            throw breakdown();
        }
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
