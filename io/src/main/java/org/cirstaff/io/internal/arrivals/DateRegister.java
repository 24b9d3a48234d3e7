package org.cirstaff.io.internal.arrivals;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** The distinct dates of a file. They are only numbered while it is read, since its last row may settle their order. */
final class DateRegister {
    /** The longest file, which bounds the memory that reading takes. */
    static final int MOST_INTERVALS = 2_000_000;

    /** Exports write 1970, 1900 or 9999 for a date that they lack. */
    private static final int FIRST_YEAR = 1971;

    private static final int LAST_YEAR = 2199;
    private static final int LONGEST_YEARS = 30;
    private static final int LONGEST_DAYS = LONGEST_YEARS * 366;
    /** A file may spell each day in a few ways, such as with and without its weekday. */
    private static final int MOST_DATES = 4 * LONGEST_DAYS;
    /** Read in the wrong order, neighbouring days lie years apart, so a span of about a year is never held against one. */
    private static final int INNOCENT_SPAN = 360;
    /** Year-first is the rarest order for two-digit years, so another loses to it only if this many times as long. */
    private static final int STRETCH_AGAINST_YEAR_FIRST = 10;
    /** Year-first itself loses if it is this many times as long. */
    private static final int STRETCH_OF_YEAR_FIRST = 2;

    private record FirstSighting(WrittenDate date, long line, ColumnLabel where, String text) {}

    private final SampledRows sheet;
    private final Map<WrittenDate, Integer> numbers = new HashMap<>();
    private final List<FirstSighting> seen = new ArrayList<>();
    private final Set<ArrivalOptions.DateOrder> orders;
    private final boolean orderGiven;
    private @Nullable FirstSighting witness;

    DateRegister(SampledRows sheet, ArrivalOptions options) {
        this.sheet = sheet;
        ArrivalOptions.DateOrder order = options.dateOrder();
        orderGiven = order != null;
        orders = order == null ? EnumSet.allOf(ArrivalOptions.DateOrder.class) : EnumSet.of(order);
    }

    static boolean isInRange(@Nullable LocalDate day) {
        return day != null && day.getYear() >= FIRST_YEAR && day.getYear() <= LAST_YEAR;
    }

    /** The number of a stamp's date, or -1 if it is yet to be added. */
    int find(Timestamp stamp) {
        return numbers.getOrDefault(stamp.date(), -1);
    }

    /** Checks and numbers a new date. */
    int add(Timestamp stamp, long line, ColumnLabel where, String text) {
        WrittenDate date = Objects.requireNonNull(stamp.date());
        FirstSighting entry = new FirstSighting(date, line, where, MessageText.quote(text));
        if (orders.removeIf(order -> date.in(order) == null)) {
            if (orders.isEmpty()) {
                boolean exists =
                        Arrays.stream(ArrivalOptions.DateOrder.values()).anyMatch(order -> date.in(order) != null);
                throw fault(
                        entry,
                        !exists
                                ? "is not a date of the calendar"
                                : witness == null
                                        ? "does not fit --date-order, but would as "
                                                + Arrays.stream(ArrivalOptions.DateOrder.values())
                                                        .filter(order -> date.in(order) != null)
                                                        .map(order ->
                                                                order.name().toLowerCase(Locale.ROOT))
                                                        .collect(Collectors.joining(" or "))
                                        : "orders day and month differently from " + witness.text() + " on line "
                                                + witness.line());
            }
            witness = entry;
        }
        if (!isInRange(day(entry, orders.iterator().next()))) {
            throw fault(entry, "lies outside the years " + FIRST_YEAR + " to " + LAST_YEAR);
        } else if (seen.size() >= MOST_DATES) {
            throw fault(entry, "is one date too many: a file may span " + LONGEST_YEARS + " years");
        }
        numbers.put(date, seen.size());
        seen.add(entry);
        return seen.size() - 1;
    }

