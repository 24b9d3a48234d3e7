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
}
