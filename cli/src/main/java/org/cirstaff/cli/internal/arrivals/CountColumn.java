package org.cirstaff.cli.internal.arrivals;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.cirstaff.cli.internal.table.RowSource;
import org.jspecify.annotations.Nullable;

/** Tells counts from a call log, by the headings and by how regular the times are. */
final class CountColumn {
    private static final int ENOUGH_ROWS = 5;

    private CountColumn() {}

    /** The column of counts, or null if each row is one call. */
    static @Nullable Column find(Table table, TimeColumns when, Sheet sheet, ArrivalOptions options) {
        if (options.layout() == ArrivalOptions.Layout.CALLS) {
            return null;
        } else if (options.countColumn() != null) {
            return table.named(options.countColumn(), "--count-column", sheet);
        }
        List<Column> others = table.columns().stream()
                .filter(column -> !when.columns().contains(column))
                .toList();
        List<Column> named = others.stream()
                .filter(column -> column.is(Heading.COUNT) && !isDetail(column) && column.spelling() == null)
                .filter(column ->
                        column.cells().isEmpty() || column.cells().stream().anyMatch(RowSource::looksNumeric))
                .toList();
        int firstTime = when.columns().get(0).index();
        List<Column> numbers = !named.isEmpty()
                ? named
                : Column.prefer(
                        others.stream()
                                .filter(column -> Sheet.most(column.cells(), RowSource::looksNumeric))
                                .filter(column ->
                                        !isDetail(column) && !column.is(Heading.CALENDAR) && !column.hasDates())
                                .filter(column -> column.index() > firstTime || !numbersRows(column))
                                .toList(),
                        column -> !numbersRows(column));
        if (options.layout() == null && options.binSeconds() != null && named.isEmpty()) {
            return null;
        } else if (options.layout() == null
                && isLog(
                        table,
                        when,
                        sheet,
                        numbers,
                        !named.isEmpty(),
                        others.stream().anyMatch(CountColumn::isDetail))) {
            return null;
        }
        numbers = Column.prefer(numbers, column -> column.is(Heading.OFFERED));
        numbers = Column.prefer(numbers, column -> !column.is(Heading.OUTCOME));
        if (numbers.size() != 1) {
            throw sheet.fault("cannot tell which of " + Column.labels(numbers.isEmpty() ? table.columns() : numbers)
                    + " holds the counts; name it with --count-column");
        }
        return numbers.get(0);
    }

    private static boolean isLog(
            Table table, TimeColumns when, Sheet sheet, List<Column> numbers, boolean named, boolean details) {
        List<Stamp> stamps =
                table.rows().stream().map(when::read).filter(Objects::nonNull).toList();
        when.rewind();
        boolean repeats = 4 * new HashSet<>(stamps).size() < 3 * stamps.size();
        boolean wholeMinutes = share(stamps, Stamp.MINUTE) >= 0.8;
        boolean regular = share(stamps, 5 * Stamp.MINUTE) >= 0.8
                || (evenlySpaced(stamps) && (wholeMinutes || !numbers.isEmpty()));
        if (named) {
            boolean ones = numbers.stream()
                    .allMatch(column ->
                            Sheet.most(column.cells(), "1"::equals) && new HashSet<>(column.cells()).size() == 1);
            if (ones && (repeats || !regular)) {
                return true;
            } else if (wholeMinutes || regular) {
                return false;
            }
        } else if (!regular && (details || !wholeMinutes || numbers.isEmpty())) {
            return true;
        } else if (numbers.isEmpty() && (repeats || (details && stamps.size() < ENOUGH_ROWS))) {
            return true;
        } else if (regular && !repeats && !details && !numbers.isEmpty()) {
            return false;
        }
        throw sheet.fault(
                "cannot tell whether a row is one call or the count of an interval; give --layout calls, or name the counts with --count-column");
    }

    private static boolean isDetail(Column column) {
        return column.is(Heading.DURATION) || column.is(Heading.IDENTITY);
    }

    private static boolean numbersRows(Column column) {
        List<String> cells = column.cells();
        return Sheet.most(
                IntStream.range(1, cells.size()).boxed().toList(),
                i -> Sheet.number(cells.get(i)) - Sheet.number(cells.get(i - 1)) == 1);
    }

    /** The largest share of the stamps that lie on one grid of this step. */
    private static double share(List<Stamp> stamps, int step) {
        return Mode.of(stamps.stream().mapToLong(stamp -> stamp.second() % step))
                .share();
    }

    private static boolean evenlySpaced(List<Stamp> stamps) {
        int[] seconds =
                stamps.stream().mapToInt(Stamp::second).distinct().sorted().toArray();
        return seconds.length >= ENOUGH_ROWS
                && 2 * new HashSet<>(stamps).size() > stamps.size()
                && Mode.of(IntStream.range(1, seconds.length).mapToLong(i -> seconds[i] - seconds[i - 1]))
                                .share()
                        >= 0.9;
    }
}
