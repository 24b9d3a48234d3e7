package org.cirstaff.io.internal.table;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.internal.table.CellFormat.NumberMeaning;

/** A cell of type {@code d}, which holds a date, a time or a duration as ISO 8601 text instead of a number of days. */
final class IsoCell {
    /** A spreadsheet has no zones, and shows a time with a Z as it is written. */
    private static final Pattern STAMP = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?(\\d\\d:[\\d:.]+)?Z?");

    private static final LocalDate ZERO_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate MARCH_1900 = LocalDate.of(1900, 3, 1);
    private static final LocalDate ZERO_1904 = LocalDate.of(1904, 1, 1);

    private IsoCell() {}

    /** The text that the same value would give as a number. Any other form, such as one with an offset, is kept. */
    static String write(String iso, NumberFormatCode style, boolean from1904) {
        try {
            if (iso.startsWith("P")) {
                double days = Duration.parse(iso).toMillis() / 1e3 / CellFormat.DAY;
                return new CellFormat(NumberMeaning.STOPWATCH, "").write(BigDecimal.valueOf(days), false, '.');
            }
            Matcher stamp = STAMP.matcher(iso);
            if (!stamp.matches()) {
                return iso;
            }
            LocalDate date = stamp.group(1) == null ? ZERO_1900 : LocalDate.parse(stamp.group(1));
            if (date.isBefore(ZERO_1900)) {
                return iso;
            }
            boolean late = from1904 && !date.isBefore(ZERO_1904);
            long day = ChronoUnit.DAYS.between(late ? ZERO_1904 : ZERO_1900, date);
            // Writers put a bare time on 30 or 31 December 1899.
            double days = date.isBefore(MARCH_1900) ? Math.max(0, day - 1) : day;
            if (stamp.group(2) != null) {
                days += LocalTime.parse(stamp.group(2)).toNanoOfDay() / 1e9 / CellFormat.DAY;
            }
            CellFormat format = style.of(days);
            return (format.isTemporal() ? format : CellFormat.DATE).write(BigDecimal.valueOf(days), late, '.');
        } catch (DateTimeException | ArithmeticException e) {
            return iso;
        }
    }
}
