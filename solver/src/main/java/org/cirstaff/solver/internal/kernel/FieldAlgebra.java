package org.cirstaff.solver.internal.kernel;

/** The operations on whole fields that a Krylov method needs. */
public interface FieldAlgebra {
    /** The inner product of two fields. */
    double dot(double[] a, double[] b);

    /** {@code out = p a + q b}; {@code out} may be either input. */
    void combine(double p, double[] a, double q, double[] b, double[] out);
}
