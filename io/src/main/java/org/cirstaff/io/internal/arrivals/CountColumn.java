package org.cirstaff.io.internal.arrivals;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** Tells counts from a call log, by the headings and by how regular the times are. */
final class CountColumn {
    /** Times are on a grid if this share of them is, which leaves room for slips that are reported later. */
    private static final double ON_GRID = 0.8;
    /** Times are evenly spaced if this share of their steps is equal; the rest are gaps. */
    private static final double EVEN_STEPS = 0.9;
    /** Times repeat if fewer than this share are distinct, which a change of clocks does not bring about. */
    private static final double DISTINCT_TIMES = 0.75;
    /** Times are scattered if no step has this share, among at least {@link #SCATTERED_ROWS} rows. */
    private static final double SCATTERED_STEPS = 0.5;

    private static final int SCATTERED_ROWS = 20;

    /** The usual reporting intervals are all multiples of this, whereas one call's minute in five is. */
    private static final int REPORTING_STEP = 5 * Timestamp.MINUTE;

    /** Below this share of distinct times, even steps show only that a log's times are rounded. */
    private static final double SPACED_TIMES = 0.5;
    /** A whole number, perhaps with its thousands marked or with zeros for decimals. */
    private static final Pattern WHOLE = Pattern.compile("\\+?\\d+(\\D\\d{3})*([.,]0+)?");

    private CountColumn() {}

