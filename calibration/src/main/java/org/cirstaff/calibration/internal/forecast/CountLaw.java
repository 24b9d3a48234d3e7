package org.cirstaff.calibration.internal.forecast;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.cirstaff.staffing.RateLaw;

/** The law of one interval's count: Poisson, at the average over the interval of an uncertain rate. */
public final class CountLaw {
    /** Points of the rate's law, equally spaced in its normal score. */
    private static final int POINTS = 161;

    private static final double FARTHEST = 4;

    /** Standard deviations of a Poisson count beyond which its law is 0 or 1 to seven digits. */
    private static final double REACH = 6;

    private final double[] means = new double[POINTS];
    private final double[] weights = new double[POINTS];

    /** Averaging over the interval leaves this share of the rate's variance. */
    public CountLaw(double calls, RateLaw law, double averaging) {
        DoubleUnaryOperator rate = law.overMedian();
        double total = 0;
        double mean = 0;
        for (int i = 0; i < POINTS; i++) {
            double z = FARTHEST * (2.0 * i / (POINTS - 1) - 1);
            weights[i] = Math.exp(-z * z / 2);
            means[i] = Math.pow(rate.applyAsDouble(z), Math.sqrt(averaging));
            total += weights[i];
            mean += weights[i] * means[i];
        }
        for (int i = 0; i < POINTS; i++) {
            weights[i] /= total;
            means[i] *= calls * total / mean;
        }
    }

    public double atMost(long count) {
        double sum = 0;
        for (int i = 0; count >= 0 && i < POINTS; i++) {
            double distance = ((double) count - means[i]) / (REACH * (1 + Math.sqrt(means[i])));
            sum += weights[i]
                    * (distance > 1 || means[i] == 0
                            ? 1
                            : distance < -1 ? 0 : RegularizedGamma.Q.value(count + 1.0, means[i]));
        }
        return Math.min(1, sum);
    }

    public long quantile(double chance) {
        long below = -1;
        long enough = (long) (means[POINTS - 1] + 2 * REACH * (1 + Math.sqrt(means[POINTS - 1])));
        while (enough - below > 1) {
            long middle = (below + enough) / 2;
            if (atMost(middle) >= chance) {
                enough = middle;
            } else {
                below = middle;
            }
        }
        return enough;
    }
}
