package org.cirstaff.solver.internal.kernel;

import static org.cirstaff.solver.internal.kernel.BlockTridiagonal.SIZE;
import static org.cirstaff.solver.internal.kernel.GridLines.LANES;
import static org.cirstaff.solver.internal.kernel.GridLines.PAD;

/** The plain kernels for {@link BlockTridiagonal}. With R and L the rates to the right and left, Sᵢ = Y + Rᵢ + (I − Rᵢ₋₁ Sᵢ₋₁⁻¹) Lᵢ. */
final class PlainBlocks {
    private static final double[] IDENTITY = BlockTridiagonal.identity();

    private PlainBlocks() {}

    static void factor(BlockTridiagonal blocks) {
        double[] a = blocks.inverses;
        for (int i = 0; i < blocks.rows; i++) {
            int row = PAD + i * LANES;
            int block = (i + 1) * SIZE;
            for (int q = 0; q < LANES; q++) {
                double left = blocks.left[row + q];
                double own = left + blocks.right[row + q] + (i == blocks.pinRow && q == blocks.pinLine ? 1 : 0);
                for (int j = 0; j < LANES; j++) {
                    int n = q * LANES + j;
                    a[block + n] = (blocks.coupling[n] + IDENTITY[n] * own)
                            - blocks.right[row - LANES + j] * a[block - SIZE + n] * left;
                }
            }
            for (int p = 0; p < LANES; p++) {
                eliminate(a, block, p);
            }
        }
    }

    /** One step of Gauss-Jordan inversion in place, by column operations. */
    private static void eliminate(double[] a, int block, int p) {
        int pivot = block + p * LANES;
        double inverse = 1 / a[pivot + p];
        a[pivot + p] = 1;
        for (int j = 0; j < LANES; j++) {
            a[pivot + j] *= inverse;
        }
        for (int column = block; column < block + SIZE; column += LANES) {
            if (column != pivot) {
                double factor = a[column + p];
                a[column + p] = 0;
                for (int j = 0; j < LANES; j++) {
                    a[column + j] -= a[pivot + j] * factor;
                }
            }
        }
    }

    static void solve(BlockTridiagonal blocks, double[] field) {
        double[] t = new double[LANES];
        for (int i = 0; i < blocks.rows; i++) {
            int row = PAD + i * LANES;
            for (int j = 0; j < LANES; j++) {
                t[j] = field[row + j] + blocks.right[row - LANES + j] * field[row - LANES + j];
                field[row + j] = 0;
            }
            for (int j = 0; j < LANES; j++) {
                field[row + j] += times(blocks.inverses, (i + 1) * SIZE + j, t);
            }
        }
        for (int i = blocks.rows - 2; i >= 0; i--) {
            int row = PAD + i * LANES;
            for (int j = 0; j < LANES; j++) {
                t[j] = blocks.left[row + LANES + j] * field[row + LANES + j];
            }
            for (int j = 0; j < LANES; j++) {
                field[row + j] += times(blocks.inverses, (i + 1) * SIZE + j, t);
            }
        }
    }

    private static double times(double[] a, int n, double[] t) {
        return ((a[n] * t[0] + a[n + 8] * t[1]) + (a[n + 16] * t[2] + a[n + 24] * t[3]))
                + ((a[n + 32] * t[4] + a[n + 40] * t[5]) + (a[n + 48] * t[6] + a[n + 56] * t[7]));
    }
}
