package org.cirstaff.solver.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.cirstaff.solver.internal.kernel.VectorWidth.SPECIES;
import static org.cirstaff.solver.internal.kernel.VectorWidth.STEP;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/** {@link PlainLanes} on the Vector API. The methods are small, so that the JIT reaches them soon. */
final class VectorLanes implements LaneKernels {
    @Override
    public void solve(
            LaneSet lanes, double[] rates, int rows, double step, double loss, double[] x, int first, double[] work) {
        int stride = lanes.stride();
        Arrays.fill(work, 0, stride, 0);
        for (int i = 0; i < rows; i++) {
            eliminate(lanes, rates, i, step, loss, x, (first + i) * stride, work);
        }
        for (int i = rows - 2; i >= 0; i--) {
            substitute(lanes, rates, i, step, x, (first + i) * stride, work);
        }
    }

    private static void eliminate(
            LaneSet lanes, double[] rates, int i, double step, double loss, double[] x, int at, double[] work) {
        int stride = lanes.stride();
        int before = RATES * Math.max(0, i - 1);
        double entry = i == 0 ? 0 : step;
        int back = i == 0 ? 0 : stride;
        for (int j = 0; j < lanes.used(); j += STEP) {
            DoubleVector rate = fromArray(SPECIES, lanes.rate(), j);
            DoubleVector from = rate.mul(entry * rates[before]).add(entry * rates[before + 1]);
            DoubleVector up = rate.mul(step * rates[RATES * i]).add(step * rates[RATES * i + 1]);
            DoubleVector down = rate.mul(step * rates[RATES * i + 2]).add(step * rates[RATES * i + 3]);
            DoubleVector own = fromArray(SPECIES, lanes.loss(), j)
                    .mul(step)
                    .add(1 + step * loss)
                    .add(up.add(down));
            DoubleVector inverse = DoubleVector.broadcast(SPECIES, 1.0)
                    .div(own.sub(from.mul(down).mul(fromArray(SPECIES, work, i * stride + j))));
            inverse.intoArray(work, (i + 1) * stride + j);
            fromArray(SPECIES, x, at + j)
                    .add(from.mul(fromArray(SPECIES, x, at - back + j)))
                    .mul(inverse)
                    .intoArray(x, at + j);
        }
    }

    private static void substitute(
            LaneSet lanes, double[] rates, int i, double step, double[] x, int at, double[] work) {
        int stride = lanes.stride();
        for (int j = 0; j < lanes.used(); j += STEP) {
            fromArray(SPECIES, lanes.rate(), j)
                    .mul(step * rates[RATES * i + 6])
                    .add(step * rates[RATES * i + 7])
                    .mul(fromArray(SPECIES, work, (i + 1) * stride + j))
                    .mul(fromArray(SPECIES, x, at + stride + j))
                    .add(fromArray(SPECIES, x, at + j))
                    .intoArray(x, at + j);
        }
    }

    @Override
    public void mix(LaneSet lanes, double[] matrix, int inputs, int rows, double[] x, double[] out) {
        int stride = lanes.stride();
        int last = (rows - 1) * stride;
        for (int at = 0; at <= last; at += 4 * stride) {
            for (int j = 0; j < lanes.used(); j += STEP) {
                mixFour(stride, matrix, inputs, x, at, last, j, out);
            }
        }
    }

    /** Four rows share each load of the matrix. Past the last row, that one is done again. */
    private static void mixFour(
            int stride, double[] matrix, int inputs, double[] x, int first, int last, int j, double[] out) {
        int second = Math.min(last, first + stride);
        int third = Math.min(last, second + stride);
        int fourth = Math.min(last, third + stride);
        DoubleVector a = DoubleVector.zero(SPECIES);
        DoubleVector b = a;
        DoubleVector c = a;
        DoubleVector d = a;
        for (int k = 0; k < inputs; k++) {
            DoubleVector column = fromArray(SPECIES, matrix, k * stride + j);
            a = a.add(column.mul(x[first + k]));
            b = b.add(column.mul(x[second + k]));
            c = c.add(column.mul(x[third + k]));
            d = d.add(column.mul(x[fourth + k]));
        }
        a.intoArray(out, first + j);
        b.intoArray(out, second + j);
        c.intoArray(out, third + j);
        d.intoArray(out, fourth + j);
    }

    @Override
    public void add(double factor, double[] x, int fromX, double[] y, int fromY, int length) {
        for (int i = 0; i < length; i += STEP) {
            fromArray(SPECIES, x, fromX + i)
                    .mul(factor)
                    .add(fromArray(SPECIES, y, fromY + i))
                    .intoArray(y, fromY + i);
        }
    }
}
