package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;

/** Chooses the rows to read. A row needs one of the wanted values, and none of the unwanted, in every column named. */
final class RowFilter {
    /** A message lists this many of a column's values, so no more are remembered. */
    private static final int MOST_VALUES = 20;

    private record ColumnRule(
            SampledColumn column, List<String> wanted, List<String> unwanted, Set<String> seen, Set<String> met) {
        boolean passes(TextRow row) {
            String cell = row.cell(column.index());
            return (wanted.isEmpty() || holds(wanted, cell)) && !holds(unwanted, cell);
        }

        void observe(TextRow row) {
            String cell = row.cell(column.index());
            if (seen.size() < MOST_VALUES) {
                seen.add(cell);
            }
            for (String value : wanted) {
                if (value.equalsIgnoreCase(cell)) {
                    met.add(value);
                }
            }
        }

        private static boolean holds(List<String> values, String cell) {
            return values.stream().anyMatch(cell::equalsIgnoreCase);
        }

        String text() {
            return column.label()
                    + (wanted.isEmpty() ? "" : " is " + quoted(wanted, " or "))
                    + (wanted.isEmpty() || unwanted.isEmpty() ? "" : " and")
                    + (unwanted.isEmpty() ? "" : " is not " + quoted(unwanted, " or "));
        }
    }

    private final List<ColumnRule> rules = new ArrayList<>();
    private long dropped;
    private long blank;

    RowFilter(List<ArrivalOptions.RowCondition> conditions, List<SampledColumn> columns, SampledRows sheet) {
        for (ArrivalOptions.RowCondition condition : conditions) {
            SampledColumn column = SampledColumn.named(
                    columns,
                    condition.column(),
                    "--where",
                    other -> other.cells().stream().anyMatch(condition.value()::equalsIgnoreCase),
                    sheet);
            add(column, condition.value(), condition.excludes());
        }
    }

    void add(SampledColumn column, String value, boolean excludes) {
        if (!tests(column)) {
            rules.add(new ColumnRule(
                    column, new ArrayList<>(), new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashSet<>()));
        }
        for (ColumnRule rule : rules) {
            if (rule.column().index() == column.index()) {
                (excludes ? rule.unwanted() : rule.wanted()).add(value);
            }
        }
    }

    boolean tests(SampledColumn column) {
        return rules.stream().anyMatch(rule -> rule.column().index() == column.index());
    }

    boolean passes(TextRow row) {
        return rules.stream().allMatch(rule -> rule.passes(row));
    }

    /** As {@link #passes}, for the one walk through the file, of which it keeps account. */
    boolean admits(TextRow row) {
        boolean passes = true;
        boolean unnamed = false;
        for (ColumnRule rule : rules) {
            rule.observe(row);
            if (!rule.passes(row)) {
                passes = false;
                unnamed |= row.cell(rule.column().index()).isEmpty();
            }
        }
        dropped += passes ? 0 : 1;
        blank += unnamed ? 1 : 0;
        return passes;
    }

    /** Refuses a value that no row has, which is a slip even if other values did match. */
    void finish(long kept, SampledRows sheet, List<String> remarks) {
        if (rules.isEmpty()) {
            return;
        }
        for (ColumnRule rule : rules) {
            for (String value : rule.wanted()) {
                if (!rule.met().contains(value)) {
                    throw sheet.fault("no row has " + MessageText.quote(value) + " in "
                            + rule.column().label() + ", whose values include "
                            + quoted(List.copyOf(rule.seen()), ", "));
                }
            }
        }
        String text = rules.stream().map(ColumnRule::text).collect(Collectors.joining(" and "));
        if (kept == 0) {
            throw sheet.fault("there is no row where " + text);
        }
        remarks.add("kept the rows where " + text + ", and left out " + NoteWording.count(dropped, "row")
                + (blank > 0 ? ", " + blank + " with an empty cell there" : ""));
    }

    /** The flag that keeps the rows with this value, as it would be typed. */
    static String flag(SampledColumn column, String value) {
        return "--where " + NoteWording.argument(column.name() + "=" + value);
    }

    private static String quoted(List<String> values, String joint) {
        return values.stream().map(MessageText::quote).collect(Collectors.joining(joint));
    }
}
