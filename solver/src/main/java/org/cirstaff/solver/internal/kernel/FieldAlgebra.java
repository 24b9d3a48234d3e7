package org.cirstaff.solver.internal.kernel;

/** The operations on whole fields that a Krylov method needs. */
public interface FieldAlgebra {
    /** The inner product of two fields. */
    double dot(double[] a, double[] b);

    /** {@code out = p a + q b}; {@code out} may be either input. */
    void combine(double p, double[] a, double q, double[] b, double[] out);

    /** {@code field += q b}, and then the inner product of the field with {@code other}, which may be itself. */
    default double addThenDot(double[] field, double q, double[] b, double[] other) {
        combine(1, field, q, b, field);
        return dot(field, other);
    }
}
