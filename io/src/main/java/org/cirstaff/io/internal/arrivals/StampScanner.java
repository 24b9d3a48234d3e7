package org.cirstaff.io.internal.arrivals;

import org.jspecify.annotations.Nullable;

/**
 * Splits a cell into the fields of a date and a time, in one pass. A list of formatter patterns would cost an exception
 * for each that fails, and would have to choose between day and month before the whole file has been seen.
 */
final class StampScanner {
    private static final int NONE = Timestamp.NONE;
    private static final String SEPARATORS = "-/.,_:'";

    /** A spreadsheet puts a bare time of day on its day zero, in this year. */
    private static final int SHEET_ZERO_YEAR = 1899;

    private final TextCursor in;
    private final boolean ranges;
    private final int[] fields = new int[3];
    private int count;
    private int namedMonth = -1;
    private boolean yearFirst;
    private int weekday;
    private @Nullable ClockScanner clock;

    private StampScanner(String text, boolean ranges) {
        this.in = new TextCursor(text);
        this.ranges = ranges;
    }

    /**
     * The stamp in a cell, or null. The date may be one that the calendar lacks.
     *
     * @param ranges whether {@code 04:00-05:00} after a date is a slot, not a time with an offset
     */
    static @Nullable Timestamp scan(String text, boolean ranges) {
        StampScanner scanner = new StampScanner(text, ranges);
        while (!scanner.in.atEnd()) {
            if (!scanner.step()) {
                return null;
            }
        }
        return scanner.stamp();
    }

    private boolean step() {
        char c = in.peek(0);
        if (in.digitAt(0)) {
            return number();
        } else if (Character.isLetter(c)) {
            return word();
        } else if ((c == '[' || c == '(') && clock != null && clock.offset != NONE) {
            in.at = Integer.MAX_VALUE; // The zone's name adds nothing to its offset.
            return true;
        }
        in.at++;
        return SEPARATORS.indexOf(c) >= 0 || Character.isSpaceChar(c);
    }

    private boolean word() {
        if (in.peek(0) == 'T' && in.digitAt(1)) {
            return in.take('T');
        }
        int meaning = CalendarWords.meaning(in.word());
        if (meaning > 0) {
            if (namedMonth >= 0 || count == 3) {
                return false;
            }
            namedMonth = count;
            fields[count++] = meaning;
        } else if (meaning < 0 && meaning != NONE) {
            weekday = -meaning;
        }
        return meaning != NONE;
    }

    private boolean number() {
        int digits = in.digits();
        if (count == 3 || (digits <= 2 && ClockScanner.follows(in, digits))) {
            if (clock != null) {
                return false;
            }
            clock = new ClockScanner(in);
            return clock.scan(ranges || count == 0);
        }
        if (count == 0 && (digits == 8 || digits == 12 || digits == 14)) {
            fields[count++] = in.number(4);
            fields[count++] = in.number(2);
            fields[count++] = in.number(2);
            yearFirst = true;
            return fields[0] / 100 >= 19 && fields[0] / 100 <= 20 && fields[1] >= 1 && fields[1] <= 12;
        }
        if (digits > 2 && (digits != 4 || count == 1 || in.peek(0) == '0')) {
            return false;
        }
        yearFirst |= count == 0 && digits == 4;
        fields[count++] = in.number(digits);
        return true;
    }

    private @Nullable Timestamp stamp() {
        if (count != 3 && (count != 0 || clock == null)) {
            return null;
        }

        WrittenDate date =
                count == 0 || (clock != null && (fields[0] == SHEET_ZERO_YEAR || fields[2] == SHEET_ZERO_YEAR))
                        ? null
                        : date();
        return clock == null
                ? new Timestamp(date, NONE, NONE, NONE)
                : new Timestamp(date, clock.second, clock.offset, clock.length);
    }

    private WrittenDate date() {
        if (yearFirst) {
            return new WrittenDate(fields[0], fields[1], fields[2], true, 0);
        } else if (namedMonth == 0) {
            return new WrittenDate(fields[2], fields[0], fields[1], true, 0);
        } else if (namedMonth == 1) {
            return new WrittenDate(fields[2], fields[1], fields[0], true, 0);
        }
        return new WrittenDate(fields[0], fields[1], fields[2], false, weekday);
    }
}
