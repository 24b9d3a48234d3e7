package org.cirstaff.solver.internal.kernel;

/**
 * The loops in which a solve spends its time. Implementations hold no state, and agree to the last bit: they perform
 * the same operations in the same order, without fused multiply-add. Which one ran therefore never shows in a result.
 *
 * <p>Fields are laid out as {@link GridLines} describes. The operator B is outflow minus inflow, acting on nodal masses.
 */
public interface Kernels extends FieldAlgebra {
    /**
     * Factorises each line's tridiagonal block T. The pivots are built up from the rates that leave the line, with no
     * subtraction, so they keep their accuracy when the lines are barely coupled (slow κ).
     */
    void factor(RowRates rates, GridLines lines);

    /** Solves all lines of one colour: {@code out = T⁻¹ (source + inflow from other)}. */
    void relax(GridLines lines, double[] source, double[] other, double[] out);

    /** {@code out = −B m} on one colour, as a sum of net fluxes, so that rounding cannot create or destroy mass. */
    void residual(RowRates rates, GridLines lines, double[] own, double[] other, double[] out);

    /**
     * Passes the residual to the next coarser grid, just after the odd lines were relaxed from {@code oddBefore} to
     * {@code oddAfter}. It is zero on the odd lines and the change of inflow on the even ones, which are the coarse
     * grid's lines.
     */
    void restrict(
            GridLines even, double[] oddAfter, double[] oddBefore, int coarseStride, double[] toEven, double[] toOdd);

    /** Adds half of each coarse line's mass to its even fine line. Relaxing the odd lines then supplies the rest. */
    void prolong(GridLines even, int coarseStride, double[] fromEven, double[] fromOdd, double[] field);

    /** What {@link #restrict} passes on, left on the even lines. */
    void inflowChange(GridLines even, double[] oddAfter, double[] oddBefore, double[] out);

    /** Block elimination along x, which inverts each Schur complement by Gauss-Jordan. */
    void factorBlocks(BlockTridiagonal blocks);

    /** Replaces a right-hand side with the solution. */
    void solveBlocks(BlockTridiagonal blocks, double[] field);

    /** The inner product of two fields, summed in sixteen interleaved parts. */
    @Override
    double dot(double[] a, double[] b);

    /** The loops of the queue over time, of the same kind. */
    LaneKernels lanes();

    /** Adds the sixteen parts of an inner product in a fixed order. */
    static double total(double[] parts) {
        double sum = 0;
        for (double part : parts) {
            sum += part;
        }
        return sum;
    }
}
