package org.cirstaff.io.internal.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows that a program has made itself. */
final class ListSource implements RowSource {
    private final List<List<String>> rows;
    private int line;

    ListSource(List<List<String>> rows) {
        this.rows = List.copyOf(rows);
    }

    @Override
    public @Nullable TextRow read() {
        return line == rows.size() ? null : new TextRow(line + 1L, rows.get(line++));
    }

    @Override
    public NumberConvention.Habit habit() {
        return NumberConvention.Habit.POINTS;
    }

    @Override
    public double shareRead() {
        return line / Math.max(1.0, rows.size());
    }

    @Override
    public void close() {}
}
