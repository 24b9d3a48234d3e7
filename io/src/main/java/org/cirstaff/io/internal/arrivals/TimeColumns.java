package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cirstaff.io.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/** The columns that together say when a row happened. */
final class TimeColumns {
    private final List<Column> date;
    private final @Nullable Column time;
    private final @Nullable Column minute;
    private final List<Column> rivals;
    private @Nullable WrittenDate above;

    /**
     * @param date one column, or year, month and day, or none if the time's column has the date too
     * @param times all columns that hold times of day
     */
    private TimeColumns(List<Column> date, @Nullable Column time, @Nullable Column minute, List<Column> times) {
        this.date = date;
        this.time = time;
        this.minute = minute;
        rivals = times.stream()
                .filter(column -> !column.equals(time) && (!column.isBare() || column.hasDates()))
                .toList();
    }

    static TimeColumns find(Table table, Sheet sheet, ArrivalOptions options) {
        List<Column> columns = table.columns();
        List<Column> days = options.dateColumn() != null
                ? List.of(Column.named(columns, options.dateColumn(), "--date-column", Column::hasDates, sheet))
                : columns.stream()
                        .filter(column -> column.hasDates() && !column.hasTimes())
                        .toList();
        List<Column> parts = Stream.of(Heading.YEAR, Heading.MONTH, Heading.DAY)
                .flatMap(kind -> headed(table, kind).limit(1))
                .toList();
        boolean inParts = days.isEmpty() && parts.size() == 3;
        List<Column> times = columns.stream().filter(TimeColumns::holdsTimes).toList();
        Column time = options.timeColumn() != null
                ? Column.named(columns, options.timeColumn(), "--time-column", Column::hasTimes, sheet)
                : time(times, inParts || !days.isEmpty(), table, sheet);
        if (time != null && time.spelling() == null) {
            throw sheet.fault(time.label() + " does not hold times such as 2024-03-04 07:00 or 07:00"
                    + offer(times.isEmpty() ? possibleDates(table) : times));
        }
        Column minute = time != null && time.spelling() == Spelling.HOURS
                ? headed(table, Heading.MINUTE).findFirst().orElse(null)
                : null;
        if (time != null && time.hasDates() && (options.dateColumn() == null || days.contains(time))) {
            return new TimeColumns(List.of(), time, null, times);
        } else if (inParts) {
            return new TimeColumns(parts, time, minute, times);
        }
        return new TimeColumns(List.of(day(days, table, sheet, options)), time, minute, times);
    }

    private static Column day(List<Column> candidates, Table table, Sheet sheet, ArrivalOptions options) {
        List<Column> days = Column.prefer(candidates, column -> !column.is(Heading.END));
        days = Column.prefer(days, column -> !column.is(Heading.LATER));
        days = Column.prefer(days, column -> column.is(Heading.ENTRY));
        if (days.size() == 1 && days.get(0).hasDates()) {
            return days.get(0);
        }
        List<Column> possible = days.size() > 1 ? days : possibleDates(table);
        if (options.dateColumn() != null) {
            throw sheet.fault(days.get(0).label() + " does not hold dates such as 2024-03-04" + offer(possible));
        } else if (possible.isEmpty()) {
            throw sheet.fault(Table.NO_DATES);
        }
        throw sheet.fault("cannot tell which column holds the date; it may be " + Column.labels(possible)
                + "; name it with --date-column"
                + (options.timeColumn() == null ? ", or with --time-column if it holds the time too" : ""));
    }

    /** The columns that would be read as dates if a flag named them. */
    private static List<Column> possibleDates(Table table) {
        return Column.prefer(
                table.columns().stream()
                        .filter(column -> Column.of(column.index(), column.heading(), table.rows(), true, true)
                                .hasDates())
                        .toList(),
                Column::hasDates);
    }

    private static String offer(List<Column> columns) {
        return columns.isEmpty() ? "" : "; try " + Column.labels(columns);
    }

    private static Stream<Column> headed(Table table, Heading kind) {
        return table.columns().stream().filter(column -> kind.isAllOf(column.heading()));
    }

    private static boolean holdsTimes(Column column) {
        return column.hasTimes()
                && (column.hasDates()
                        || (!column.is(Heading.DURATION)
                                && (column.spelling() == Spelling.TEXT || !Heading.DATE.isAllOf(column.heading()))));
    }

    private static @Nullable Column time(List<Column> candidates, boolean hasDay, Table table, Sheet sheet) {
        List<Column> times = ArrivalTime.choose(
                candidates.stream()
                        .filter(column -> hasDay || column.hasDates())
                        .toList(),
                table.rows());
        if (times.size() > 1) {
            throw sheet.fault(Column.labels(times) + " all hold times; name the time of arrival with --time-column");
        }
        return times.isEmpty() ? null : times.get(0);
    }

    /** For a message about these columns' values: the others that might serve, or nothing. */
    String alternatives() {
        return rivals.isEmpty() ? "" : "; there are also times in " + Column.labels(rivals);
    }

    /** What to say of a log whose chosen time may not be that of arrival. */
    Optional<String> doubt(Table table) {
        Column chosen = time;
        if (chosen == null) {
            return Optional.empty();
        }
        return rivals.stream()
                .filter(other -> ArrivalTime.precedes(other, chosen, table.rows()))
                .findFirst()
                .map(other -> other.label() + " has earlier times (--time-column " + Words.argument(other.name())
                        + " if calls arrive then)")
                .or(() -> chosen.is(Heading.LATER)
                        ? Optional.of(chosen.label()
                                + " seems to time the answer or the end of a call, so arrivals may be placed late")
                        : Optional.empty());
    }

    /** Whether a column gives the time of day. */
    boolean hasClock() {
        return time != null;
    }

    /** Those of the table's first rows. */
    List<Stamp> stamps(Table table) {
        List<Stamp> stamps =
                table.rows().stream().map(this::read).filter(Objects::nonNull).toList();
        rewind();
        return stamps;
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
