package org.cirstaff.solver.internal.blas;

import com.github.fommil.netlib.F2jBLAS;
import dev.ludovic.netlib.blas.NativeBLAS;

/** MTJ's BLAS: pure Java, except for the calls that {@link BlasRouting} sends to OpenBLAS. */
public final class BlasBridge extends F2jBLAS {
    @Override
    public void dgemm(
            String transa,
            String transb,
            int m,
            int n,
            int k,
            double alpha,
            double[] a,
            int lda,
            double[] b,
            int ldb,
            double beta,
            double[] c,
            int ldc) {
        if (BlasRouting.goesNative(Math.min(k, Math.min(m, n)))) {
            NativeCalls.run(
                    () -> NativeBLAS.getInstance().dgemm(transa, transb, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc));
        } else {
            super.dgemm(transa, transb, m, n, k, alpha, a, lda, b, ldb, beta, c, ldc);
        }
    }

    @Override
    public double ddot(int n, double[] x, int incx, double[] y, int incy) {
        if (!BlasRouting.goesNative(1)) {
            return super.ddot(n, x, incx, y, incy);
        }
        double[] product = new double[1];
        NativeCalls.run(() -> product[0] = NativeBLAS.getInstance().ddot(n, x, incx, y, incy));
        return product[0];
    }

    @Override
    public void daxpy(int n, double alpha, double[] x, int incx, double[] y, int incy) {
        if (BlasRouting.goesNative(1)) {
            NativeCalls.run(() -> NativeBLAS.getInstance().daxpy(n, alpha, x, incx, y, incy));
        } else {
            super.daxpy(n, alpha, x, incx, y, incy);
        }
    }

    @Override
    public void dscal(int n, double alpha, double[] x, int incx) {
        if (BlasRouting.goesNative(1)) {
            NativeCalls.run(() -> NativeBLAS.getInstance().dscal(n, alpha, x, incx));
        } else {
            super.dscal(n, alpha, x, incx);
        }
    }
}
