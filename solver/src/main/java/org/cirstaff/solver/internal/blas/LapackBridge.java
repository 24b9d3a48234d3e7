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

    @Override
    public void dgttrf(int n, double[] dl, double[] d, double[] du, double[] du2, int[] pivots, intW info) {
        if (BlasRouting.goesNative(1)) {
            NativeCalls.run(() -> NativeLAPACK.getInstance().dgttrf(n, dl, d, du, du2, pivots, info));
        } else {
            super.dgttrf(n, dl, d, du, du2, pivots, info);
        }
    }

    @Override
    public void dgttrs(
            String trans,
            int n,
            int nrhs,
            double[] dl,
            double[] d,
            double[] du,
            double[] du2,
            int[] pivots,
            double[] b,
            int ldb,
            intW info) {
        if (BlasRouting.goesNative(1)) {
            NativeCalls.run(
                    () -> NativeLAPACK.getInstance().dgttrs(trans, n, nrhs, dl, d, du, du2, pivots, b, ldb, info));
        } else {
            super.dgttrs(trans, n, nrhs, dl, d, du, du2, pivots, b, ldb, info);
        }
    }
}
