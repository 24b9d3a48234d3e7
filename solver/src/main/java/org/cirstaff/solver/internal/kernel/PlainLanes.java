package org.cirstaff.solver.internal.kernel;

import java.util.Arrays;

/** {@link LaneKernels} in plain loops. */
final class PlainLanes implements LaneKernels {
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
        for (int j = 0; j < lanes.used(); j++) {
            double rate = lanes.rate()[j];
            double from = rate * (entry * rates[before]) + entry * rates[before + 1];
            double up = rate * (step * rates[RATES * i]) + step * rates[RATES * i + 1];
            double down = rate * (step * rates[RATES * i + 2]) + step * rates[RATES * i + 3];
            double own = (lanes.loss()[j] * step + (1 + step * loss)) + (up + down);
            double inverse = 1 / (own - from * down * work[i * stride + j]);
            work[(i + 1) * stride + j] = inverse;
            x[at + j] = (x[at + j] + from * x[at - back + j]) * inverse;
        }
    }

    private static void substitute(
            LaneSet lanes, double[] rates, int i, double step, double[] x, int at, double[] work) {
        int stride = lanes.stride();
        for (int j = 0; j < lanes.used(); j++) {
            double down = lanes.rate()[j] * (step * rates[RATES * i + 6]) + step * rates[RATES * i + 7];
            x[at + j] += down * work[(i + 1) * stride + j] * x[at + stride + j];
        }
    }

    @Override
    public void mix(LaneSet lanes, double[] matrix, int inputs, int rows, double[] x, double[] out) {
        for (int row = 0; row < rows; row++) {
            for (int j = 0; j < lanes.used(); j += 4) {
                mixFour(lanes.stride(), matrix, inputs, x, row * lanes.stride(), j, out);
            }
        }
    }

    private static void mixFour(int stride, double[] matrix, int inputs, double[] x, int at, int j, double[] out) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int k = 0, m = j; k < inputs; k++, m += stride) {
            double value = x[at + k];
            a += matrix[m] * value;
            b += matrix[m + 1] * value;
            c += matrix[m + 2] * value;
            d += matrix[m + 3] * value;
        }
        out[at + j] = a;
        out[at + j + 1] = b;
        out[at + j + 2] = c;
        out[at + j + 3] = d;
    }

    @Override
    public void add(double factor, double[] x, int fromX, double[] y, int fromY, int length) {
        for (int i = 0; i < length; i++) {
            y[fromY + i] += x[fromX + i] * factor;
        }
    }
}
