package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;

/**
 * A table with a row for each interval or call, found below any titles.
 *
 * @param heading empty if the file has none
 * @param rows the first rows of data
 */
record SampledTable(List<String> heading, List<TextRow> rows, List<SampledColumn> columns) {
    /** The heading is sought among this many rows. */
    static final int MOST_TITLES = 30;
    /** Columns beyond this are not examined. */
    private static final int WIDEST = 1000;
    /** A number below this is no year, serial, packed date or epoch time. */
    private static final int FIRST_YEAR = 1900;
    /** Fewer rows than this say too little about a layout. */
    static final int ENOUGH_ROWS = 5;

    static final String NO_DATES = "no column holds dates; write them with their year, such as 2024-03-04 07:00";

    /** Also moves the sheet to the first row of data. */
    static SampledTable find(SampledRows sheet, ArrivalOptions options) {
        return from(firstRow(sheet, width(sheet)), sheet, options);
    }

    private static int width(SampledRows sheet) {
        return Math.min(
                WIDEST,
                sheet.sample().stream()
                        .mapToInt(row -> row.cells().size())
                        .max()
                        .orElse(0));
    }

    /** The table whose data start at this row of the sample, to which the sheet is moved. */
    static SampledTable from(int first, SampledRows sheet, ArrivalOptions options) {
        List<TextRow> sample = sheet.sample();
        int width = width(sheet);
        List<String> heading = List.of();
        for (TextRow row : sample.subList(0, first)) {
            if (isWords(row) && filled(row.stripped()) >= filled(heading)) {
                heading = row.stripped();
            }
        }
        List<TextRow> rows = sample.subList(first, sample.size()).stream()
                .filter(row ->
                        row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit)))
                .filter(row -> !HeadingKind.isTotal(row.cell(0)))
                .toList();
        if (filled(heading) == 1 && !rows.isEmpty() && filled(rows.get(0).stripped()) > heading.size()) {
            heading = List.of();
        }
        sheet.startAt(first, heading.isEmpty() ? first : first - 1);
        // R writes row names without a heading above them.
        int names = heading.size();
        if (names > 1
                && rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cells().size() == names + 1
                                && rows.get(i).cell(0).equals(String.valueOf(i + 1)))) {
            heading = Stream.concat(Stream.of(""), heading.stream()).toList();
        }
        return of(
                heading.isEmpty() && AsteriskQueueLog.matches(rows) ? AsteriskQueueLog.HEADING : heading,
                rows,
                width,
                options);
    }

    private static SampledTable of(List<String> heading, List<TextRow> rows, int width, ArrivalOptions options) {
        List<SampledColumn> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String name = i < heading.size() ? heading.get(i) : "";
            boolean isCount = SampledColumn.names(options.countColumn(), name, i);
            boolean namedDate = SampledColumn.names(options.dateColumn(), name, i);
            boolean isTime =
                    SampledColumn.names(options.timeColumn(), name, i) || namedDate || (!isCount && suggestsTime(name));
            columns.add(SampledColumn.of(
                    i, name, rows, isTime, namedDate || (!isCount && HeadingKind.DATE.describes(name))));
        }
        return new SampledTable(heading, rows, columns);
    }

    /** The table as the chosen rows show it, unless too few of them are among the first. */
    SampledTable filtered(RowFilter filter, SampledRows sheet, ArrivalOptions options) {
        List<TextRow> kept = rows.stream().filter(filter::passes).toList();
        if (kept.size() == rows.size() || kept.size() < (sheet.isAllInSample() ? 1 : ENOUGH_ROWS)) {
            return this;
        }
        // With merged cells, the dates may all stand in rows that are left out.
        SampledTable chosen = of(heading, kept, columns.size(), options);
        return chosen.columns().stream().anyMatch(SampledColumn::hasDates) ? chosen : this;
    }

    private static boolean suggestsTime(String name) {
        return (HeadingKind.TIME.describes(name)
                        || (HeadingKind.START.describes(name) && !HeadingKind.COUNT.describes(name)))
                && (!HeadingKind.DURATION.describes(name)
                        || name.toLowerCase(Locale.ROOT).matches(".*(epoch|unix|stamp).*"))
                && !HeadingKind.COUNT.describes(name)
                && !HeadingKind.IDENTITY.describes(name);
    }

    /** The first row with a date in the column that has most, unless a heading further down shows it to be a title. */
    private static int firstRow(SampledRows sheet, int width) {
        List<TextRow> sample = sheet.sample();
        BitSet dates = fullest(sample, width, SampledTable::isDate);
        BitSet numbers = fullest(
                sample,
                width,
                cell -> CellValues.number(cell) >= FIRST_YEAR || isDate(cell) || TimeSpelling.isPackedDate(cell));
        BitSet dated = 2 * dates.cardinality() >= numbers.cardinality() ? dates : numbers;
        int first = dated.nextSetBit(0);
        if (first < 0) {
            throw sheet.fault(sample.size() < 2 ? "there are no rows of arrivals" : NO_DATES);
        }
        for (int i = first + 1; i < Math.min(sample.size() - 1, MOST_TITLES); i++) {
            if (dated.get(i + 1)
                    && isWords(sample.get(i))
                    && filled(sample.get(i).stripped())
                            >= filled(sample.get(i + 1).stripped()) - 1
                    && !shape(sample.get(first)).equals(shape(sample.get(i + 1)))) {
                return i + 1;
            }
        }
        // A first row whose date is garbled is a fault to report, not a title.
        int column = IntStream.range(0, width)
                .filter(i -> isDate(sample.get(dated.nextSetBit(0)).cell(i)))
                .findFirst()
                .orElse(0);
        while (first > 1
                && new TextCursor(sample.get(first - 1).cell(column)).digitAt(0)
                && isWords(sample.get(first - 2))) {
            first--;
        }
        return first;
    }

    private static BitSet fullest(List<TextRow> rows, int width, Predicate<String> test) {
        BitSet best = new BitSet();
        for (int column = 0; column < width; column++) {
            BitSet passed = new BitSet();
            for (int i = 0; i < rows.size(); i++) {
                passed.set(i, test.test(rows.get(i).cell(column)));
            }
            best = passed.cardinality() > best.cardinality() ? passed : best;
        }
        return best;
    }

    static boolean isDate(String cell) {
        Timestamp stamp = StampScanner.scan(cell, true);
        return stamp != null && stamp.date() != null;
    }

    static boolean isWords(TextRow row) {
        return shape(row).chars().allMatch(kind -> kind == 'w')
                && row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter));
    }

    /** A letter for each filled cell: a stamp, a number or words. */
    private static String shape(TextRow row) {
        return row.stripped().stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> StampScanner.scan(cell, true) != null ? "s" : Numerals.isNumber(cell) ? "n" : "w")
                .collect(Collectors.joining());
    }

    static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
