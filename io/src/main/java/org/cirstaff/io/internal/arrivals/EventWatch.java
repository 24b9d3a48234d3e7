package org.cirstaff.io.internal.arrivals;

import java.util.List;
import org.cirstaff.io.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/**
 * Follows a column headed as events through the whole log. The first rows show no pattern if the log is sorted by
 * event, or if its events have unfamiliar names and no call's identity.
 */
final class EventWatch {
    private final @Nullable Column column;
    private @Nullable String first;
    private boolean varies;

    EventWatch(Table table, RowFilter filter) {
        column = table.columns().stream()
                .filter(other -> other.is(Heading.EVENT) && !other.is(Heading.IDENTITY) && other.spelling() == null)
                .filter(other -> other.distinct() <= EventRows.MOST_KINDS && !filter.tests(other))
                .findFirst()
                .orElse(null);
    }

    void see(Row row) {
        if (column != null && !varies) {
            String event = Sheet.cell(row, column.index());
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
