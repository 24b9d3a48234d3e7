package org.cirstaff.cli.internal.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cirstaff.io.UsageException;
import org.cirstaff.io.internal.table.RowSource;
import org.cirstaff.io.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/** The scenarios in a file as people lay it out: rows that match the heading, with plain numbers for the inputs. */
final class ScenarioTable {
    /** @param fault why the cells cannot be trusted to be in their columns, or null */
    record Entry(long line, List<String> cells, @Nullable String fault) {}

    private static final int LOOK_AHEAD = 200;

    private final RowSource file;
    private final Consumer<String> notes;
    private final Deque<Row> ahead = new ArrayDeque<>();
    private final Heading heading;
    private final Asides asides;
    private final int usualWidth;
    private final Map<String, Skipped> skipped = new LinkedHashMap<>();
    private long previousLine;
    private long unendedLine;
    private boolean afterAside;

    private record Skipped(long firstLine, long count) {}

    ScenarioTable(RowSource file, List<Input<?>> accepted, Consumer<String> notes) {
        this.file = file;
        this.notes = note -> notes.accept(file.name() + ": " + note);
        fill();
        if (ahead.isEmpty()) {
            throw new UsageException(file.name() + " is empty; it needs a heading that names the columns");
        }
        heading =
                Heading.find(ahead.stream().map(file::withMergedCells).toList(), accepted, file.isSheet(), this.notes);
        asides = new Asides(heading);
        previousLine = heading.row().line();
        for (Row row = ahead.remove(); row.line() < previousLine; row = ahead.remove()) {
            skip("title row", row);
        }
        Map<Integer, Integer> widths = new HashMap<>();
        int usual = heading.row().cells().size();
        for (Row row : ahead) {
            int seen = widths.getOrDefault(row.cells().size(), 0) + 1;
            usual = seen > widths.getOrDefault(usual, 0) ? row.cells().size() : usual;
            widths.put(row.cells().size(), seen);
        }
        usualWidth = usual;
    }

    List<String> headings() {
        return heading.names();
    }

    /** The next scenario's row, or null at the end, which is when the skipped rows are reported. */
    @Nullable
    Entry next() {
        for (fill(); !ahead.isEmpty(); fill()) {
            Row row = ahead.remove();
            String kind = aside(row);
            previousLine = row.line();
            afterAside = kind != null;
            if (kind == null) {
                return entry(file.withMergedCells(row));
            }
            skip(kind, row);
        }
        List<String> parts = new ArrayList<>();
        skipped.forEach((kind, rows) -> parts.add(
                rows.count() == 1
                        ? "a " + kind + " (line " + rows.firstLine() + ")"
                        : rows.count() + " " + kind + "s (the first on line " + rows.firstLine() + ")"));
        if (!parts.isEmpty()) {
            notes.accept("skipped " + String.join(", ", parts));
        }
        return null;
    }

    private void fill() {
        for (Row row; ahead.size() < LOOK_AHEAD && (row = file.next()) != null; ) {
            ahead.add(row);
            unendedLine = file.lastLineCutOff() ? row.line() : 0;
        }
    }

    /** The share of the file that the rows returned so far took up; 0 when that is unknown. */
    double shareRead() {
        return ahead.isEmpty()
                ? 1
                : file.shareRead() * previousLine / ahead.getLast().line();
    }

    private @Nullable String aside(Row row) {
        if (asides.isComment(row)) {
            return "comment";
        } else if (asides.isRule(row)) {
            return "ruled line";
        } else if (asides.repeatsHeading(row)) {
            return "repeated heading";
        } else if (asides.saysTotal(row)) {
            boolean closes = previousLine > heading.row().line() && nothingFollows();
            return closes || !asides.isComplete(row) ? "totals row" : null;
        }
        boolean apart =
                afterAside || row.line() > previousLine + 1 || row.cells().size() < usualWidth;
        return apart && asides.isProse(row) && nothingFollows() ? "footnote" : null;
    }

    private boolean nothingFollows() {
        return ahead.stream().allMatch(row -> asides.isComment(row) || asides.isRule(row) || asides.isProse(row));
    }

    private void skip(String kind, Row row) {
        Skipped before = skipped.getOrDefault(kind, new Skipped(row.line(), 0));
        skipped.put(kind, new Skipped(before.firstLine(), before.count() + 1));
    }

    private Entry entry(Row row) {
        String fault = fits(row)
                ? null
                : "the row has " + row.cells().size() + " cells and the heading "
                        + heading.row().cells().size()
                        + (row.line() == unendedLine && row.cells().size() < usualWidth
                                ? "; is the file cut off?"
                                : "");
        List<String> cells = new ArrayList<>(heading.columns().size());
        for (Heading.Column column : heading.columns()) {
            String cell = column.position() < row.cells().size() ? row.cells().get(column.position()) : "";
            Input<?> input = column.input();
            if (input != null && fault == null) {
                cell = input.form() == Input.Form.WORD ? RowSource.strip(cell) : file.plainQuantity(cell, row.line());
            }
            cells.add(cell);
        }
        return new Entry(row.line(), cells, fault);
    }

    /**
     * An unquoted decimal comma pushes cells into the wrong columns. So a row may be longer than the heading only by
     * the empty cells that most rows have, and shorter only by cells that are not inputs.
     */
    private boolean fits(Row row) {
        int size = row.cells().size();
        int width = heading.row().cells().size();
        if (file.isSheet() || size == width) {
            return true;
        }
        for (int position = Math.min(size, width); position < Math.max(size, width); position++) {
            if (heading.isInput(position) || !Heading.cell(row, position).isEmpty()) {
                return false;
            }
        }
        return size == usualWidth || (size < width && row.line() != unendedLine);
    }
}
