package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** The columns that together say when a row happened. */
final class TimeColumns {
    private final List<SampledColumn> date;
    private final @Nullable SampledColumn time;
    private final @Nullable SampledColumn minute;
    private final List<SampledColumn> rivals;
    private @Nullable WrittenDate above;

    /**
     * @param date one column, or year, month and day, or none if the time's column has the date too
     * @param times all columns that hold times of day
     */
    private TimeColumns(
            List<SampledColumn> date,
            @Nullable SampledColumn time,
            @Nullable SampledColumn minute,
            List<SampledColumn> times) {
        this.date = date;
        this.time = time;
        this.minute = minute;
        rivals = times.stream()
                .filter(column -> !column.equals(time) && (!column.isBare() || column.hasDates()))
                .toList();
    }

    static TimeColumns find(SampledTable table, SampledRows sheet, ArrivalOptions options) {
        List<SampledColumn> columns = table.columns();
        List<SampledColumn> days = options.dateColumn() != null
                ? List.of(SampledColumn.named(
                        columns, options.dateColumn(), "--date-column", SampledColumn::hasDates, sheet))
                : columns.stream()
                        .filter(column -> column.hasDates() && !column.hasTimes())
                        .toList();
        List<SampledColumn> parts = Stream.of(HeadingKind.YEAR, HeadingKind.MONTH, HeadingKind.DAY)
                .flatMap(kind -> headed(table, kind).limit(1))
                .toList();
        boolean inParts = days.isEmpty() && parts.size() == 3;
        List<SampledColumn> times =
                columns.stream().filter(TimeColumns::holdsTimes).toList();
        SampledColumn time = options.timeColumn() != null
                ? SampledColumn.named(columns, options.timeColumn(), "--time-column", SampledColumn::hasTimes, sheet)
                : time(times, inParts || !days.isEmpty(), table, sheet);
        if (time != null && time.spelling() == null) {
            throw sheet.fault(
                    time.place(),
                    "does not hold times such as 2024-03-04 07:00 or 07:00"
                            + offer(times.isEmpty() ? possibleDates(table) : times));
        }
        SampledColumn minute = time != null && time.spelling() == TimeSpelling.HOURS
                ? headed(table, HeadingKind.MINUTE).findFirst().orElse(null)
                : null;
        if (time != null && time.hasDates() && (options.dateColumn() == null || days.contains(time))) {
            return new TimeColumns(List.of(), time, null, times);
        } else if (inParts) {
            return new TimeColumns(parts, time, minute, times);
        }
        return new TimeColumns(List.of(day(days, table, sheet, options)), time, minute, times);
    }

    private static SampledColumn day(
            List<SampledColumn> candidates, SampledTable table, SampledRows sheet, ArrivalOptions options) {
        List<SampledColumn> days = SampledColumn.prefer(candidates, column -> !column.is(HeadingKind.END));
        days = SampledColumn.prefer(days, column -> !column.is(HeadingKind.LATER));
        days = SampledColumn.prefer(days, column -> column.is(HeadingKind.ENTRY));
        if (days.size() == 1 && days.get(0).hasDates()) {
            return days.get(0);
        }
        List<SampledColumn> possible = days.size() > 1 ? days : possibleDates(table);
        if (options.dateColumn() != null) {
            throw sheet.fault(days.get(0).place(), "does not hold dates such as 2024-03-04" + offer(possible));
        } else if (possible.isEmpty()) {
            throw sheet.fault(SampledTable.NO_DATES);
        }
        throw sheet.ambiguity("cannot tell which column holds the date; it may be " + SampledColumn.labels(possible)
                + "; name it with --date-column"
                + (options.timeColumn() == null ? ", or with --time-column if it holds the time too" : ""));
    }

    /** The columns that would be read as dates if a flag named them. */
    private static List<SampledColumn> possibleDates(SampledTable table) {
        return SampledColumn.prefer(
                table.columns().stream()
                        .filter(column -> SampledColumn.of(column.index(), column.heading(), table.rows(), true, true)
                                .hasDates())
                        .toList(),
                SampledColumn::hasDates);
    }

    private static String offer(List<SampledColumn> columns) {
        return columns.isEmpty() ? "" : "; try " + SampledColumn.labels(columns);
    }

