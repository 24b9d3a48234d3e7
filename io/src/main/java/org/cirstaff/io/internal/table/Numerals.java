package org.cirstaff.io.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.options.ReadOptions;
import org.jspecify.annotations.Nullable;

/** The two ways to write a number, 1,234.5 and 1.234,5. Spaces and apostrophes group digits in both. */
public final class Numerals {
    /** Room for any double written out in full. Longer text is no number, which bounds the work of the patterns. */
    static final int LONGEST = 400;

    private static final Pattern WITH_POINT = grammar("\\.", ",");
    private static final Pattern WITH_COMMA = grammar(",", "\\.");

    private Numerals() {}

    /** Groups are of three digits, or of two before the last three as in India. */
    private static Pattern grammar(String mark, String grouping) {
        String grouped = "[1-9]\\d{0,2}(?:[ ']\\d{3})+|[1-9]\\d{0,2}(?:G\\d{3})+|[1-9]\\d?(?:G\\d\\d)+G\\d{3}";
        return Pattern.compile("([-+]?)(?=" + mark + "?\\d)(\\d*|" + grouped.replace("G", grouping) + ")(" + mark
                + "\\d*)?([eE][-+]?\\d+)?");
    }

    /** The plain spelling of tidied text, read with this decimal mark; null if it is then no number. */
    static @Nullable String read(String text, ReadOptions.DecimalMark mark) {
        Matcher number = (mark == ReadOptions.DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(text);
        if (text.length() > LONGEST || !number.matches()) {
            return null;
        }
        StringBuilder plain = new StringBuilder(number.group(1));
        for (int i = number.start(2); i < number.end(2); i++) {
            if (isDigit(text.charAt(i))) {
                plain.append(text.charAt(i));
            }
        }
        return plain.append(text.substring(number.end(2)).replace(',', '.')).toString();
    }

    /** Whether the cell is a number by either convention. */
    public static boolean isNumber(String cell) {
        String text = tidy(cell);
        return isDigits(text)
                || read(text, ReadOptions.DecimalMark.POINT) != null
                || read(text, ReadOptions.DecimalMark.COMMA) != null;
    }

    static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !text.isEmpty();
    }

    /** The stripped cell with ASCII for typographic spaces, minus signs, apostrophes and other scripts' digits. */
    static String tidy(String cell) {
        String text = strip(cell);
        char[] chars = null;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > '~') {
                chars = chars == null ? text.toCharArray() : chars;
                chars[i] = ascii(chars[i]);
            }
        }
        return chars == null ? text : new String(chars);
    }

    /** The cell without padding, which includes non-breaking and zero-width spaces. */
    public static String strip(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static char ascii(char c) {
        return switch (c) {
            case '\u2212', '\u2013', '\u2010', '\u2011', '\uFF0D' -> '-';
            case '\u2019', '\u02BC' -> '\'';
            case '\uFF0E' -> '.';
            case '\uFF05' -> '%';
            default ->
                Character.isSpaceChar(c) ? ' ' : Character.isDigit(c) ? (char) ('0' + Character.digit(c, 10)) : c;
        };
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
