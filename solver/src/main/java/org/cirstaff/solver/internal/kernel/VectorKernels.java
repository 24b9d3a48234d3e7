package org.cirstaff.solver.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.cirstaff.solver.internal.kernel.GridLines.LANES;
import static org.cirstaff.solver.internal.kernel.GridLines.PAD;
import static org.cirstaff.solver.internal.kernel.VectorWidth.SPECIES;
import static org.cirstaff.solver.internal.kernel.VectorWidth.STEP;

import java.util.Set;
import jdk.incubator.vector.DoubleVector;

/**
 * The kernels on the Vector API, one grid line to a lane. {@link KernelChoice} loads this class by name, so that a JVM
 * without the incubator module never sees it.
 *
 * <p>No method here passes or returns a vector. Where the JIT declines to inline one, its vectors go to the heap.
 */
final class VectorKernels implements Kernels {
    /**
     * Whether the JIT makes a shuffle of doubles one instruction. It has none for two lanes, and on other processors it
     * depends on the JDK. An emulated shuffle allocates, and is many times slower than moving the entries one by one.
     */
    private static final boolean SHUFFLES =
            STEP > 2 && Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"));

    /** With up to this many vectors in a row, a sweep by rows would wait for each store to reach the next row's load. */
    private static final int NARROW = 2;

    private final PlainKernels plain = new PlainKernels();

    VectorKernels() {
        if (STEP < 2) {
            throw new UnsupportedOperationException("this processor has no vectors of doubles");
        }
    }

    @Override
    public LaneKernels lanes() {
        return new VectorLanes();
    }

    @Override
    public void factor(RowRates rates, GridLines lines) {
        double[] escape = new double[lines.stride];
        for (int i = 0; i < lines.rows; i++) {
            for (int k = 0; k < lines.count; k += STEP) {
                int n = PAD + i * lines.stride + k;
                DoubleVector y = fromArray(SPECIES, lines.y, k);
                DoubleVector leak = fromArray(SPECIES, lines.down, k)
                        .add(fromArray(SPECIES, lines.up, k))
                        .add(fromArray(SPECIES, escape, k));
                DoubleVector right = y.mul(rates.rightSlope[i]).add(rates.right[i]);
                DoubleVector inverse = DoubleVector.broadcast(SPECIES, 1).div(leak.add(right));
                DoubleVector upper =
                        y.mul(rates.leftSlope[i + 1]).add(rates.left[i + 1]).mul(inverse);
                inverse.intoArray(lines.inversePivot, n);
                right.mul(inverse).intoArray(lines.lower, n);
                upper.intoArray(lines.upper, n);
                upper.mul(leak).intoArray(escape, k);
            }
        }
    }

    @Override
    public void relax(GridLines lines, double[] source, double[] other, double[] out) {
        if (lines.stride <= NARROW * STEP) {
            for (int k = 0; k < lines.count; k += STEP) {
                eliminateLanes(lines, source, other, out, k);
                substituteLanes(lines, out, k);
            }
        } else {
            eliminate(lines, source, other, out);
            substitute(lines, out);
        }
    }

    /** One vector of lines from end to end, with the recurrence in a register. */
    private static void eliminateLanes(GridLines lines, double[] source, double[] other, double[] out, int k) {
        int stride = lines.stride;
        int shift = lines.shift;
        double[] lower = lines.lower;
        DoubleVector fromBelow = fromArray(SPECIES, lines.fromBelow, k);
        DoubleVector fromAbove = fromArray(SPECIES, lines.fromAbove, k);
        DoubleVector carried = DoubleVector.zero(SPECIES);
        int end = PAD + lines.rows * stride;
        for (int n = PAD + k; n < end; n += stride) {
            DoubleVector inflow = fromArray(SPECIES, other, n + shift)
                    .mul(fromBelow)
                    .add(fromArray(SPECIES, other, n + shift + 1).mul(fromAbove));
            DoubleVector value = fromArray(SPECIES, source, n).add(inflow).add(carried);
            value.intoArray(out, n);
            carried = fromArray(SPECIES, lower, n).mul(value);
        }
    }

    private static void substituteLanes(GridLines lines, double[] out, int k) {
        int stride = lines.stride;
        double[] inversePivot = lines.inversePivot;
        double[] upper = lines.upper;
        DoubleVector value = DoubleVector.zero(SPECIES);
        for (int n = PAD + (lines.rows - 1) * stride + k; n >= PAD; n -= stride) {
            value = fromArray(SPECIES, out, n)
                    .mul(fromArray(SPECIES, inversePivot, n))
                    .add(fromArray(SPECIES, upper, n).mul(value));
            value.intoArray(out, n);
        }
    }

    /** One pass through memory in order: a loop for each short row would cost more to enter than to run. */
    private static void eliminate(GridLines lines, double[] source, double[] other, double[] out) {
        int stride = lines.stride;
        int shift = lines.shift;
        double[] lower = lines.lower;
        double[] fromBelow = lines.fromBelow;
        double[] fromAbove = lines.fromAbove;
        int end = PAD + lines.rows * stride;
        int k = 0;
        for (int n = PAD; n < end; n += STEP) {
            // The first row has nothing before it: the leading padding supplies its zeros.
            int before = n < PAD + stride ? 0 : n - stride;
            DoubleVector inflow = fromArray(SPECIES, fromBelow, k)
                    .mul(fromArray(SPECIES, other, n + shift))
                    .add(fromArray(SPECIES, fromAbove, k).mul(fromArray(SPECIES, other, n + shift + 1)));
            fromArray(SPECIES, source, n)
                    .add(inflow)
                    .add(fromArray(SPECIES, lower, before).mul(fromArray(SPECIES, out, before)))
                    .intoArray(out, n);
            k = k + STEP == stride ? 0 : k + STEP;
        }
    }

