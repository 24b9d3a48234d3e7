package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;

/** Finds the logs that have several rows for a call, one for each of its events or legs. */
final class EventRows {
    /** A column with more values than this does not name kinds of event. */
    static final int MOST_KINDS = 30;
    /** So many calls must show the pattern, unless a heading says which column identifies them. */
    private static final int FEWEST_CALLS = 8;
    /** The share of calls with exactly one opening row; the others are cut by the ends of the sample. */
    private static final double OPENED_ONCE = 0.8;
    /** From this many rows a call on, repeats are the log's design and not the odd transfer. */
    private static final double ROWS_A_CALL = 1.3;
    /** A call rarely has more than ten events, so its arrival is at least this share of the rows. */
    private static final double ARRIVAL_SHARE = 0.1;
    /** Bounds the search over pairs of columns in a very wide file. */
    private static final int MOST_COLUMNS = 40;

    /** The value in a column that marks an arrival. */
    private record OpeningEvent(SampledColumn column, String value) {}

    private EventRows() {}

    /** Refuses such a log, or only remarks on it if the user has said which rows are calls. Returns whether its first rows show several events for a call. */
    static boolean check(
            SampledTable table,
            TimeColumns when,
            RowFilter filter,
            SampledRows sheet,
            ArrivalOptions options,
            List<String> remarks) {
        List<SampledColumn> others = table.columns().stream()
                .filter(column -> !when.columns().contains(column))
                .toList();
        OpeningEvent opening = opening(others, oldestFirst(table, when));
        Optional<SampledColumn> repeated = others.stream()
                .filter(column -> identifiesCalls(column)
                        && column.distinct() < column.cells().size())
                .findFirst();
        boolean told = options.layout() != null;
        if (opening != null
                && filter.tests(opening.column())
                && !table.rows().stream().allMatch(filter::passes)) {
            return true; // The first rows were too few to filter, so they show events that will not be read.
        } else if (opening != null) {
            String finding = opening.column().label() + " shows several events for a call";
            if (!told && !filter.tests(opening.column())) {
                throw sheet.ambiguity(finding + "; keep the arrivals with "
                        + RowFilter.flag(opening.column(), opening.value())
                        + ", or give --layout calls if every row is a call");
            }
            remarks.add(finding + ", yet every row is counted (" + RowFilter.flag(opening.column(), opening.value())
                    + " alone keeps the arrivals)");
        } else if (repeated.isPresent()) {
            String finding = "calls recur in " + repeated.get().label();
            if (!told && options.conditions().isEmpty() && repeats(repeated.get())) {
                throw sheet.ambiguity(finding + "; keep one row of each with --where COLUMN=VALUE, choosing among "
                        + SampledColumn.labels(SampledColumn.prefer(others, EventRows::hasKinds))
                        + ", or give --layout calls if every row is a call");
            }
            remarks.add(finding + ", and every row is counted");
        }
        return opening != null;
    }

    private static @Nullable OpeningEvent opening(List<SampledColumn> columns, List<TextRow> rows) {
        List<SampledColumn> kinds = columns.stream()
                .filter(EventRows::hasKinds)
                .sorted(Comparator.comparing(column -> !column.is(HeadingKind.EVENT)))
                .limit(MOST_COLUMNS)
                .toList();
        List<SampledColumn> keys = columns.stream()
                .filter(column -> repeats(column) && column.spelling() == null)
                .filter(column -> identifiesCalls(column) || column.distinct() >= FEWEST_CALLS)
                .limit(MOST_COLUMNS)
                .toList();
        for (SampledColumn key : keys) {
            Map<String, List<TextRow>> calls = new LinkedHashMap<>();
            for (TextRow row : rows) {
                calls.computeIfAbsent(row.cell(key.index()), id -> new ArrayList<>())
                        .add(row);
            }
            for (SampledColumn kind : kinds) {
                OpeningEvent opening = opens(kind, calls.values());
                if (opening != null) {
                    return opening;
                }
            }
        }
        // Without repeating identities only the words are left, and a status may be a call's last and only one.
        boolean rowsAreDistinct =
                columns.stream().anyMatch(column -> column.is(HeadingKind.IDENTITY) && !repeats(column));
        if (columns.stream().anyMatch(column -> identifiesCalls(column) && !repeats(column))) {
            return null;
        }
        return kinds.stream()
                .filter(kind -> kind.is(HeadingKind.EVENT) || !rowsAreDistinct)
                .flatMap(kind -> namedOpening(kind).stream())
                .findFirst()
                .orElse(null);
    }

    /** The value that most calls begin with, if nearly every call has it once. */
    private static @Nullable OpeningEvent opens(SampledColumn kind, Collection<List<TextRow>> calls) {
        Map<String, Integer> firsts = new HashMap<>();
        calls.forEach(call -> firsts.merge(call.get(0).cell(kind.index()), 1, Integer::sum));
        String value =
                Collections.max(firsts.entrySet(), Map.Entry.comparingByValue()).getKey();
        long once = calls.stream()
                .filter(call -> call.stream()
                                .filter(row -> row.cell(kind.index()).equals(value))
                                .count()
                        == 1)
                .count();
        long longer = calls.stream().filter(call -> call.size() > 1).count();
        boolean opens = once >= OPENED_ONCE * calls.size()
                && firsts.getOrDefault(value, 0) >= OPENED_ONCE * calls.size()
                && longer >= (1 - OPENED_ONCE) * calls.size();
        return opens ? new OpeningEvent(kind, value) : null;
    }

    /** A common value such as {@code offered}, in a column that also has one such as {@code answered}. */
    private static Optional<OpeningEvent> namedOpening(SampledColumn kind) {
        List<String> values = kind.cells().stream().distinct().toList();
        return values.stream()
                .filter(value -> HeadingKind.OPENING.describes(value) && !HeadingKind.LATER.describes(value))
                .filter(value -> Collections.frequency(kind.cells(), value)
                        >= ARRIVAL_SHARE * kind.cells().size())
                .filter(value -> values.stream().anyMatch(HeadingKind.LATER::describes))
                .findFirst()
                .map(value -> new OpeningEvent(kind, value));
    }

    private static List<TextRow> oldestFirst(SampledTable table, TimeColumns when) {
        List<Timestamp> stamps = when.stamps(table);
        int rises = 0;
        for (int i = 1; i < stamps.size(); i++) {
            rises += Integer.signum(stamps.get(i).second() - stamps.get(i - 1).second());
        }
        List<TextRow> rows = new ArrayList<>(table.rows());
        if (rises < 0) {
            Collections.reverse(rows);
        }
        return rows;
    }

    private static boolean hasKinds(SampledColumn column) {
        return column.distinct() > 1 && column.distinct() <= MOST_KINDS && column.spelling() == null;
    }

    private static boolean repeats(SampledColumn column) {
        return column.distinct() > 1 && column.cells().size() >= ROWS_A_CALL * column.distinct();
    }

    /** True of {@code Call ID}, but not of {@code Call type ID}. */
    private static boolean identifiesCalls(SampledColumn column) {
        return column.is(HeadingKind.IDENTITY)
                && column.distinct() > 1
                && HeadingKind.CALL.isAllOf(column.heading().replaceFirst("(?i)^id[ _-]|[ _-]id$|(?-i:I[dD]$)", ""));
    }
}
