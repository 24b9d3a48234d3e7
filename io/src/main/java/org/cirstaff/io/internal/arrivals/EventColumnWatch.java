package org.cirstaff.io.internal.arrivals;

import java.util.List;
import org.cirstaff.io.internal.table.TextRow;
import org.jspecify.annotations.Nullable;

/**
 * Follows a column headed as events through the whole log. The first rows show no pattern if the log is sorted by
 * event, or if its events have unfamiliar names and no call's identity.
 */
final class EventColumnWatch {
    private final @Nullable SampledColumn column;
    private @Nullable String first;
    private boolean varies;

    EventColumnWatch(SampledTable table, RowFilter filter) {
        column = table.columns().stream()
                .filter(other ->
                        other.is(HeadingKind.EVENT) && !other.is(HeadingKind.IDENTITY) && other.spelling() == null)
                .filter(other -> other.distinct() <= EventRows.MOST_KINDS && !filter.tests(other))
                .findFirst()
                .orElse(null);
    }

    void see(TextRow row) {
        if (column != null && !varies) {
            String event = row.cell(column.index());
            first = first == null ? event : first;
            varies = !event.equals(first);
        }
    }

    void remark(List<String> remarks) {
        if (column != null && first != null && varies) {
            remarks.add("every row is counted as a call, whatever its " + column.label() + " ("
                    + RowFilter.flag(column, first) + " keeps one kind)");
        }
    }
}
