package org.cirstaff.staffing.internal.limit;

import org.cirstaff.solver.Estimate;

/** A polynomial through values at the Chebyshev-Lobatto points of [0, 1], which knows its own error. */
final class ChebyshevPanel {
    static final int DEGREE = 8;

    private static final double[] POINTS = new double[DEGREE + 1];

    static {
        for (int j = 0; j <= DEGREE; j++) {
            POINTS[j] = (1 - Math.cos(Math.PI * j / DEGREE)) / 2;
        }
        POINTS[DEGREE / 2] = 0.5;
    }

    private final Estimate[] values;

    ChebyshevPanel(Estimate[] values) {
        this.values = values;
    }

    static double point(int j) {
        return POINTS[j];
    }

    private static double weight(int j) {
        return (j % 2 == 0 ? 1 : -1) * (j == 0 || j == DEGREE ? 0.5 : 1);
    }

    /** The size of the last two coefficients of the series, which is more than all the missing ones together. */
    double truncation() {
        double last = 0;
        double previous = 0;
        for (int j = 0; j <= DEGREE; j++) {
            last += weight(j) * values[j].value();
            previous += weight(j) * values[j].value() * (1 - 2 * POINTS[j]);
        }
        return (Math.abs(last) + 2 * Math.abs(previous)) / DEGREE;
    }

    /** The value by the barycentric formula, with the error that it inherits from the given values. */
    Estimate at(double t) {
        double sum = 0;
        double error = 0;
        double total = 0;
        for (int j = 0; j <= DEGREE; j++) {
            if (t == POINTS[j]) {
                return values[j];
            }
            double weight = weight(j) / (t - POINTS[j]);
            sum += weight * values[j].value();
            error += Math.abs(weight) * values[j].error();
            total += weight;
        }
        return new Estimate(sum / total, error / Math.abs(total));
    }
}
