package org.cirstaff.solver.internal.kernel;

import static org.cirstaff.solver.internal.kernel.Lines.LANES;
import static org.cirstaff.solver.internal.kernel.Lines.PAD;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API, one grid line to a lane. {@link KernelChoice} loads this class by name, so that a JVM
 * without the incubator module never sees it.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > LANES ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int STEP = SPECIES.length();

    /**
     * Rows that one vector of lines runs through with its recurrence in a register, before the next vector takes its
     * turn. Small grids fit in one tile; on large ones a tile stays in cache while all its lines pass over it.
     */
    private static final int TILE_DOUBLES = 4096;

    private final Kernels plain = new PlainKernels();

    VectorKernels() {
        if (STEP < 2) {
            throw new UnsupportedOperationException("this processor has no vectors of doubles");
        }
    }

    private static DoubleVector load(double[] array, int index) {
        return DoubleVector.fromArray(SPECIES, array, index);
    }

    private static int tileRows(Lines lines) {
        return Math.max(4, TILE_DOUBLES / lines.stride);
    }

    @Override
    public void factor(RowRates rates, Lines lines) {
        double[] escape = new double[lines.stride];
        int tile = tileRows(lines);
        for (int first = 0; first < lines.rows; first += tile) {
            for (int k = 0; k < lines.count; k += STEP) {
                factorTile(rates, lines, escape, k, first, Math.min(first + tile, lines.rows));
            }
        }
    }

    private static void factorTile(RowRates rates, Lines lines, double[] carried, int k, int first, int end) {
        DoubleVector y = load(lines.y, k);
        DoubleVector sideways = load(lines.down, k).add(load(lines.up, k));
        DoubleVector one = DoubleVector.broadcast(SPECIES, 1);
        DoubleVector escape = load(carried, k);
        for (int i = first; i < end; i++) {
            int n = PAD + i * lines.stride + k;
            DoubleVector leak = sideways.add(escape);
            DoubleVector right = y.mul(rates.rightSlope[i]).add(rates.right[i]);
            DoubleVector inverse = one.div(leak.add(right));
            DoubleVector upper =
                    y.mul(rates.leftSlope[i + 1]).add(rates.left[i + 1]).mul(inverse);
            inverse.intoArray(lines.inversePivot, n);
            right.mul(inverse).intoArray(lines.lower, n);
            upper.intoArray(lines.upper, n);
            escape = upper.mul(leak);
        }
        escape.intoArray(carried, k);
    }

    @Override
    public void relax(Lines lines, double[] source, double[] other, double[] out) {
        int span = tileRows(lines) * lines.stride;
        int end = PAD + lines.rows * lines.stride;
        for (int first = PAD; first < end; first += span) {
            for (int k = 0; k < lines.count; k += STEP) {
                eliminateTile(lines, source, other, out, k, first + k, Math.min(first + span, end));
            }
        }
        for (int last = end; last > PAD; last -= span) {
            for (int k = 0; k < lines.count; k += STEP) {
                substituteTile(lines, out, last + k, Math.max(last - span, PAD));
            }
        }
    }

    private static void eliminateTile(
            Lines lines, double[] source, double[] other, double[] out, int k, int first, int end) {
        int stride = lines.stride;
        int shift = lines.shift;
        double[] lower = lines.lower;
        DoubleVector fromBelow = load(lines.fromBelow, k);
        DoubleVector fromAbove = load(lines.fromAbove, k);
        // The first row has nothing before it: the leading padding supplies its zeros.
        int before = first == PAD + k ? 0 : first - stride;
        DoubleVector carried = load(lower, before).mul(load(out, before));
        for (int n = first; n < end; n += stride) {
            DoubleVector inflow = fromBelow.mul(load(other, n + shift)).add(fromAbove.mul(load(other, n + shift + 1)));
            DoubleVector value = load(source, n).add(inflow).add(carried);
            value.intoArray(out, n);
            carried = load(lower, n).mul(value);
        }
    }

    private static void substituteTile(Lines lines, double[] out, int after, int first) {
        int stride = lines.stride;
        double[] inversePivot = lines.inversePivot;
        double[] upper = lines.upper;
        DoubleVector value = load(out, after);
        for (int n = after - stride; n >= first; n -= stride) {
            value = load(out, n).mul(load(inversePivot, n)).add(load(upper, n).mul(value));
            value.intoArray(out, n);
        }
    }

    @Override
    public void residual(RowRates rates, Lines lines, double[] own, double[] other, double[] out) {
        double[] entering = new double[lines.stride];
        for (int i = 0; i < lines.rows; i++) {
            for (int k = 0; k < lines.count; k += STEP) {
                int n = PAD + i * lines.stride + k;
                DoubleVector y = load(lines.y, k);
                DoubleVector mass = load(own, n);
                DoubleVector right = y.mul(rates.rightSlope[i]).add(rates.right[i]);
                DoubleVector left = y.mul(rates.leftSlope[i + 1]).add(rates.left[i + 1]);
                DoubleVector leaving = right.mul(mass).sub(left.mul(load(own, n + lines.stride)));
                DoubleVector below = load(lines.fromBelow, k)
                        .mul(load(other, n + lines.shift))
                        .sub(load(lines.down, k).mul(mass));
                DoubleVector above = load(lines.fromAbove, k)
                        .mul(load(other, n + lines.shift + 1))
                        .sub(load(lines.up, k).mul(mass));
                load(entering, k).sub(leaving).add(below.add(above)).intoArray(out, n);
                leaving.intoArray(entering, k);
            }
        }
    }

    @Override
    public void restrict(
            Lines even, double[] oddAfter, double[] oddBefore, int coarseStride, double[] toEven, double[] toOdd) {
        plain.restrict(even, oddAfter, oddBefore, coarseStride, toEven, toOdd);
    }

    @Override
    public void prolong(Lines even, int coarseStride, double[] fromEven, double[] fromOdd, double[] field) {
        plain.prolong(even, coarseStride, fromEven, fromOdd, field);
    }

    @Override
    public double dot(double[] a, double[] b) {
        double[] parts = new double[2 * LANES];
        for (int first = 0; first < LANES; first += STEP) {
            DoubleVector low = DoubleVector.zero(SPECIES);
            DoubleVector high = DoubleVector.zero(SPECIES);
            for (int n = first; n < a.length; n += 2 * LANES) {
                low = low.add(load(a, n).mul(load(b, n)));
                high = high.add(load(a, n + LANES).mul(load(b, n + LANES)));
            }
            low.intoArray(parts, first);
            high.intoArray(parts, first + LANES);
        }
        return Kernels.total(parts);
    }

    @Override
    public void combine(double p, double[] a, double q, double[] b, double[] out) {
        for (int n = 0; n < out.length; n += STEP) {
            load(a, n).mul(p).add(load(b, n).mul(q)).intoArray(out, n);
        }
    }

    @Override
    public String toString() {
        return SPECIES.vectorBitSize() + "-bit vectors";
    }
}
