package org.cirstaff.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;

/**
 * What a workbook's number stands for. Only its format tells a date, a time or a percentage from a plain number.
 *
 * @param unit a percent sign, a unit of time or an offset from UTC that the format writes after the number, or nothing
 */
record CellFormat(NumberMeaning kind, String unit) {
    enum NumberMeaning {
        NUMBER,
        PERCENT,
        DATE,
        DATE_TIME,
        TIME,
        ELAPSED,
        /** A time without hours or with fractions of a second, which is read to the millisecond. */
        STOPWATCH
    }

    static final CellFormat NUMBER = new CellFormat(NumberMeaning.NUMBER, "");
    static final CellFormat DATE = new CellFormat(NumberMeaning.DATE, "");
    static final CellFormat TIME = new CellFormat(NumberMeaning.TIME, "");
    static final int DAY = 86_400;

    /** A smaller number of days is a length of time, since nobody means a date in the first year of the calendar. */
    static final int FIRST_DATE = 366;

    private static final int YEAR_10000 = 2_958_466;
    /** The 1900 system counts a 29 February 1900, which never was. */
    private static final int MARCH_1900 = 61;
    /** Spreadsheets show 15 digits, which hides the binary noise of 0.1 + 0.2. */
    private static final MathContext SHOWN = new MathContext(15);
    /** Beyond this many places a number is written with an exponent. */
    private static final int MOST_PLACES = 20;

    boolean isTemporal() {
        return kind != NumberMeaning.NUMBER && kind != NumberMeaning.PERCENT;
    }

    /** The value in full, even where the format would round it or hide a date's time of day. */
    String write(BigDecimal value, boolean from1904, char mark) {
        double days = isTemporal() ? value.doubleValue() : -1;
        if (!(days >= 0 && days < YEAR_10000)) {
            return plain(kind == NumberMeaning.PERCENT ? value.scaleByPowerOfTen(2) : value, mark) + unit;
        }
        if (kind == NumberMeaning.STOPWATCH && days < FIRST_DATE) {
            long millis = Math.round(days * DAY * 1000);
            String fraction = plain(BigDecimal.valueOf(millis % 1000, 3), '.').substring(1);
            return length(millis / 1000) + fraction;
        }
        long seconds = Math.round(days * DAY);
        long day = seconds / DAY;
        if (kind == NumberMeaning.ELAPSED || (kind == NumberMeaning.DATE ? day == 0 : day < FIRST_DATE)) {
            return length(seconds);
        }
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, day < MARCH_1900 ? 31 : 30);
        return zero.plusDays(day)
                + (kind == NumberMeaning.DATE && seconds % DAY == 0 ? "" : "T" + clock(seconds) + unit);
    }

    private static String length(long seconds) {
        long hours = seconds / 3600;
        return (hours < 10 ? "0" : "") + hours + clock(seconds).substring(2);
    }

    private static String clock(long seconds) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(seconds % DAY));
    }

    private static String plain(BigDecimal value, char mark) {
        BigDecimal shown = (value.scale() == 0 ? value : value.round(SHOWN)).stripTrailingZeros();
        return (Math.abs(shown.scale()) > MOST_PLACES ? shown.toString() : shown.toPlainString()).replace('.', mark);
    }
}
