package org.cirstaff.cli.internal.command.planning;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.io.Messages;

/** The days from one to another, both included. */
record DateRange(LocalDate first, LocalDate last) {
    /** Reads dates and ranges, parted by commas. A complaint reads on from the flag's name. */
    static List<DateRange> parseAll(String text) {
        return Arrays.stream(text.split(",", -1)).map(DateRange::parse).toList();
    }

    private static DateRange parse(String text) {
        String[] ends = text.split("\\.\\.|:", 2);
        try {
            DateRange days =
                    new DateRange(LocalDate.parse(ends[0].strip()), LocalDate.parse(ends[ends.length - 1].strip()));
            if (days.last.isBefore(days.first)) {
                throw new IllegalArgumentException(Messages.quote(text) + " ends before it starts");
            }
            return days;
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "takes dates such as 2024-05-27 and ranges FIRST..LAST, not " + Messages.quote(text), e);
        }
    }

    static LocalDate parseDate(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw Messages.mustBe("a date written as 2025-03-31", text);
        }
    }

    boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }

    @Override
    public String toString() {
        return first + (last.equals(first) ? "" : ".." + last);
    }
}