    /** Each date's days since 1970, by its number. */
    long[] resolve() {
        long[] days = resolveAnySpan();
        refuseSpan(days, LONGEST_DAYS, "a file may span " + LONGEST_YEARS + " years");
        return days;
    }

    /** The same for a list of dates, whose memory does not grow with its span. */
    long[] resolveAnySpan() {
        if (seen.isEmpty()) {
            throw sheet.fault("there are no rows of arrivals");
        }
        // 13/04/24 is also a year-first date, but only one reading keeps neighbouring days in the same year.
        long shortest =
                orders.stream().mapToLong(order -> span(days(order))).min().orElseThrow();
        if (span(days(ArrivalOptions.DateOrder.YMD)) == shortest) {
            orders.removeIf(
                    order -> span(days(order)) > Math.max(STRETCH_AGAINST_YEAR_FIRST * shortest, INNOCENT_SPAN));
        } else if (span(days(ArrivalOptions.DateOrder.YMD))
                > Math.max(STRETCH_OF_YEAR_FIRST * shortest, INNOCENT_SPAN)) {
            orders.remove(ArrivalOptions.DateOrder.YMD);
        }
        ArrivalOptions.DateOrder chosen = orders.iterator().next();
        for (FirstSighting entry : seen) {
            for (ArrivalOptions.DateOrder other : orders) {
                if (!day(entry, other).equals(day(entry, chosen))) {
                    throw sheet.ambiguity(
                            entry.line(),
                            entry.where(),
                            entry.text() + " may be " + day(entry, chosen) + " or " + day(entry, other)
                                    + ", and no other date settles it; give --date-order "
                                    + orders.stream()
                                            .map(order -> order.name().toLowerCase(Locale.ROOT))
                                            .collect(Collectors.joining(" or ")));
                }
            }
        }
        return days(chosen);
    }

    /** Refuses days that hold too many intervals of this length. */
    void checkIntervals(long[] days, long interval) {
        refuseSpan(
                days,
                MOST_INTERVALS * interval / Timestamp.DAY,
                "a file may span " + NoteWording.count(MOST_INTERVALS, "interval") + " of "
                        + NoteWording.length(interval));
    }

    private void refuseSpan(long[] days, long longest, String limit) {
        if (span(days) >= longest) {
            // The first date breaks a tie between two.
            long median = LongStream.concat(Arrays.stream(days), LongStream.of(days[0]))
                    .sorted()
                    .skip((days.length + 1) / 2)
                    .findFirst()
                    .orElseThrow();
            int stray = IntStream.range(0, days.length)
                    .boxed()
                    .max(Comparator.comparingLong(i -> Math.abs(days[i] - median)))
                    .orElseThrow();
            throw fault(seen.get(stray), "is too far from the other dates: " + limit);
        }
    }

    /** What to say of the order, if the dates did not show it themselves. */
    Optional<String> remark() {
        if (orderGiven || seen.stream().allMatch(entry -> entry.date().settled())) {
            return Optional.empty();
        }
        return Optional.of(
                switch (orders.iterator().next()) {
                    case DMY -> "dates are day first";
                    case MDY -> "dates are month first";
                    case YMD -> "dates are year first";
                });
    }

    /** Empty for an order that has been ruled out. */
    private long[] days(ArrivalOptions.DateOrder order) {
        return orders.contains(order)
                ? seen.stream()
                        .mapToLong(entry -> day(entry, order).toEpochDay())
                        .toArray()
                : new long[0];
    }

    private static long span(long[] days) {
        return Arrays.stream(days).max().orElse(Long.MAX_VALUE)
                - Arrays.stream(days).min().orElse(0);
    }

    private static LocalDate day(FirstSighting entry, ArrivalOptions.DateOrder order) {
        return Objects.requireNonNull(entry.date().in(order));
    }

    private FileFault fault(FirstSighting entry, String message) {
        return sheet.fault(entry.line(), entry.where(), entry.text() + " " + message);
    }
}
