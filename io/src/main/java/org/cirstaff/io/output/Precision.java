package org.cirstaff.io.output;

import org.cirstaff.io.Decimals;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Estimate;

/**
 * Prints results to a number of significant digits, in double and long arithmetic because it runs for every cell.
 *
 * @param digits at most 12, so that the error of scaling stays far below the last digit
 */
public record Precision(int digits) {
    /** For files: a thousand times finer than the finest tolerance. */
    public static final Precision FULL = new Precision(12);

    private static final int LARGEST_EXACT_POWER = 22;
    private static final double[] POWERS = new double[LARGEST_EXACT_POWER + 1];

    static {
        POWERS[0] = 1;
        for (int i = 1; i < POWERS.length; i++) {
            POWERS[i] = 10 * POWERS[i - 1];
        }
    }

    /** For reading: two digits more than the tolerance asks for. */
    public static Precision beside(double tolerance) {
        return new Precision(Math.min(FULL.digits, 2 - exponent(tolerance)));
    }

    /** The value, rounded to the nearest. */
    public String value(double value) {
        int unit = exponent(value) - digits + 1;
        return Decimals.write(Math.round(scale(value, -unit)), unit);
    }

    /** A bound on the distance from the <em>printed</em> value to the true one, rounded up to two digits. */
    public String error(Estimate estimate) {
        double rounding = estimate.value() == 0 ? 0 : scale(0.51, exponent(estimate.value()) - digits + 1);
        double bound = estimate.error() + rounding;
        int unit = exponent(bound) - 1;
        return Decimals.write((long) Math.ceil(scale(bound, -unit) * (1 + 1e-14)), unit);
    }

    private static int exponent(double value) {
        if (!Double.isFinite(value)) {
            throw new ConvergenceException("the result is not a finite number");
        }
        return value == 0 ? 0 : (int) Math.floor(StrictMath.log10(Math.abs(value)));
    }

    /** value × 10^power, by exact powers only. */
    private static double scale(double value, int power) {
        double scaled = value;
        for (int left = Math.abs(power); left > 0; left -= LARGEST_EXACT_POWER) {
            double factor = POWERS[Math.min(left, LARGEST_EXACT_POWER)];
            scaled = power > 0 ? scaled * factor : scaled / factor;
        }
        return scaled;
    }
}
