package org.cirstaff.solver.internal.kernel;

import static org.cirstaff.solver.internal.kernel.GridLines.LANES;
import static org.cirstaff.solver.internal.kernel.GridLines.PAD;

/** The kernels as ordinary loops, which any JVM runs and which warm up soonest. */
public final class PlainKernels implements Kernels {
    @Override
    public LaneKernels lanes() {
        return new PlainLanes();
    }

    @Override
    public void factor(RowRates rates, GridLines lines) {
        double[] escape = new double[lines.stride];
        for (int i = 0; i < lines.rows; i++) {
            int row = PAD + i * lines.stride;
            for (int k = 0; k < lines.count; k++) {
                double leak = lines.down[k] + lines.up[k] + escape[k];
                double right = rates.toRight(i, lines.y[k]);
                double inverse = 1 / (leak + right);
                double upper = rates.toLeft(i + 1, lines.y[k]) * inverse;
                lines.inversePivot[row + k] = inverse;
                lines.lower[row + k] = right * inverse;
                lines.upper[row + k] = upper;
                escape[k] = upper * leak;
            }
        }
    }

    @Override
    public void relax(GridLines lines, double[] source, double[] other, double[] out) {
        int stride = lines.stride;
        for (int k = 0; k < lines.count; k++) {
            out[PAD + k] = source[PAD + k] + inflow(lines, other, PAD + k, k);
        }
        int end = PAD + lines.rows * stride;
        for (int row = PAD + stride; row < end; row += stride) {
            eliminateRow(lines, source, other, out, row);
        }
        for (int row = end - stride; row >= PAD; row -= stride) {
            substituteRow(lines, out, row);
        }
    }

    private static void eliminateRow(GridLines lines, double[] source, double[] other, double[] out, int row) {
        for (int k = 0; k < lines.count; k++) {
            int n = row + k;
            int previous = n - lines.stride;
            out[n] = source[n] + inflow(lines, other, n, k) + lines.lower[previous] * out[previous];
        }
    }

    private static void substituteRow(GridLines lines, double[] out, int row) {
        for (int n = row; n < row + lines.count; n++) {
            out[n] = out[n] * lines.inversePivot[n] + lines.upper[n] * out[n + lines.stride];
        }
    }

    private static double inflow(GridLines lines, double[] other, int n, int k) {
        return lines.fromBelow[k] * other[n + lines.shift] + lines.fromAbove[k] * other[n + lines.shift + 1];
    }

    @Override
    public void residual(RowRates rates, GridLines lines, double[] own, double[] other, double[] out) {
        double[] entering = new double[lines.stride];
        for (int i = 0; i < lines.rows; i++) {
            for (int k = 0; k < lines.count; k++) {
                int n = PAD + i * lines.stride + k;
                double leaving =
                        rates.toRight(i, lines.y[k]) * own[n] - rates.toLeft(i + 1, lines.y[k]) * own[n + lines.stride];
                double below = lines.fromBelow[k] * other[n + lines.shift] - lines.down[k] * own[n];
                double above = lines.fromAbove[k] * other[n + lines.shift + 1] - lines.up[k] * own[n];
                out[n] = (entering[k] - leaving) + (below + above);
                entering[k] = leaving;
            }
        }
    }

    @Override
    public void restrict(
            GridLines even, double[] oddAfter, double[] oddBefore, int coarseStride, double[] toEven, double[] toOdd) {
        for (int i = 0; i < even.rows; i++) {
            int fine = PAD + i * even.stride;
            int coarse = PAD + i * coarseStride;
            double below = 0;
            for (int k = 0; k < even.count; k += 2) {
                double between = oddAfter[fine + k] - oddBefore[fine + k];
                double above = oddAfter[fine + k + 1] - oddBefore[fine + k + 1];
                toEven[coarse + (k >> 1)] = even.fromBelow[k] * below + even.fromAbove[k] * between;
                toOdd[coarse + (k >> 1)] = even.fromBelow[k + 1] * between + even.fromAbove[k + 1] * above;
                below = above;
            }
        }
    }

    @Override
    public void prolong(GridLines even, int coarseStride, double[] fromEven, double[] fromOdd, double[] field) {
        for (int i = 0; i < even.rows; i++) {
            int fine = PAD + i * even.stride;
            int coarse = PAD + i * coarseStride;
            for (int k = 0; k < even.count; k += 2) {
                field[fine + k] += 0.5 * fromEven[coarse + (k >> 1)];
                field[fine + k + 1] += 0.5 * fromOdd[coarse + (k >> 1)];
            }
        }
    }

    @Override
    public void inflowChange(GridLines even, double[] oddAfter, double[] oddBefore, double[] out) {
        for (int row = PAD; row < PAD + even.rows * even.stride; row += even.stride) {
            for (int k = 0; k < even.count; k++) {
                int n = row + k;
                out[n] = even.fromBelow[k] * (oddAfter[n - 1] - oddBefore[n - 1])
                        + even.fromAbove[k] * (oddAfter[n] - oddBefore[n]);
            }
        }
    }

    @Override
    public void factorBlocks(BlockTridiagonal blocks) {
        PlainBlocks.factor(blocks);
    }

    @Override
    public void solveBlocks(BlockTridiagonal blocks, double[] field) {
        PlainBlocks.solve(blocks, field);
    }

    @Override
    public double dot(double[] a, double[] b) {
        double[] parts = new double[2 * LANES];
        for (int first = 0; first < parts.length; first += 4) {
            double p0 = 0;
            double p1 = 0;
            double p2 = 0;
            double p3 = 0;
            for (int n = first; n < a.length - 3; n += 2 * LANES) {
                p0 += a[n] * b[n];
                p1 += a[n + 1] * b[n + 1];
                p2 += a[n + 2] * b[n + 2];
                p3 += a[n + 3] * b[n + 3];
            }
            parts[first] = p0;
            parts[first + 1] = p1;
            parts[first + 2] = p2;
            parts[first + 3] = p3;
        }
        return Kernels.total(parts);
    }

    @Override
    public void combine(double p, double[] a, double q, double[] b, double[] out) {
        for (int n = 0; n < out.length; n++) {
            out[n] = p * a[n] + q * b[n];
        }
    }
}
