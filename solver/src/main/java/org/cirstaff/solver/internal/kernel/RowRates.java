package org.cirstaff.solver.internal.kernel;

/**
 * The central x flux, written as jump rates between the masses of neighbouring nodes. On the line at y, node i sends
 * mass to the right at the rate {@code right[i] + rightSlope[i] * y} and to the left at {@code left[i] + leftSlope[i] *
 * y}. Where the cell Péclet number passes 2, one of the two is negative.
 */
public final class RowRates {
    public final double[] right;
    public final double[] rightSlope;
    public final double[] left;
    public final double[] leftSlope;

    /** Zero rates for {@code rows} nodes and one more, so that a kernel may look past the last. */
    public RowRates(int rows) {
        right = new double[rows + 1];
        rightSlope = new double[rows + 1];
        left = new double[rows + 1];
        leftSlope = new double[rows + 1];
    }

    public double toRight(int i, double y) {
        return right[i] + rightSlope[i] * y;
    }

    public double toLeft(int i, double y) {
        return left[i] + leftSlope[i] * y;
    }
}
