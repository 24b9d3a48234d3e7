package org.cirstaff.solver.internal.multigrid;

import com.github.fommil.netlib.BLAS;
import org.cirstaff.solver.internal.blas.Netlib;
import org.cirstaff.solver.internal.kernel.FieldAlgebra;

/** The Krylov algebra as calls of level 1 BLAS. */
final class BlasAlgebra implements FieldAlgebra {
    private final BLAS blas;

    BlasAlgebra() {
        Netlib.install();
        blas = BLAS.getInstance();
    }

    @Override
    public double dot(double[] a, double[] b) {
        return blas.ddot(a.length, a, 1, b, 1);
    }

    @Override
    public void combine(double p, double[] a, double q, double[] b, double[] out) {
        if (out == b && out != a) {
            combine(q, b, p, a, out);
            return;
        }
        if (out != a) {
            System.arraycopy(a, 0, out, 0, out.length);
        }
        double scale = a == b ? p + q : p;
        if (scale != 1) {
            blas.dscal(out.length, scale, out, 1);
        }
        if (a != b) {
            blas.daxpy(out.length, q, b, 1, out, 1);
        }
    }
}