    /** The column of counts, or null if each row is one call. */
    static @Nullable SampledColumn find(
            SampledTable table, TimeColumns when, SampledRows sheet, ArrivalOptions options) {
        if (options.layout() == ArrivalOptions.RowLayout.CALLS) {
            return null;
        } else if (options.countColumn() != null) {
            return named(options.countColumn(), table, when, sheet);
        }
        List<SampledColumn> others = table.columns().stream()
                .filter(column -> !when.columns().contains(column))
                .toList();
        List<SampledColumn> named = others.stream()
                .filter(column -> column.is(HeadingKind.COUNT) && !isDetail(column) && column.spelling() == null)
                .filter(column ->
                        column.cells().isEmpty() || column.cells().stream().anyMatch(Numerals::isNumber))
                .toList();
        int firstTime = when.columns().get(0).index();
        List<SampledColumn> numbers = !named.isEmpty()
                ? named
                : SampledColumn.prefer(
                        others.stream()
                                .filter(column -> CellValues.most(column.cells(), Numerals::isNumber))
                                .filter(column ->
                                        !isDetail(column) && !column.is(HeadingKind.CALENDAR) && !column.hasDates())
                                .filter(column -> column.index() > firstTime || !numbersRows(column))
                                .toList(),
                        column -> !numbersRows(column));
        if (options.layout() == null && options.bin() != null && named.isEmpty()) {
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
        numbers = SampledColumn.prefer(numbers, column -> column.is(HeadingKind.OFFERED));
        numbers = SampledColumn.prefer(numbers, column -> !column.is(HeadingKind.OUTCOME));
        if (numbers.isEmpty()) {
            List<SampledColumn> possible = possible(table, when);
            throw sheet.fault(
                    possible.isEmpty()
                            ? "no column beside the times holds numbers, so there are no counts to read"
                            : "no column is plainly one of counts; it may be " + SampledColumn.labels(possible)
                                    + "; name it with --count-column");
        } else if (numbers.size() > 1) {
            throw sheet.ambiguity("cannot tell which of " + SampledColumn.labels(numbers)
                    + " holds the counts; name it with --count-column");
        }
        return numbers.get(0);
    }

    /** What to say of counts that seem to be only a part of the arrivals. */
    static Optional<String> doubt(SampledColumn count, SampledTable table, TimeColumns when) {
        if (!count.is(HeadingKind.OUTCOME)) {
            return Optional.empty();
        }
        List<SampledColumn> others = possible(table, when).stream()
                .filter(column -> !column.equals(count) && !isDetail(column) && !column.is(HeadingKind.OUTCOME))
                .toList();
        return Optional.of(count.label() + " may not count every call that arrived"
                + (others.isEmpty() ? "" : " (--count-column can name " + SampledColumn.labels(others) + ")"));
    }

    private static SampledColumn named(String name, SampledTable table, TimeColumns when, SampledRows sheet) {
        List<SampledColumn> possible = possible(table, when);
        SampledColumn column = SampledColumn.named(table.columns(), name, "--count-column", possible::contains, sheet);
        if (!column.cells().isEmpty() && column.cells().stream().noneMatch(Numerals::isNumber)) {
            throw sheet.fault(
                    column.place(),
                    "does not hold counts" + (possible.isEmpty() ? "" : "; try " + SampledColumn.labels(possible)));
        }
        return column;
    }

    /** The columns of numbers, the likeliest counts first. */
    private static List<SampledColumn> possible(SampledTable table, TimeColumns when) {
        return table.columns().stream()
                .filter(column ->
                        !when.columns().contains(column) && CellValues.most(column.cells(), Numerals::isNumber))
                .sorted(Comparator.comparing((SampledColumn column) -> !column.is(HeadingKind.COUNT))
                        .thenComparing(column -> !mayCount(column, false)))
                .toList();
    }

    /** Counts at scattered times come from an export that omits its zeros, and then most of them are ones. */
    private static boolean mayCount(SampledColumn column, boolean scattered) {
        return !column.is(HeadingKind.LABEL)
                && CellValues.most(column.cells(), WHOLE.asMatchPredicate())
                && (!scattered
                        || (CellValues.most(column.cells(), cell -> CellValues.number(cell) == 1)
                                && column.cells().stream().noneMatch(cell -> CellValues.number(cell) == 0)));
    }

    private static boolean isLog(
            SampledTable table,
            TimeColumns when,
            SampledRows sheet,
            List<SampledColumn> numbers,
            boolean named,
            boolean details) {
        List<Timestamp> stamps = when.stamps(table);
        boolean repeats = new HashSet<>(stamps).size() < DISTINCT_TIMES * stamps.size();
        boolean wholeMinutes = share(stamps, Timestamp.MINUTE) >= ON_GRID;
        boolean regular = share(stamps, REPORTING_STEP) >= ON_GRID
                || (evenlySpaced(stamps) && (wholeMinutes || !numbers.isEmpty()));
        boolean scattered = isScattered(stamps);
        if (named) {
            boolean ones = numbers.stream()
                    .allMatch(column ->
                            CellValues.most(column.cells(), "1"::equals) && new HashSet<>(column.cells()).size() == 1);
            if (ones && (repeats || !regular)) {
                return true;
            } else if (wholeMinutes || regular) {
                return false;
            }
        } else if (!regular
                && (details || !wholeMinutes || numbers.stream().noneMatch(column -> mayCount(column, scattered)))) {
            return true;
        } else if (numbers.isEmpty() && (repeats || (details && stamps.size() < SampledTable.ENOUGH_ROWS))) {
            return true;
        } else if (regular && !repeats && !details && !numbers.isEmpty()) {
            return false;
        }
        List<SampledColumn> possible = possible(table, when);
        throw sheet.ambiguity("cannot tell whether a row is one call or the count of an interval; give --layout calls"
                + (possible.isEmpty()
                        ? " if it is a call, since no column holds counts"
                        : ", or name the counts with --count-column: " + SampledColumn.labels(possible)));
    }

    private static boolean isScattered(List<Timestamp> stamps) {
        return stamps.size() >= SCATTERED_ROWS
                && CommonestValue.of(IntStream.range(1, stamps.size())
                                        .mapToLong(i -> Math.abs(stamps.get(i).second()
                                                - stamps.get(i - 1).second()))
                                        .filter(step -> step > 0))
                                .share()
                        < SCATTERED_STEPS;
    }

    static boolean isDetail(SampledColumn column) {
        return column.is(HeadingKind.DURATION) || column.is(HeadingKind.IDENTITY);
    }

    static boolean numbersRows(SampledColumn column) {
        List<String> cells = column.cells();
        return CellValues.most(
                IntStream.range(1, cells.size()).boxed().toList(),
                i -> CellValues.number(cells.get(i)) - CellValues.number(cells.get(i - 1)) == 1);
    }

    /** The largest share of the stamps that lie on one grid of this step. */
    private static double share(List<Timestamp> stamps, int step) {
        return CommonestValue.of(stamps.stream().mapToLong(stamp -> stamp.second() % step))
                .share();
    }

    private static boolean evenlySpaced(List<Timestamp> stamps) {
        int[] seconds =
                stamps.stream().mapToInt(Timestamp::second).distinct().sorted().toArray();
        return seconds.length >= SampledTable.ENOUGH_ROWS
                && new HashSet<>(stamps).size() > SPACED_TIMES * stamps.size()
                && CommonestValue.of(IntStream.range(1, seconds.length).mapToLong(i -> seconds[i] - seconds[i - 1]))
                                .share()
                        >= EVEN_STEPS;
    }
}
