package org.cirstaff.staffing.internal.exact;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * What becomes of an arrival who finds j customers waiting, when they abandon at rate θ &gt; 0. With z = exp(−θw), its
 * wait would exceed w with probability I_z(s/θ, j + 1), and it is answered within w with probability s / (s + (j + 1)θ)
 * × (1 − I_z(s/θ + 1, j + 1)). At θ = 0 the wait is j + 1 services at the rate s, and both I_z become the Gamma tail
 * Q(j + 1, sw).
 */
final class WaitProbabilities {
    private static final double NEGLIGIBLE = 1e-17;

    /** The queue length at which a wait comes to exceed the threshold, and the variance about it. */
    final double riseCentre;

    final double riseVariance;

    private final double servers;
    private final double theta;
    private final Rise late;
    private final Rise lateIfServed;

    WaitProbabilities(long servers, double theta, double threshold, long longestQueue) {
        this.servers = (double) servers;
        this.theta = theta;
        riseCentre = theta == 0 ? servers * threshold : servers / theta * Math.expm1(theta * threshold);
        riseVariance = riseCentre * Math.exp(theta * threshold);
        if (theta == 0) {
            late = new Rise(j -> RegularizedGamma.Q.value(j + 1, servers * threshold), longestQueue);
            lateIfServed = late;
        } else {
            late = new Rise(j -> beta(servers / theta, theta * threshold, j), longestQueue);
            lateIfServed = new Rise(j -> beta(servers / theta + 1, theta * threshold, j), longestQueue);
        }
    }

    double late(double ahead) {
        return late.at(ahead);
    }

    double answered(double ahead) {
        return servers / (servers + (ahead + 1) * theta) * (1 - lateIfServed.at(ahead));
    }

    /** I_z(shape, j + 1) with z = exp(−decay), from whichever of z and 1 − z has the more digits. */
    private static double beta(double shape, double decay, double j) {
        if (decay > 700) {
            // z underflows; this is the leading term of the series in z.
            return Math.exp(-shape * decay - Math.log(shape) - LogBeta.value(shape, j + 1.0));
        }
        return decay < 1
                ? RegularizedBeta.complement(-Math.expm1(-decay), j + 1.0, shape)
                : RegularizedBeta.value(Math.exp(-decay), shape, j + 1.0);
    }

    /** A probability as it rises with j from 0 to 1, computed only where it is neither. j need not be whole. */
    private static final class Rise {
        private final DoubleUnaryOperator law;
        private final double first;
        private final double risen;
        private final Map<Double, Double> values = new HashMap<>();

        Rise(DoubleUnaryOperator law, long last) {
            this.law = law;
            first = firstAbove(NEGLIGIBLE, last);
            risen = firstAbove(Math.nextDown(1.0), last);
        }

        /** The least whole j with a value above this; infinite if there is none up to {@code last}. */
        private double firstAbove(double value, long last) {
            long below = -1;
            long above = law.applyAsDouble(0) > value ? 0 : last + 1;
            while (above - below > 1) {
                long middle = (below + above) / 2;
                if (law.applyAsDouble((double) middle) > value) {
                    above = middle;
                } else {
                    below = middle;
                }
            }
            return above > last ? Double.POSITIVE_INFINITY : (double) above;
        }

        double at(double j) {
            return j <= first - 1 ? 0 : j >= risen ? 1 : values.computeIfAbsent(j, law::applyAsDouble);
        }
    }
}
