package org.cirstaff.solver.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.cirstaff.solver.internal.kernel.GridLines.PAD;
import static org.cirstaff.solver.internal.kernel.VectorWidth.SPECIES;
import static org.cirstaff.solver.internal.kernel.VectorWidth.STEP;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** The moves between a grid and the next coarser one: the only kernels that carry entries across lanes. */
final class VectorTransfers {
    private static final VectorShuffle<Double> EVEN_LANES = VectorShuffle.fromOp(SPECIES, lane -> 2 * lane % STEP);
    private static final VectorShuffle<Double> ODD_LANES = VectorShuffle.fromOp(SPECIES, lane -> (2 * lane + 1) % STEP);
    private static final VectorShuffle<Double> DOUBLED = VectorShuffle.fromOp(SPECIES, lane -> lane / 2);
    private static final VectorMask<Double> UPPER_HALF = VectorMask.fromLong(SPECIES, -1L << (STEP / 2));
    private static final VectorMask<Double> ODD = VectorMask.fromLong(SPECIES, 0xAA);

    private VectorTransfers() {}

    static void restrict(
            GridLines even, double[] oddAfter, double[] oddBefore, int coarseStride, double[] toEven, double[] toOdd) {
        for (int i = 0; i < even.rows; i++) {
            for (int k = 0; k < even.count; k += 2 * STEP) {
                int fine = PAD + i * even.stride + k;
                int coarse = PAD + i * coarseStride + k / 2;
                DoubleVector low = fromArray(SPECIES, even.fromBelow, k)
                        .mul(fromArray(SPECIES, oddAfter, fine - 1).sub(fromArray(SPECIES, oddBefore, fine - 1)))
                        .add(fromArray(SPECIES, even.fromAbove, k)
                                .mul(fromArray(SPECIES, oddAfter, fine).sub(fromArray(SPECIES, oddBefore, fine))));
                int next = fine + STEP;
                DoubleVector high = fromArray(SPECIES, even.fromBelow, k + STEP)
                        .mul(fromArray(SPECIES, oddAfter, next - 1).sub(fromArray(SPECIES, oddBefore, next - 1)))
                        .add(fromArray(SPECIES, even.fromAbove, k + STEP)
                                .mul(fromArray(SPECIES, oddAfter, next).sub(fromArray(SPECIES, oddBefore, next))));
                low.rearrange(EVEN_LANES)
                        .blend(high.rearrange(EVEN_LANES), UPPER_HALF)
                        .intoArray(toEven, coarse);
                low.rearrange(ODD_LANES)
                        .blend(high.rearrange(ODD_LANES), UPPER_HALF)
                        .intoArray(toOdd, coarse);
            }
        }
    }

    static void prolong(GridLines even, int coarseStride, double[] fromEven, double[] fromOdd, double[] field) {
        for (int i = 0; i < even.rows; i++) {
            for (int k = 0; k < even.count; k += STEP) {
                int fine = PAD + i * even.stride + k;
                int coarse = PAD + i * coarseStride + k / 2;
                DoubleVector dealt = fromArray(SPECIES, fromEven, coarse)
                        .rearrange(DOUBLED)
                        .blend(fromArray(SPECIES, fromOdd, coarse).rearrange(DOUBLED), ODD);
                fromArray(SPECIES, field, fine).add(dealt.mul(0.5)).intoArray(field, fine);
            }
        }
    }
}
