package org.cirstaff.staffing.internal.exact;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;

/**
 * What becomes of an arrival who finds j customers waiting, when they abandon at rate θ &gt; 0. With z = exp(−θw), its
 * wait would exceed w with probability I_z(s/θ, j + 1), and it is answered within w with probability s / (s + (j + 1)θ)
 * × (1 − I_z(s/θ + 1, j + 1)).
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
        riseCentre = servers / theta * Math.expm1(theta * threshold);
        riseVariance = riseCentre * Math.exp(theta * threshold);
        late = new Rise(servers / theta, theta * threshold, longestQueue);
        lateIfServed = new Rise(servers / theta + 1, theta * threshold, longestQueue);
    }

    double late(double ahead) {
        return late.at(ahead);
    }

    double answered(double ahead) {
        return servers / (servers + (ahead + 1) * theta) * (1 - lateIfServed.at(ahead));
    }

    /** I_z(shape, j + 1) as it rises with j from 0 to 1, computed only where it is neither. j need not be whole. */
    private static final class Rise {
        private final double shape;
        private final double decay;
        private final double first;
        private final double risen;
        private final Map<Double, Double> values = new HashMap<>();

        Rise(double shape, double decay, long last) {
            this.shape = shape;
            this.decay = decay;
            first = firstAbove(NEGLIGIBLE, last);
            risen = firstAbove(Math.nextDown(1.0), last);
        }

        /** The least whole j with a value above this; infinite if there is none up to {@code last}. */
        private double firstAbove(double value, long last) {
            long below = -1;
            long above = compute(0) > value ? 0 : last + 1;
            while (above - below > 1) {
                long middle = (below + above) / 2;
                if (compute((double) middle) > value) {
                    above = middle;
                } else {
                    below = middle;
                }
            }
            return above > last ? Double.POSITIVE_INFINITY : (double) above;
        }

        /** From whichever of z and 1 − z has the more digits. */
        private double compute(double j) {
            if (decay > 700) {
                // z underflows; this is the leading term of the series in z.
                return Math.exp(-shape * decay - Math.log(shape) - LogBeta.value(shape, j + 1.0));
            }
            return decay < 1
                    ? RegularizedBeta.complement(-Math.expm1(-decay), j + 1.0, shape)
                    : RegularizedBeta.value(Math.exp(-decay), shape, j + 1.0);
        }

        double at(double j) {
            return j <= first - 1 ? 0 : j >= risen ? 1 : values.computeIfAbsent(j, this::compute);
        }
    }
}
