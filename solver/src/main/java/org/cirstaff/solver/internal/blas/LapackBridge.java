package org.cirstaff.solver.internal.blas;

import com.github.fommil.netlib.F2jLAPACK;
import dev.ludovic.netlib.lapack.NativeLAPACK;
import org.netlib.util.intW;

/** MTJ's LAPACK: pure Java, except for the calls that {@link BlasRouting} sends to OpenBLAS. */
public final class LapackBridge extends F2jLAPACK {
    /** The Java LAPACK works out its machine constants in static fields, which is unsafe once threads share it. */
    public LapackBridge() {
        super.dlamch("E");
    }

    @Override
    public void dgetrf(int m, int n, double[] a, int lda, int[] pivots, intW info) {
        if (BlasRouting.goesNative(n)) {
            NativeCalls.run(() -> NativeLAPACK.getInstance().dgetrf(m, n, a, lda, pivots, info));
        } else {
            super.dgetrf(m, n, a, lda, pivots, info);
        }
    }

    @Override
    public void dgetrs(
            String trans, int n, int nrhs, double[] a, int lda, int[] pivots, double[] b, int ldb, intW info) {
        if (BlasRouting.goesNative(n)) {
            NativeCalls.run(() -> NativeLAPACK.getInstance().dgetrs(trans, n, nrhs, a, lda, pivots, b, ldb, info));
        } else {
            super.dgetrs(trans, n, nrhs, a, lda, pivots, b, ldb, info);
        }
    }

    @Override
    public void dgbtrf(int m, int n, int kl, int ku, double[] ab, int ldab, int[] pivots, intW info) {
        if (BlasRouting.goesNative(kl)) {
            NativeCalls.run(() -> NativeLAPACK.getInstance().dgbtrf(m, n, kl, ku, ab, ldab, pivots, info));
        } else {
            super.dgbtrf(m, n, kl, ku, ab, ldab, pivots, info);
        }
    }

    @Override
    public void dgbtrs(
            String trans,
            int n,
            int kl,
            int ku,
            int nrhs,
            double[] ab,
            int ldab,
            int[] pivots,
            double[] b,
            int ldb,
            intW info) {
        if (BlasRouting.goesNative(kl)) {
            NativeCalls.run(
                    () -> NativeLAPACK.getInstance().dgbtrs(trans, n, kl, ku, nrhs, ab, ldab, pivots, b, ldb, info));
        } else {
            super.dgbtrs(trans, n, kl, ku, nrhs, ab, ldab, pivots, b, ldb, info);
        }
    }
}
