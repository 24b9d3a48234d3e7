package org.cirstaff.solver.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.cirstaff.solver.internal.kernel.BlockTridiagonal.SIZE;
import static org.cirstaff.solver.internal.kernel.GridLines.LANES;
import static org.cirstaff.solver.internal.kernel.GridLines.PAD;
import static org.cirstaff.solver.internal.kernel.VectorWidth.SPECIES;
import static org.cirstaff.solver.internal.kernel.VectorWidth.STEP;

import jdk.incubator.vector.DoubleVector;

/** {@link PlainBlocks} on the Vector API, a column of a block at a time. */
final class VectorBlocks {
    private static final double[] IDENTITY = BlockTridiagonal.identity();

    private VectorBlocks() {}

    static void factor(BlockTridiagonal blocks) {
        for (int i = 0; i < blocks.rows; i++) {
            assemble(blocks, i);
            for (int p = 0; p < LANES; p++) {
                for (int j = 0; j < LANES; j += STEP) {
                    // The vector that holds the pivot's row goes last, because the others read their factors from it.
                    eliminate(blocks.inverses, (i + 1) * SIZE, p, (p / STEP * STEP + STEP + j) % LANES);
                }
            }
        }
    }

    private static void assemble(BlockTridiagonal blocks, int i) {
        double[] a = blocks.inverses;
        int row = PAD + i * LANES;
        int block = (i + 1) * SIZE;
        for (int n = 0; n < SIZE; n += STEP) {
            int q = n / LANES;
            double left = blocks.left[row + q];
            double own = left + blocks.right[row + q] + (i == blocks.pinRow && q == blocks.pinLine ? 1 : 0);
            DoubleVector returning = fromArray(SPECIES, blocks.right, row - LANES + n % LANES)
                    .mul(fromArray(SPECIES, a, block - SIZE + n))
                    .mul(left);
            fromArray(SPECIES, blocks.coupling, n)
                    .add(fromArray(SPECIES, IDENTITY, n).mul(own))
                    .sub(returning)
                    .intoArray(a, block + n);
        }
    }

    /** Single entries are cleared by multiplication: a scalar store would stall the vector load that follows it. */
    private static void eliminate(double[] a, int block, int p, int j) {
        int pivot = block + p * LANES;
        DoubleVector unit = fromArray(SPECIES, IDENTITY, p * LANES + j);
        DoubleVector others = unit.neg().add(1);
        DoubleVector scaled =
                fromArray(SPECIES, a, pivot + j).mul(others).add(unit).mul(1 / a[pivot + p]);
        for (int column = block; column < block + SIZE; column += LANES) {
            fromArray(SPECIES, a, column + j)
                    .mul(others)
                    .sub(scaled.mul(a[column + p]))
                    .intoArray(a, column + j);
        }
        scaled.intoArray(a, pivot + j);
    }

    static void solve(BlockTridiagonal blocks, double[] field) {
        double[] t = new double[LANES];
        for (int i = 0; i < blocks.rows; i++) {
            forward(blocks, field, t, i);
        }
        for (int i = blocks.rows - 2; i >= 0; i--) {
            backward(blocks, field, t, i);
        }
    }

    private static void forward(BlockTridiagonal blocks, double[] field, double[] t, int i) {
        int row = PAD + i * LANES;
        for (int j = 0; j < LANES; j += STEP) {
            fromArray(SPECIES, field, row + j)
                    .add(fromArray(SPECIES, blocks.right, row - LANES + j)
                            .mul(fromArray(SPECIES, field, row - LANES + j)))
                    .intoArray(t, j);
            DoubleVector.zero(SPECIES).intoArray(field, row + j);
        }
        addProduct(blocks.inverses, (i + 1) * SIZE, t, field, row);
    }

    private static void backward(BlockTridiagonal blocks, double[] field, double[] t, int i) {
        int row = PAD + i * LANES;
        for (int j = 0; j < LANES; j += STEP) {
            fromArray(SPECIES, blocks.left, row + LANES + j)
                    .mul(fromArray(SPECIES, field, row + LANES + j))
                    .intoArray(t, j);
        }
        addProduct(blocks.inverses, (i + 1) * SIZE, t, field, row);
    }

    private static void addProduct(double[] a, int block, double[] t, double[] field, int row) {
        for (int j = 0; j < LANES; j += STEP) {
            int n = block + j;
            DoubleVector first = fromArray(SPECIES, a, n)
                    .mul(t[0])
                    .add(fromArray(SPECIES, a, n + 8).mul(t[1]));
            DoubleVector second = fromArray(SPECIES, a, n + 16)
                    .mul(t[2])
                    .add(fromArray(SPECIES, a, n + 24).mul(t[3]));
            DoubleVector third = fromArray(SPECIES, a, n + 32)
                    .mul(t[4])
                    .add(fromArray(SPECIES, a, n + 40).mul(t[5]));
            DoubleVector fourth = fromArray(SPECIES, a, n + 48)
                    .mul(t[6])
                    .add(fromArray(SPECIES, a, n + 56).mul(t[7]));
            fromArray(SPECIES, field, row + j)
                    .add(first.add(second).add(third.add(fourth)))
                    .intoArray(field, row + j);
        }
    }
}
