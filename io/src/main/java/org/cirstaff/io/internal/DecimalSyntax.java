package org.cirstaff.io.internal;

/** The one spelling of a plain number. */
public final class DecimalSyntax {
    private DecimalSyntax() {}

    /** Whether this is {@code [sign] digits [. digits] [e [sign] digits]}: not NaN, hexadecimal or Java's {@code 1d}. */
    public static boolean isNumber(String text) {
        int start = skipSign(text, 0);
        int end = skipDigits(text, start);
        int digits = end - start;
        if (text.startsWith(".", end)) {
            end = skipDigits(text, end + 1);
            digits = end - start - 1;
        }
        if (text.startsWith("e", end) || text.startsWith("E", end)) {
            int exponent = skipSign(text, end + 1);
            end = skipDigits(text, exponent);
            if (end == exponent) {
                return false;
            }
        }
        return digits > 0 && end == text.length();
    }

    private static int skipSign(String text, int at) {
        return text.startsWith("-", at) || text.startsWith("+", at) ? at + 1 : at;
    }

    private static int skipDigits(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        return at;
    }
}