    private static void substitute(GridLines lines, double[] out) {
        int stride = lines.stride;
        double[] inversePivot = lines.inversePivot;
        double[] upper = lines.upper;
        for (int n = PAD + lines.rows * stride - STEP; n >= PAD; n -= STEP) {
            fromArray(SPECIES, out, n)
                    .mul(fromArray(SPECIES, inversePivot, n))
                    .add(fromArray(SPECIES, upper, n).mul(fromArray(SPECIES, out, n + stride)))
                    .intoArray(out, n);
        }
    }

    @Override
    public void residual(RowRates rates, GridLines lines, double[] own, double[] other, double[] out) {
        double[] entering = new double[lines.stride];
        for (int i = 0; i < lines.rows; i++) {
            for (int k = 0; k < lines.count; k += STEP) {
                int n = PAD + i * lines.stride + k;
                DoubleVector y = fromArray(SPECIES, lines.y, k);
                DoubleVector mass = fromArray(SPECIES, own, n);
                DoubleVector right = y.mul(rates.rightSlope[i]).add(rates.right[i]);
                DoubleVector left = y.mul(rates.leftSlope[i + 1]).add(rates.left[i + 1]);
                DoubleVector leaving = right.mul(mass).sub(left.mul(fromArray(SPECIES, own, n + lines.stride)));
                DoubleVector below = fromArray(SPECIES, lines.fromBelow, k)
                        .mul(fromArray(SPECIES, other, n + lines.shift))
                        .sub(fromArray(SPECIES, lines.down, k).mul(mass));
                DoubleVector above = fromArray(SPECIES, lines.fromAbove, k)
                        .mul(fromArray(SPECIES, other, n + lines.shift + 1))
                        .sub(fromArray(SPECIES, lines.up, k).mul(mass));
                fromArray(SPECIES, entering, k)
                        .sub(leaving)
                        .add(below.add(above))
                        .intoArray(out, n);
                leaving.intoArray(entering, k);
            }
        }
    }

    @Override
    public void restrict(
            GridLines even, double[] oddAfter, double[] oddBefore, int coarseStride, double[] toEven, double[] toOdd) {
        if (SHUFFLES) {
            VectorTransfers.restrict(even, oddAfter, oddBefore, coarseStride, toEven, toOdd);
        } else {
            plain.restrict(even, oddAfter, oddBefore, coarseStride, toEven, toOdd);
        }
    }

    @Override
    public void prolong(GridLines even, int coarseStride, double[] fromEven, double[] fromOdd, double[] field) {
        if (SHUFFLES) {
            VectorTransfers.prolong(even, coarseStride, fromEven, fromOdd, field);
        } else {
            plain.prolong(even, coarseStride, fromEven, fromOdd, field);
        }
    }

    @Override
    public void inflowChange(GridLines even, double[] oddAfter, double[] oddBefore, double[] out) {
        for (int row = PAD; row < PAD + even.rows * even.stride; row += even.stride) {
            for (int k = 0; k < even.count; k += STEP) {
                int n = row + k;
                fromArray(SPECIES, even.fromBelow, k)
                        .mul(fromArray(SPECIES, oddAfter, n - 1).sub(fromArray(SPECIES, oddBefore, n - 1)))
                        .add(fromArray(SPECIES, even.fromAbove, k)
                                .mul(fromArray(SPECIES, oddAfter, n).sub(fromArray(SPECIES, oddBefore, n))))
                        .intoArray(out, n);
            }
        }
    }

    @Override
    public void factorBlocks(BlockTridiagonal blocks) {
        VectorBlocks.factor(blocks);
    }

    @Override
    public void solveBlocks(BlockTridiagonal blocks, double[] field) {
        VectorBlocks.solve(blocks, field);
    }

    @Override
    public double dot(double[] a, double[] b) {
        double[] parts = new double[2 * LANES];
        for (int first = 0; first < LANES; first += STEP) {
            DoubleVector low = DoubleVector.zero(SPECIES);
            DoubleVector high = DoubleVector.zero(SPECIES);
            for (int n = first; n < a.length; n += 2 * LANES) {
                low = low.add(fromArray(SPECIES, a, n).mul(fromArray(SPECIES, b, n)));
                high = high.add(fromArray(SPECIES, a, n + LANES).mul(fromArray(SPECIES, b, n + LANES)));
            }
            low.intoArray(parts, first);
            high.intoArray(parts, first + LANES);
        }
        return Kernels.total(parts);
    }

    @Override
    public void combine(double p, double[] a, double q, double[] b, double[] out) {
        for (int n = 0; n < out.length; n += STEP) {
            fromArray(SPECIES, a, n).mul(p).add(fromArray(SPECIES, b, n).mul(q)).intoArray(out, n);
        }
    }

    @Override
    public String toString() {
        return SPECIES.vectorBitSize() + "-bit vectors";
    }
}
