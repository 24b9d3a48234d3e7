package org.cirstaff.solver.internal.kernel;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The grid lines of one colour: every second value of y, each a line along x.
 *
 * <p>A field over them is one array with y as the fastest index, so that the tridiagonal solves of all lines advance
 * together, one line to a vector lane. Node i of line k is at {@code PAD + i * stride + k}. Rows are padded to whole
 * vectors and the array has slack at both ends, so no kernel needs a mask or an edge case: padding holds zeros, and
 * a load that runs into the next row meets a zero coefficient.
 */
public final class GridLines {
    /** Doubles in the widest vector. Every stride is a multiple of it. */
    public static final int LANES = 8;

    /** Zeros before the first row. */
    public static final int PAD = LANES;

    /** Nodes in x. */
    public final int rows;

    /** Lines of this colour. */
    public final int count;

    public final int stride;

    /** Line k lies between lines {@code k + shift} and {@code k + shift + 1} of the other colour. */
    public final int shift;

    /** The value of y on each line. */
    public final double[] y;

    /** Rates from each line to its neighbours. In the padding they add up to 1, which keeps the pivots finite. */
    public final double[] down;

    public final double[] up;

    /** Rates into each line from its neighbours, with a vector of zeros to spare for restriction. */
    public final double[] fromBelow;

    public final double[] fromAbove;

    /** The LU factors of each line's tridiagonal block, as fields: see {@link Kernels#factor}. */
    public final double[] lower;

    public final double[] upper;
    public final double[] inversePivot;

    /** Gives a zeroed array of the length asked for. */
    final IntFunction<double[]> memory;

    /** Room for the lines {@code colour, colour + 2, ...} of a grid; the caller fills in the coefficients. */
    public GridLines(int rows, int yNodes, int colour, IntFunction<double[]> memory) {
        this.memory = memory;
        this.rows = rows;
        count = (yNodes + 1 - colour) / 2;
        stride = roundUp((yNodes + 1) / 2, LANES);
        shift = colour - 1;
        y = new double[stride];
        down = new double[stride];
        up = new double[stride];
        fromBelow = new double[stride + LANES];
        fromAbove = new double[stride + LANES];
        Arrays.fill(up, count, stride, 1);
        lower = newField();
        upper = newField();
        inversePivot = newField();
    }

    /** A field of zeros. Its length is a multiple of two vectors. */
    public double[] newField() {
        return memory.apply(roundUp(PAD + (rows + 1) * stride, 2 * LANES));
    }

    /** Where node {@code i} of line {@code k} is. */
    public int index(int i, int k) {
        return PAD + i * stride + k;
    }

    private static int roundUp(int value, int unit) {
        return (value + unit - 1) / unit * unit;
    }
}
