package org.cirstaff.cli.internal.arrivals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Messages;
import org.cirstaff.cli.internal.table.RowSource;
import org.cirstaff.cli.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/**
 * A table with a row for each interval or call, found below any titles.
 *
 * @param heading empty if the file has none
 * @param rows the first rows of data
 */
record Table(List<String> heading, List<Row> rows, List<Column> columns) {
    private static final int MOST_TITLES = 30;
    private static final int WIDEST = 1000;
    private static final int FIRST_YEAR = 1900;

    /** Also moves the sheet to the first row of data. */
    static Table find(Sheet sheet, ArrivalOptions options) {
        List<Row> sample = sheet.sample();
        int width = Math.min(
                WIDEST,
                sample.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        int first = firstRow(sheet, width);
        List<String> heading = List.of();
        for (Row row : sample.subList(0, first)) {
            if (isWords(row) && filled(Sheet.cells(row)) >= filled(heading)) {
                heading = Sheet.cells(row);
            }
        }
        List<Row> rows = sample.subList(first, sample.size()).stream()
                .filter(row ->
                        row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isDigit)))
                .filter(row -> !Heading.isTotal(Sheet.cell(row, 0)))
                .toList();
        if (filled(heading) == 1 && !rows.isEmpty() && filled(Sheet.cells(rows.get(0))) > heading.size()) {
            heading = List.of();
        }
        sheet.startAt(first, heading.isEmpty() ? first : first - 1);
        // R writes row names without a heading above them.
        int names = heading.size();
        if (names > 1
                && rows.size() > 1
                && IntStream.range(0, rows.size())
                        .allMatch(i -> rows.get(i).cells().size() == names + 1
                                && Sheet.cell(rows.get(i), 0).equals(String.valueOf(i + 1)))) {
            heading = Stream.concat(Stream.of(""), heading.stream()).toList();
        }
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < width; i++) {
            String name = i < heading.size() ? heading.get(i) : "";
            boolean isTime = names(options.timeColumn(), name, i)
                    || names(options.dateColumn(), name, i)
                    || (!names(options.countColumn(), name, i) && suggestsTime(name));
            columns.add(Column.of(i, name, rows, isTime));
        }
        return new Table(heading, rows, columns);
    }

    private static boolean suggestsTime(String name) {
        return (Heading.TIME.describes(name) || (Heading.START.describes(name) && !Heading.COUNT.describes(name)))
                && (!Heading.DURATION.describes(name)
                        || name.toLowerCase(Locale.ROOT).matches(".*(epoch|unix|stamp).*"))
                && !Heading.COUNT.describes(name)
                && !Heading.IDENTITY.describes(name);
    }

    /** The column that a flag names by its heading or its number. */
    Column named(String name, String flag, Sheet sheet) {
        List<Column> found = Column.prefer(
                columns.stream()
                        .filter(column -> names(name, column.heading(), column.index()))
                        .toList(),
                column -> column.heading().equals(name));
        if (found.size() != 1) {
            throw sheet.fault(flag + " " + Messages.quote(name) + " names " + (found.isEmpty() ? "none" : "several")
                    + " of " + Column.labels(columns) + "; give a heading, or a number from 1");
        }
        return found.get(0);
    }

    private static boolean names(@Nullable String name, String heading, int index) {
        return name != null && (name.strip().equalsIgnoreCase(heading) || name.equals(String.valueOf(index + 1)));
    }

    /** The first row with a date in the column that has most, unless a heading further down shows it to be a title. */
    private static int firstRow(Sheet sheet, int width) {
        List<Row> sample = sheet.sample();
        BitSet dates = fullest(sample, width, Table::isDate);
        BitSet numbers = fullest(sample, width, cell -> Sheet.number(cell) >= FIRST_YEAR || isDate(cell));
        BitSet dated = 2 * dates.cardinality() >= numbers.cardinality() ? dates : numbers;
        int first = dated.nextSetBit(0);
        if (first < 0) {
            throw sheet.fault(
                    sample.size() < 2
                            ? "there are no rows of arrivals"
                            : "no column holds dates; write them with their year, such as 2024-03-04 07:00");
        }
        for (int i = first + 1; i < Math.min(sample.size() - 1, MOST_TITLES); i++) {
            if (dated.get(i + 1)
                    && isWords(sample.get(i))
                    && filled(Sheet.cells(sample.get(i))) >= filled(Sheet.cells(sample.get(i + 1))) - 1
                    && !shape(sample.get(first)).equals(shape(sample.get(i + 1)))) {
                return i + 1;
            }
        }
        // A first row whose date is garbled is a fault to report, not a title.
        int column = IntStream.range(0, width)
                .filter(i -> isDate(Sheet.cell(sample.get(dated.nextSetBit(0)), i)))
                .findFirst()
                .orElse(0);
        while (first > 1
                && new Cursor(Sheet.cell(sample.get(first - 1), column)).digitAt(0)
                && isWords(sample.get(first - 2))) {
            first--;
        }
        return first;
    }

    private static BitSet fullest(List<Row> rows, int width, Predicate<String> test) {
        BitSet best = new BitSet();
        for (int column = 0; column < width; column++) {
            BitSet passed = new BitSet();
            for (int i = 0; i < rows.size(); i++) {
                passed.set(i, test.test(Sheet.cell(rows.get(i), column)));
            }
            best = passed.cardinality() > best.cardinality() ? passed : best;
        }
        return best;
    }

    static boolean isDate(String cell) {
        Stamp stamp = StampScanner.scan(cell, true);
        return stamp != null && stamp.date() != null;
    }

    private static boolean isWords(Row row) {
        return shape(row).chars().allMatch(kind -> kind == 'w')
                && row.cells().stream().anyMatch(cell -> cell.chars().anyMatch(Character::isLetter));
    }

    /** A letter for each filled cell: a stamp, a number or words. */
    private static String shape(Row row) {
        return Sheet.cells(row).stream()
                .filter(cell -> !cell.isEmpty())
                .map(cell -> StampScanner.scan(cell, true) != null ? "s" : RowSource.looksNumeric(cell) ? "n" : "w")
                .collect(Collectors.joining());
    }

    private static long filled(List<String> cells) {
        return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
}
