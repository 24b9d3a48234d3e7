package org.cirstaff.io.internal.arrivals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** Finds the column that tells apart the rows of one interval, such as a queue's name or an hour that went unread. */
final class RepeatAdvice {
    private RepeatAdvice() {}

    /** What to do about the repeats, or null if the first rows show no such column. */
    static @Nullable String find(SampledTable table, TimeColumns when, SampledColumn count, ArrivalOptions options) {
        if (separates(null, table, when)) {
            return null;
        }
        List<SampledColumn> columns = table.columns().stream()
                .filter(column ->
                        column.index() != count.index() && !when.columns().contains(column))
                .filter(column -> column.distinct() > 1 && separates(column, table, when))
                .toList();
        for (SampledColumn column : columns) {
            if (!when.hasClock() && options.timeColumn() == null && TimeSpelling.of(column.cells(), true) != null) {
                return "if " + column.label() + " holds the time of day, give --time-column "
                        + NoteWording.argument(column.name()) + "; otherwise give --add-repeats";
            }
        }
        return columns.stream()
                .filter(column ->
                        !CellValues.most(column.cells(), Numerals::isNumber) || column.is(HeadingKind.IDENTITY))
                .findFirst()
                .map(column -> "give --add-repeats to add them up, or pick one with "
                        + RowFilter.flag(column, column.cells().get(0)))
                .orElse(null);
    }

    private static boolean separates(@Nullable SampledColumn column, SampledTable table, TimeColumns when) {
        Set<List<Object>> seen = new HashSet<>();
        boolean distinct = true;
        for (TextRow row : table.rows()) {
            Timestamp stamp = when.read(row);
            distinct &= stamp == null || seen.add(List.of(stamp, column == null ? "" : row.cell(column.index())));
        }
        when.rewind();
        return distinct;
    }
}
