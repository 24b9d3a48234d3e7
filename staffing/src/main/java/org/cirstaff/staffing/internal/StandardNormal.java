package org.cirstaff.staffing.internal;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;

/** The standard normal distribution, in forms that keep their digits far into both tails. */
public final class StandardNormal {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double LOG_ROOT_TWO_PI = Math.log(2 * Math.PI) / 2;

    private StandardNormal() {}

    /** The z that is exceeded with this probability. */
    public static double upperQuantile(double probability) {
        return ROOT_TWO * InverseErfc.value(2 * probability);
    }

    /** The logarithm of the hazard rate h(z) = φ(z) / (1 − Φ(z)). */
    public static double logHazard(double z) {
        return z > 0
                ? Math.log(2) - LOG_ROOT_TWO_PI - Math.log(Erfcx.value(z / ROOT_TWO))
                : -z * z / 2 - LOG_ROOT_TWO_PI - logSurvival(z);
    }

    /** The logarithm of P(Z &gt; z + step | Z &gt; z), for a step that is not negative. */
    public static double logSurvivalRatio(double z, double step) {
        return z > 0
                ? logHazard(z) - logHazard(z + step) - step * (z + step / 2)
                : logSurvival(z + step) - logSurvival(z);
    }

    private static double logSurvival(double z) {
        return z > 0 ? -z * z / 2 - LOG_ROOT_TWO_PI - logHazard(z) : Math.log1p(-Erfc.value(-z / ROOT_TWO) / 2);
    }
}
