package org.cirstaff.solver.internal.multigrid;

/** One grid of the hierarchy, with its fields in the order of the operator's matrix. */
interface MatrixLevel {
    /** Solves B δ = source, exactly or by one cycle. */
    void solve(double[] source, double[] out);

    /** Writes an approximate null vector of B with mass about 1. */
    void stationary(double[] out);
}
