package org.cirstaff.cli.internal.arrivals;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cirstaff.cli.internal.Messages;
import org.cirstaff.cli.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, with what its first rows show.
 *
 * @param heading empty if the file has none
 * @param cells those of the first rows that are not empty
 * @param spelling null unless it holds dates or times
 */
record Column(
        int index,
        String heading,
        List<String> cells,
        @Nullable Spelling spelling,
        List<Stamp> stamps) {
    /** @param isTime whether it is known to hold dates or times, so that bare numbers are read as such */
    static Column of(int index, String heading, List<Row> rows, boolean isTime) {
        List<String> cells = rows.stream()
                .map(row -> Sheet.cell(row, index))
                .filter(cell -> !Sheet.isGap(cell))
                .toList();
        Spelling spelling = Spelling.of(cells, isTime);
        List<Stamp> stamps = spelling == null
                ? List.of()
                : cells.stream()
                        .map(cell -> spelling.read(cell))
                        .filter(Objects::nonNull)
                        .toList();
        return new Column(index, heading, cells, spelling, stamps);
    }

    @Nullable
    Stamp read(Row row) {
        return spelling == null ? null : spelling.read(Sheet.cell(row, index));
    }

    boolean hasDates() {
        return Sheet.most(stamps, stamp -> stamp.date() != null);
    }

    /** Dates that all stand at midnight are only dates. */
    boolean hasTimes() {
        return stamps.stream().anyMatch(stamp -> stamp.second() > 0 || stamp.date() == null);
    }

    boolean is(Heading kind) {
        return kind.describes(heading);
    }

    String label() {
        return "column " + (heading.isEmpty() ? String.valueOf(index + 1) : Messages.quote(heading));
    }

    static String labels(List<Column> columns) {
        return columns.stream().limit(12).map(Column::label).collect(Collectors.joining(", "));
    }

    /** Those that pass the test, or all of them if none does. */
    static List<Column> prefer(List<Column> columns, Predicate<Column> test) {
        List<Column> passed = columns.stream().filter(test).toList();
        return passed.isEmpty() ? columns : passed;
    }
}
