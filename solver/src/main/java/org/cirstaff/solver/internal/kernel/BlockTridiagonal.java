package org.cirstaff.solver.internal.kernel;

import static org.cirstaff.solver.internal.kernel.GridLines.LANES;

/**
 * A grid of at most eight lines as a block-tridiagonal matrix: one 8 × 8 block for each node of x, coupled to its
 * neighbours by diagonals. Blocks are stored by columns, so a column is a vector. Fields hold all lines in order, eight
 * to a row, which is also how the next finer grid holds its even lines.
 */
public final class BlockTridiagonal {
    /** Doubles in a block. */
    public static final int SIZE = LANES * LANES;

    public final int rows;

    /** The rates to the right and to the left, as fields. */
    public final double[] right;

    public final double[] left;

    /** The rate's own motion, the same in every block. Unused lines have a 1 on the diagonal. */
    public final double[] coupling = new double[SIZE];

    /** The inverse of each Schur complement, after a block of zeros for the node before the first. */
    public final double[] inverses;

    /** The node, and the line, with the unit leak that makes the matrix regular. */
    public final int pinRow;

    public final int pinLine;

    /** Room for the coefficients, which the caller fills in; {@code layout} has the shape of the fields. */
    public BlockTridiagonal(GridLines layout, int pinRow, int pinLine) {
        rows = layout.rows;
        right = layout.newField();
        left = layout.newField();
        inverses = layout.memory.apply((rows + 1) * SIZE);
        this.pinRow = pinRow;
        this.pinLine = pinLine;
    }

    /** The 8 × 8 identity. */
    static double[] identity() {
        double[] identity = new double[SIZE];
        for (int j = 0; j < LANES; j++) {
            identity[j * (LANES + 1)] = 1;
        }
        return identity;
    }
}
