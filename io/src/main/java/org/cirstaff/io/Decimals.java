package org.cirstaff.io;

import org.cirstaff.io.internal.DecimalSyntax;

/** Reads and writes decimal numbers in one spelling, whatever the locale. */
public final class Decimals {
    private static final int PLAIN_FROM = -4;
    private static final int PLAIN_UP_TO = 15;

    private Decimals() {}

    /** Whether this is {@code [sign] digits [. digits] [e [sign] digits]}: not NaN, hexadecimal or Java's {@code 1d}. */
    public static boolean isNumber(String text) {
        return DecimalSyntax.isNumber(text);
    }

    /** The finite number that the text spells; the exception's message reads on from the input's name. */
    public static double parse(String text) {
        double value = isNumber(text) ? Double.parseDouble(text) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("must be a finite decimal number, not " + Messages.quote(text));
        }
        return value;
    }

    /** Exactly mantissa × 10^exponent, with no trailing zeros, and with an exponent only when very small or large. */
    public static String write(long mantissa, int exponent) {
        if (mantissa == 0) {
            return "0";
        }
        String digits = Long.toString(Math.abs(mantissa));
        int point = digits.length() + exponent;
        int length = digits.length();
        while (digits.charAt(length - 1) == '0') {
            length--;
        }
        StringBuilder text = new StringBuilder(24).append(mantissa < 0 ? "-" : "");
        if (point <= PLAIN_FROM || point > PLAIN_UP_TO) {
            text.append(digits.charAt(0)).append(length > 1 ? "." : "").append(digits, 1, length);
            text.append('e').append(point - 1);
        } else if (point <= 0) {
            text.append("0.").append("0".repeat(-point)).append(digits, 0, length);
        } else if (point >= length) {
            text.append(digits, 0, length).append("0".repeat(point - length));
        } else {
            text.append(digits, 0, point).append('.').append(digits, point, length);
        }
        return text.toString();
    }
}
