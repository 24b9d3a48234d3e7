package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.GridLines;
import org.cirstaff.solver.internal.kernel.Kernels;

/** A level whose own fields are in two colours, so that the finer grid's even lines are dealt out between them. */
abstract class ColouredLevel implements MultigridLevel {
    final Kernels kernels;
    final FivePointOperator operator;

    /** The right-hand side of {@link #correction}. */
    final GridField source;

    ColouredLevel(Kernels kernels, FivePointOperator operator) {
        this.kernels = kernels;
        this.operator = operator;
        source = operator.newField();
    }

    /** Approximately solves B δ = source. The result is valid until the next call. */
    abstract GridField correction();

    /** An approximate null vector of B with mass about 1. The result is valid until the next call. */
    abstract GridField stationary();

    @Override
    public final void correct(GridLines even, double[] oddAfter, double[] oddBefore, double[] evenField) {
        kernels.restrict(even, oddAfter, oddBefore, operator.even.stride, source.even, source.odd);
        add(correction(), even, evenField);
    }

    @Override
    public final void addStationary(GridLines even, double[] evenField) {
        add(stationary(), even, evenField);
    }

    private void add(GridField coarse, GridLines even, double[] evenField) {
        kernels.prolong(even, operator.even.stride, coarse.even, coarse.odd, evenField);
    }
}
