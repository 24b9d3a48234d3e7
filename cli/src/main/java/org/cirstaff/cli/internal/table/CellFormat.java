package org.cirstaff.cli.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a workbook's number stands for. Only its format tells a date, a time or a percentage from a plain number. */
enum CellFormat {
    NUMBER,
    PERCENT,
    /** A percent sign written after the number, which is not scaled. */
    PERCENT_SIGN,
    DATE,
    DATE_TIME,
    TIME,
    ELAPSED;

    private static final int DAY = 86_400;
    private static final int YEAR_10000 = 2_958_466;
    /** Spreadsheets show 15 digits, which hides the binary noise of 0.1 + 0.2. */
    private static final MathContext SHOWN = new MathContext(15);

    /** The ids from 27 to 81 are the built-in formats of East Asian and Thai versions (ECMA-376, 18.8.30). */
    static CellFormat of(int id, @Nullable String code) {
        if (code == null) {
            boolean time = (id >= 32 && id <= 35) || id == 75 || id == 76 || (id >= 78 && id <= 80);
            boolean date = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
            return time ? TIME : date ? DATE : NUMBER;
        }
        String bare = code.replaceAll("\"[^\"]*\"|[\\\\_*].", "").toLowerCase(Locale.ROOT);
        if (bare.matches(".*\\[(h+|m+|s+)].*")) {
            return ELAPSED;
        }
        bare = bare.replaceAll("\\[[^]]*]|general|am/pm", "");
        boolean time = bare.contains("h") || bare.contains("s");
        if (bare.contains("y") || bare.contains("d") || (bare.contains("m") && !time)) {
            return time ? DATE_TIME : DATE;
        }
        return time ? TIME : bare.contains("%") ? PERCENT : code.contains("%") ? PERCENT_SIGN : NUMBER;
    }

    /** The value in full, even where the format would round it or hide a date's time of day. */
    String write(BigDecimal value, boolean from1904, char mark) {
        if (this == PERCENT || this == PERCENT_SIGN) {
            return plain(this == PERCENT ? value.scaleByPowerOfTen(2) : value, mark) + "%";
        }
        double days = this == NUMBER ? -1 : value.doubleValue();
        if (!(days >= 0 && days < YEAR_10000)) {
            return plain(value, mark);
        }
        long seconds = Math.round(days * DAY);
        long day = seconds / DAY;
        if (this == ELAPSED || (this == TIME && day < 366) || (this == DATE_TIME && day == 0)) {
            return (seconds < 36_000 ? "0" : "")
                    + seconds / 3600
                    + clock(seconds).substring(2);
        }
        // The 1900 system counts a 29 February 1900, which never was.
        LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, day < 61 ? 31 : 30);
        return zero.plusDays(day) + (this == DATE && seconds % DAY == 0 ? "" : "T" + clock(seconds));
    }

    private static String clock(long seconds) {
        return DateTimeFormatter.ISO_LOCAL_TIME.format(LocalTime.ofSecondOfDay(seconds % DAY));
    }

    private static String plain(BigDecimal value, char mark) {
        BigDecimal shown = (value.scale() == 0 ? value : value.round(SHOWN)).stripTrailingZeros();
        return (Math.abs(shown.scale()) > 20 ? shown.toString() : shown.toPlainString()).replace('.', mark);
    }
}
