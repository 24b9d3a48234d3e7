package org.cirstaff.io.output;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.Decimals;
import org.jspecify.annotations.Nullable;

/**
 * A table's cell as a workbook stores it.
 *
 * @param text what it shows
 * @param number null for a label; dates and times are numbers of days
 * @param format the code by which the number is shown, or nothing for the general one
 */
record WorkbookCell(String text, @Nullable Double number, String format) {
    private static final int MOST_CHARACTERS = 32_767;
    private static final double DAY = 86_400;
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);

    /** Spreadsheets disagree on the days before 1 March 1900, and our reader takes that year for lengths of time. */
    private static final int FIRST_YEAR = 1901;

    /** Elsewhere 03:00 may be a length in minutes and seconds. */
    private static final Set<String> CLOCK_COLUMNS = Set.of("start", "end");

    private static final Pattern CLOCK = Pattern.compile("\\d\\d:\\d\\d(:\\d\\d)?");
    private static final Pattern STAMP =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(?:[T ](\\d\\d:\\d\\d(?::\\d\\d)?)([+-]\\d\\d:\\d\\d)?)?");

    /** A spreadsheet keeps 15 digits, and a seed with its last ones lost is another seed. */
    private static final Pattern LONG_INTEGER = Pattern.compile("[+-]?\\d{16,}");

    /** What XML cannot hold or would change, and text that looks like the escape for it (ST_Xstring). */
    private static final Pattern UNSAFE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    static WorkbookCell of(String text, OutputColumn column) {
        WorkbookCell typed = column.numeric() ? number(text.strip()) : dateOrTime(text, column);
        return typed == null ? label(text) : typed;
    }

    static WorkbookCell label(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException("a label has more than the " + MOST_CHARACTERS
                    + " characters that a cell holds; write CSV instead");
        }
        String safe = UNSAFE.matcher(text)
                .replaceAll(found -> String.format(
                        Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
        return new WorkbookCell(safe, null, "");
    }

    private static @Nullable WorkbookCell number(String text) {
        boolean percent = text.endsWith("%");
        String digits = percent ? text.substring(0, text.length() - 1) : text;
        double value = Decimals.isNumber(digits) ? Double.parseDouble(digits) : Double.NaN;
        if (!Double.isFinite(value) || LONG_INTEGER.matcher(digits).matches()) {
            return null;
        }
        return percent
                ? new WorkbookCell(
                        text,
                        BigDecimal.valueOf(value).movePointLeft(2).doubleValue(),
                        value == Math.rint(value) ? "0%" : "0.0##%")
                : new WorkbookCell(text, value, "");
    }

    private static @Nullable WorkbookCell dateOrTime(String text, OutputColumn column) {
        try {
            if (CLOCK_COLUMNS.contains(column.name()) && CLOCK.matcher(text).matches()) {
                return new WorkbookCell(text, LocalTime.parse(text).toSecondOfDay() / DAY, clockFormat(text));
            }
            Matcher stamp = STAMP.matcher(text);
            LocalDate date = stamp.matches() ? LocalDate.parse(stamp.group(1)) : null;
            if (date == null || date.getYear() < FIRST_YEAR) {
                return null;
            }
            double days = (double) ChronoUnit.DAYS.between(DAY_ZERO, date);
            String clock = stamp.group(2);
            if (clock == null) {
                return new WorkbookCell(text, days, "yyyy-mm-dd");
            }
            // A workbook has no zones. The cell holds the local time, and its format shows the offset, letter by
            // letter.
            String offset = stamp.group(3) == null ? "" : stamp.group(3).replaceAll("[-+:0-9]", "\\\\$0");
            return new WorkbookCell(
                    text,
                    days + LocalTime.parse(clock).toSecondOfDay() / DAY,
                    "yyyy-mm-dd " + clockFormat(clock) + offset);
        } catch (DateTimeException notInTheCalendar) {
            return null;
        }
    }

    private static String clockFormat(String clock) {
        return "hh:mm:ss".substring(0, clock.length());
    }
}