    private static Stream<SampledColumn> headed(SampledTable table, HeadingKind kind) {
        return table.columns().stream().filter(column -> kind.isAllOf(column.heading()));
    }

    static boolean holdsTimes(SampledColumn column) {
        return column.hasTimes()
                && (column.hasDates()
                        || (!column.is(HeadingKind.DURATION)
                                && (column.spelling() == TimeSpelling.TEXT
                                        || !HeadingKind.DATE.isAllOf(column.heading()))));
    }

    private static @Nullable SampledColumn time(
            List<SampledColumn> candidates, boolean hasDay, SampledTable table, SampledRows sheet) {
        List<SampledColumn> times = ArrivalTimeChoice.choose(
                candidates.stream()
                        .filter(column -> hasDay || column.hasDates())
                        .toList(),
                table.rows());
        if (times.size() > 1) {
            throw sheet.ambiguity(
                    SampledColumn.labels(times) + " all hold times; name the time of arrival with --time-column");
        }
        return times.isEmpty() ? null : times.get(0);
    }

    /** For a message about these columns' values: the others that might serve, or nothing. */
    String alternatives() {
        return rivals.isEmpty() ? "" : "; there are also times in " + SampledColumn.labels(rivals);
    }

    /** What to say of a log whose chosen time may not be that of arrival. */
    Optional<String> doubt(SampledTable table) {
        SampledColumn chosen = time;
        if (chosen == null) {
            return Optional.empty();
        }
        return rivals.stream()
                .filter(other -> ArrivalTimeChoice.precedes(other, chosen, table.rows()))
                .findFirst()
                .map(other -> other.label() + " has earlier times (--time-column " + NoteWording.argument(other.name())
                        + " if calls arrive then)")
                .or(() -> chosen.is(HeadingKind.LATER)
                        ? Optional.of(chosen.label()
                                + " seems to time the answer or the end of a call, so arrivals may be placed late")
                        : Optional.empty());
    }

    /** Whether a column gives the time of day. */
    boolean hasClock() {
        return time != null;
    }

    /** Those of the table's first rows. */
    List<Timestamp> stamps(SampledTable table) {
        List<Timestamp> stamps =
                table.rows().stream().map(this::read).filter(Objects::nonNull).toList();
        rewind();
        return stamps;
    }

    List<SampledColumn> columns() {
        return Stream.concat(date.stream(), Stream.of(time, minute).filter(Objects::nonNull))
                .toList();
    }

    /** Names all the columns in a message. */
    String label() {
        return columns().stream().map(SampledColumn::label).collect(Collectors.joining(" and "));
    }

    /** The column to blame for a row: that of the time if it cannot be read, else that of the date. */
    ColumnLabel place(TextRow row) {
        SampledColumn blamed =
                time != null && time.read(row) == null ? time : columns().get(0);
        return new ColumnLabel(blamed.place().name(), label());
    }

    /** Whether the heading says that the times are ends of intervals. */
    boolean areEnds() {
        return time != null && time.is(HeadingKind.END) && !time.is(HeadingKind.START);
    }

    /** The row's date and time, or null. An empty date beside a time repeats the one above, as in merged cells. */
    @Nullable
    Timestamp read(TextRow row) {
        Timestamp clock = time == null ? Timestamp.at(0) : time.read(row);
        if (clock == null || date.isEmpty()) {
            return clock == null || clock.date() == null ? null : clock.hasTime() ? clock : clock.on(clock.date());
        }
        if (minute != null) {
            double minutes = CellValues.number(row.cell(minute.index()));
            if (!(minutes >= 0 && minutes < 60 && clock.hasTime() && clock.second() < Timestamp.DAY)) {
                return null;
            }
            clock = Timestamp.at(clock.second() + Timestamp.MINUTE * (int) minutes);
        }
        if (time == null || !row.cell(date.get(0).index()).isEmpty()) {
            Timestamp day = date.size() == 1 ? date.get(0).read(row) : StampScanner.scan(text(row, date), false);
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

    String text(TextRow row) {
        return text(row, columns());
    }

    private static String text(TextRow row, List<SampledColumn> columns) {
        return columns.stream()
                .map(column -> row.cell(column.index()))
                .collect(Collectors.joining(" "))
                .strip();
    }
}
