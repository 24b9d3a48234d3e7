package org.cirstaff.io.internal.arrivals;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, with what its first rows show.
 *
 * @param heading empty if the file has none
 * @param cells those of the first rows that are not empty
 * @param spelling null unless it holds dates or times
 * @param distinct how many different cells it has
 */
record SampledColumn(
        int index,
        String heading,
        List<String> cells,
        @Nullable TimeSpelling spelling,
        List<Timestamp> stamps,
        int distinct) {
    /** A message lists this many columns. */
    private static final int MOST_LABELS = 12;

    /**
     * @param isTime whether it is known to hold dates or times, so that bare numbers are read as such
     * @param isDate whether it is known to hold dates, so that 240311 is no time of day
     */
    static SampledColumn of(int index, String heading, List<TextRow> rows, boolean isTime, boolean isDate) {
        List<String> cells = rows.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !CellValues.isGap(cell))
                .toList();
        TimeSpelling spelling = isDate ? TimeSpelling.ofDates(cells, isTime) : TimeSpelling.of(cells, isTime);
        List<Timestamp> stamps = spelling == null
                ? List.of()
                : cells.stream()
                        .map(cell -> spelling.read(cell))
                        .filter(Objects::nonNull)
                        .toList();
        return new SampledColumn(index, heading, cells, spelling, stamps, new HashSet<>(cells).size());
    }

    /** The column that a flag names by its heading or its number. Failing that, the suitable ones are listed first. */
    static SampledColumn named(
            List<SampledColumn> columns,
            String name,
            String flag,
            Predicate<SampledColumn> suitable,
            SampledRows sheet) {
        List<SampledColumn> found = prefer(
                columns.stream()
                        .filter(column -> names(name, column.heading(), column.index()))
                        .toList(),
                column -> column.heading().equals(name));
        if (found.size() > 1) {
            throw sheet.ambiguity(flag + " " + MessageText.quote(name) + " names the columns "
                    + found.stream()
                            .map(column -> String.valueOf(column.index() + 1))
                            .collect(Collectors.joining(" and "))
                    + "; use one of these numbers");
        } else if (found.isEmpty()) {
            List<SampledColumn> listed = columns.size() <= MOST_LABELS
                    ? columns
                    : columns.stream()
                            .sorted(Comparator.comparing(column -> !suitable.test(column)))
                            .toList();
            throw sheet.fault(flag + " " + MessageText.quote(name) + " names none of " + labels(listed)
                    + "; use a heading, or a number from 1");
        }
        return found.get(0);
    }

    static boolean names(@Nullable String name, String heading, int index) {
        return name != null && (name.strip().equalsIgnoreCase(heading) || name.equals(String.valueOf(index + 1)));
    }

    @Nullable
    Timestamp read(TextRow row) {
        return spelling == null ? null : spelling.read(row.cell(index));
    }

    boolean hasDates() {
        return CellValues.most(stamps, stamp -> stamp.date() != null);
    }

    /** Dates that all stand at midnight are only dates. */
    boolean hasTimes() {
        return stamps.stream().anyMatch(stamp -> stamp.second() > 0 || stamp.date() == null);
    }

    /** Whether only its heading or a flag makes times of its numbers. */
    boolean isBare() {
        return spelling != TimeSpelling.TEXT && spelling != TimeSpelling.RANGES;
    }

    /** What a flag would call it. */
    String name() {
        return heading.isEmpty() || heading.contains("=") ? String.valueOf(index + 1) : heading;
    }

    boolean is(HeadingKind kind) {
        return kind.describes(heading);
    }

    String label() {
        return place().text();
    }

    ColumnLabel place() {
        return ColumnLabel.of(index, heading);
    }

    static String labels(List<SampledColumn> columns) {
        return columns.stream().limit(MOST_LABELS).map(SampledColumn::label).collect(Collectors.joining(", "))
                + (columns.size() > MOST_LABELS ? " and " + (columns.size() - MOST_LABELS) + " more" : "");
    }

    /** Those that pass the test, or all of them if none does. */
    static List<SampledColumn> prefer(List<SampledColumn> columns, Predicate<SampledColumn> test) {
        List<SampledColumn> passed = columns.stream().filter(test).toList();
        return passed.isEmpty() ? columns : passed;
    }
}
