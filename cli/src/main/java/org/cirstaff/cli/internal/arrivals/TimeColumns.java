package org.cirstaff.cli.internal.arrivals;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/** The columns that together say when a row happened. */
final class TimeColumns {
    private final List<Column> date;
    private final @Nullable Column time;
    private final @Nullable Column minute;
    private @Nullable WrittenDate above;

    /** @param date one column, or year, month and day, or none if the time's column has the date too */
    private TimeColumns(List<Column> date, @Nullable Column time, @Nullable Column minute) {
        this.date = date;
        this.time = time;
        this.minute = minute;
    }

    static TimeColumns find(Table table, Sheet sheet, ArrivalOptions options) {
        List<Column> days = options.dateColumn() != null
                ? List.of(table.named(options.dateColumn(), "--date-column", sheet))
                : table.columns().stream()
                        .filter(column -> column.hasDates() && !column.hasTimes())
                        .toList();
        List<Column> parts = Stream.of("year", "month", "day")
                .flatMap(name -> headed(table, name).limit(1))
                .toList();
        boolean inParts = days.isEmpty() && parts.size() == 3;
        Column time = options.timeColumn() != null
                ? table.named(options.timeColumn(), "--time-column", sheet)
                : time(table, sheet, days, inParts);
        if (time != null && time.spelling() == null) {
            throw sheet.fault(
                    time.label() + " does not hold times such as 2024-03-04 07:00 or 07:00; check --time-column");
        }
        Column minute = time != null && time.spelling() == Spelling.HOURS
                ? Stream.concat(headed(table, "minute"), headed(table, "min"))
                        .findFirst()
                        .orElse(null)
                : null;
        if (time != null && time.hasDates() && (options.dateColumn() == null || days.contains(time))) {
            return new TimeColumns(List.of(), time, null);
        } else if (inParts) {
            return new TimeColumns(parts, time, minute);
        }
        days = Column.prefer(
                Column.prefer(days, column -> !column.is(Heading.END)), column -> column.is(Heading.START));
        if (days.size() != 1 || !days.get(0).hasDates()) {
            throw sheet.fault("cannot tell which of " + Column.labels(days.size() < 2 ? table.columns() : days)
                    + " holds the date; name it with --date-column, or a date with its time with --time-column");
        }
        return new TimeColumns(days, time, minute);
    }

    private static Stream<Column> headed(Table table, String name) {
        return table.columns().stream().filter(column -> column.heading().equalsIgnoreCase(name));
    }

    private static @Nullable Column time(Table table, Sheet sheet, List<Column> days, boolean inParts) {
        List<Column> times = table.columns().stream()
                .filter(column -> column.hasTimes() && (column.hasDates() || !column.is(Heading.DURATION)))
                .filter(column -> column.hasDates() || inParts || !days.isEmpty())
                .filter(column -> column.hasDates()
                        || column.spelling() == Spelling.TEXT
                        || !Set.of("day", "date").contains(column.heading().toLowerCase(Locale.ROOT)))
                .toList();
        times = Column.prefer(times, column -> !column.is(Heading.END));
        times = Column.prefer(
                times, column -> column.spelling() != Spelling.HOURS && column.spelling() != Spelling.DIGITS);
        times = Column.prefer(times, column -> column.is(Heading.START));
        List<Column> rivals = times;
        times = Column.prefer(times, column -> rivals.stream().allMatch(other -> leads(column, other, table)));
        if (times.size() > 1) {
            throw sheet.fault(Column.labels(times) + " all hold times; name the time of arrival with --time-column");
        }
        return times.isEmpty() ? null : times.get(0);
    }

    /** A call arrives shortly before anything else happens to it. */
    private static boolean leads(Column column, Column other, Table table) {
        return table.rows().stream().allMatch(row -> {
            Stamp own = column.read(row);
            Stamp later = other.read(row);
            return later == null
                    || (own != null
                            && own.offset() == later.offset()
                            && Math.floorMod(Math.max(later.second(), 0) - Math.max(own.second(), 0), Stamp.DAY)
                                    <= 4 * Stamp.HOUR);
        });
    }

    List<Column> columns() {
        return Stream.concat(date.stream(), Stream.of(time, minute).filter(Objects::nonNull))
                .toList();
    }

    /** Whether the heading says that the times are ends of intervals. */
    boolean areEnds() {
        return time != null && time.is(Heading.END) && !time.is(Heading.START);
    }

    /** The row's date and time, or null. An empty date beside a time repeats the one above, as in merged cells. */
    @Nullable
    Stamp read(Row row) {
        Stamp clock = time == null ? Stamp.at(0) : time.read(row);
        if (clock == null || date.isEmpty()) {
            return clock == null || clock.date() == null ? null : clock.hasTime() ? clock : clock.on(clock.date());
        }
        if (minute != null) {
            double minutes = Sheet.number(Sheet.cell(row, minute.index()));
            if (!(minutes >= 0 && minutes < 60 && clock.hasTime() && clock.second() < Stamp.DAY)) {
                return null;
            }
            clock = Stamp.at(clock.second() + Stamp.MINUTE * (int) minutes);
        }
        if (time == null || !Sheet.cell(row, date.get(0).index()).isEmpty()) {
            Stamp day = date.size() == 1 ? date.get(0).read(row) : StampScanner.scan(text(row, date), false);
            if (day == null || day.date() == null) {
                return null;
            } else if (time == null) {
                return day.on(day.date());
            }
            above = day.date();
        }
        return above == null || !clock.hasTime() ? null : clock.on(above);
    }

    /** Forgets the date above, before the rows are read again. */
    void rewind() {
        above = null;
    }

    String text(Row row) {
        return text(row, columns());
    }

    private static String text(Row row, List<Column> columns) {
        return columns.stream()
                .map(column -> Sheet.cell(row, column.index()))
                .collect(Collectors.joining(" "))
                .strip();
    }
}
