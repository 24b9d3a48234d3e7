package org.cirstaff.io.internal.arrivals;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/**
 * The three numbers of a date, as far as the cell itself explains them.
 *
 * @param settled whether they are known to be year, month and day; otherwise they stand as written
 * @param weekday 1 for Monday to 7 for Sunday if the cell names one, else 0
 */
record WrittenDate(int first, int second, int third, boolean settled, int weekday) {
    static WrittenDate of(LocalDate date) {
        return new WrittenDate(date.getYear(), date.getMonthValue(), date.getDayOfMonth(), true, 0);
    }

    /** The day that this means in the given order; null if the calendar has none, or the weekday rules it out. */
    @Nullable
    LocalDate in(ArrivalOptions.DateOrder order) {
        LocalDate date = switch (settled ? ArrivalOptions.DateOrder.YMD : order) {
            case DMY -> day(third, second, first);
            case MDY -> day(third, first, second);
            case YMD -> day(first, second, third);
        };
        return date == null || settled || weekday == 0 || date.getDayOfWeek().getValue() == weekday ? date : null;
    }

    /** Whether some reading of each gives the same day. */
    boolean mayEqual(WrittenDate other) {
        List<LocalDate> days = other.readings();
        return readings().stream().anyMatch(days::contains);
    }

    /** The days that this may mean. */
    List<LocalDate> readings() {
        return Stream.of(ArrivalOptions.DateOrder.values())
                .map(this::in)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Two-digit years run from 1969 to 2068, as in POSIX. */
    private static @Nullable LocalDate day(int writtenYear, int month, int day) {
        int year = writtenYear >= 100 ? writtenYear : writtenYear + (writtenYear < 69 ? 2000 : 1900);
        boolean exists =
                month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }

    /** Spreads neighbouring days, which a record's own hash would pile into a few buckets. */
    @Override
    public int hashCode() {
        return (first * 1031 + second) * 1031 + third;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WrittenDate that
                && first == that.first
                && second == that.second
                && third == that.third
                && settled == that.settled
                && weekday == that.weekday;
    }
}
