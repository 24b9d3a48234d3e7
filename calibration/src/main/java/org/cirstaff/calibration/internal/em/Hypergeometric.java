package org.cirstaff.calibration.internal.em;

import org.apache.commons.numbers.gamma.LogGamma;

/**
 * log ₀F₁(; h; z), the Bessel factor of the CIR transition density, to about 1e-9. No maintained library has the
 * logarithm of I_ν for large orders, and the function itself overflows.
 */
final class Hypergeometric {
    private static final double ASYMPTOTIC = 40;

    private final double shape;
    private final double logGamma;

    Hypergeometric(double shape) {
        this.shape = shape;
        logGamma = LogGamma.value(shape);
    }

    double log(double z) {
        double order = shape - 1;
        double p = Math.sqrt(order * order + 4 * z);
        if (p < ASYMPTOTIC) {
            double term = 1;
            double sum = 1;
            for (int k = 0; term > 1e-17 * sum; k++) {
                term *= z / ((shape + k) * (k + 1));
                sum += term;
            }
            return Math.log(sum);
        }
        // Debye's uniform expansion of I_ν (DLMF 10.41.3), to four corrections.
        double t = order * order / (p * p);
        double u1 = (3 - 5 * t) / 24;
        double u2 = (81 - t * (462 - 385 * t)) / 1152;
        double u3 = (30_375 - t * (369_603 - t * (765_765 - 425_425 * t))) / 414_720;
        double u4 =
                (4_465_125 - t * (94_121_676 - t * (349_922_430 - t * (446_185_740 - 185_910_725 * t)))) / 39_813_120;
        double series = 1 + (u1 + (u2 + (u3 + u4 / p) / p) / p) / p;
        return logGamma + p - order * Math.log((order + p) / 2) + Math.log(series / Math.sqrt(2 * Math.PI * p));
    }
}
