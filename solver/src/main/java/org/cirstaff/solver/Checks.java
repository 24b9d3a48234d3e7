package org.cirstaff.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * Argument checks that never let NaN through. Each returns the value, or throws an {@link IllegalArgumentException}
 * that names the argument: "alpha must be positive, not -1".
 */
public final class Checks {
    private Checks() {}

    /** Requires a number that is neither infinite nor NaN. */
    public static double finite(String name, double value) {
        return require(Double.isFinite(value), name, "a finite number", value);
    }

    /** Requires a finite number above 0. */
    public static double positive(String name, double value) {
        return require(finite(name, value) > 0, name, "positive", value);
    }

    /** Requires a finite number from 0 up. Turns −0 into 0, so that equal inputs make equal records. */
    public static double nonNegative(String name, double value) {
        return require(finite(name, value) >= 0, name, "zero or positive", value) + 0.0;
    }

    /** Requires a number strictly between 0 and 1. */
    public static double share(String name, double value) {
        return require(value > 0 && value < 1, name, "strictly between 0 and 1", value);
    }

    /** Requires any condition; {@code expected} completes "name must be". */
    public static double require(boolean holds, String name, String expected, double value) {
        if (!holds) {
            throw new IllegalArgumentException(name + " must be " + expected + ", not " + show(value));
        }
        return value;
    }

    /** A number as a message should show it: six significant digits at most, and no trailing zeros. */
    public static String show(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= 1e-4 && size < 1e12
                ? rounded.toPlainString()
                : rounded.toString().toLowerCase(Locale.ROOT);
    }
}
