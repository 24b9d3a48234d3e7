package org.cirstaff.calibration.internal.forecast;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Medians of what may be nothing. */
final class Medians {
    private Medians() {}

    static double of(DoubleStream values, double otherwise) {
        double[] all = values.toArray();
        return all.length == 0 ? otherwise : new Median().evaluate(all);
    }

    /** Of the last {@code count} values. */
    static double ofLast(List<Double> values, int count, double otherwise) {
        return of(
                values.subList(Math.max(0, values.size() - count), values.size()).stream()
                        .mapToDouble(Double::doubleValue),
                otherwise);
    }
}
