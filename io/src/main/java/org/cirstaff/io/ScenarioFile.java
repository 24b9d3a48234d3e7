package org.cirstaff.io;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.scenarios.NearNames;
import org.cirstaff.io.internal.scenarios.NonScenarioRows;
import org.cirstaff.io.internal.scenarios.ScenarioHeading;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.internal.units.ColumnUnit;
import org.cirstaff.io.internal.units.GivenUnits;
import org.cirstaff.io.options.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * A table of scenarios as people lay it out, read once from the top by one thread. Titles, comments, totals and
 * footnotes are skipped, and the numbers of inputs are given with a decimal point and no grouping. A file that cannot
 * be read on is an {@link InputException}; one bad row is only marked.
 */
public final class ScenarioFile implements AutoCloseable {
    /**
     * A column to look for.
     *
     * @param numeric whether its cells hold numbers, with or without units, and not words
     * @param beside the name of another column without which this one is only carried along, or null
     */
    public record InputColumn(
            String name, boolean numeric, @Nullable String beside) {
        /** One that counts by itself. */
        public InputColumn(String name, boolean numeric) {
            this(name, numeric, null);
        }
    }

    /**
     * One scenario, with a cell for each heading.
     *
     * @param line where it starts, from 1
     * @param fault why the cells cannot be trusted to be in their columns, or null
     */
    public record ScenarioRow(
            long line, List<String> cells, @Nullable String fault) {}

    /** Enough rows to find the heading below any titles, and to see that only footnotes follow a total. */
    private static final int LOOK_AHEAD = 200;

    private final TableFile file;
    private final Consumer<String> notes;
    private final Deque<TextRow> ahead = new ArrayDeque<>();
    private final ScenarioHeading heading;
    private final NonScenarioRows asides;
    private final int usualWidth;
    private final Map<String, SkippedRows> skipped = new LinkedHashMap<>();
    private final Map<Integer, ColumnUnit> givenUnits = new HashMap<>();
    private long previousLine;
    private long unendedLine;
    private boolean afterAside;

    private record SkippedRows(long firstLine, long count) {}

    private ScenarioFile(TableFile file, List<InputColumn> inputs, ReadOptions options) {
        this.file = file;
        this.notes = note -> options.noteListener().accept(file.name() + ": " + note);
        fill();
        if (ahead.isEmpty()) {
            throw new InputException(file.name() + " is empty; it needs a heading that names the columns", file.name());
        }
        Map<String, Boolean> accepted = new LinkedHashMap<>();
        for (InputColumn input : inputs) {
            accepted.put(input.name(), input.numeric());
        }
        List<TextRow> start = ahead.stream().map(file::withMergedCells).toList();
        ScenarioHeading draft = ScenarioHeading.find(start, accepted, file.isSheet(), note -> {});
        for (InputColumn input : inputs) {
            if (input.beside() != null && !draft.hasInput(input.beside())) {
                accepted.remove(input.name());
            }
        }
        heading = ScenarioHeading.find(start, accepted, file.isSheet(), this.notes);
        claimUnits(new GivenUnits(file.name(), options.units()), inputs);
        asides = new NonScenarioRows(heading);
        previousLine = heading.row().line();
        for (TextRow row = ahead.remove(); row.line() < previousLine; row = ahead.remove()) {
            skip("title row", row);
        }
        Map<Integer, Integer> widths = new HashMap<>();
        int usual = heading.row().cells().size();
        for (TextRow row : ahead) {
            int seen = widths.getOrDefault(row.cells().size(), 0) + 1;
            usual = seen > widths.getOrDefault(usual, 0) ? row.cells().size() : usual;
            widths.put(row.cells().size(), seen);
        }
        usualWidth = usual;
    }

    private void claimUnits(GivenUnits given, List<InputColumn> inputs) {
        for (ScenarioHeading.KeptColumn column : heading.columns()) {
            for (InputColumn input : inputs) {
                if (key(input.name()).equals(key(column.meaning()))) {
                    ColumnUnit unit = given.claim(
                            input.name(),
                            name -> key(name).equals(key(input.name()))
                                    || key(name).equals(key(column.name())),
                            column.unit());
                    if (unit != null && !unit.equals(column.unit())) {
                        givenUnits.put(column.position(), unit);
                    }
                }
            }
        }
        given.finish();
    }

    /** Opens a file and finds the row that names most of the inputs. What is skipped goes to the options' listener. */
    public static ScenarioFile open(Path file, List<InputColumn> inputs, ReadOptions options) {
        return InputExceptions.from(() -> start(TableFile.open(file, options), inputs, options));
    }

    /** As above for a stream, which is closed with this. Notes and exceptions call it by the name given. */
    public static ScenarioFile open(InputStream in, String name, List<InputColumn> inputs, ReadOptions options) {
        return InputExceptions.from(() -> start(TableFile.open(in, name, options), inputs, options));
    }

    /** Rows that a program has made, the heading first, in the guise of a file. */
    public static ScenarioFile of(String name, List<List<String>> rows, List<InputColumn> inputs) {
        return InputExceptions.from(() -> start(TableFile.of(name, rows), inputs, ReadOptions.DETECT));
    }

    private static ScenarioFile start(TableFile file, List<InputColumn> inputs, ReadOptions options) {
        try {
            return new ScenarioFile(file, inputs, options);
        } catch (RuntimeException e) {
            FileFault.abandon(file);
            throw e;
        }
    }

    /** What is compared of a column's name: letter case, spaces, dashes and underscores do not matter. */
    public static String key(String heading) {
        return NearNames.key(heading);
    }

    /** The name that a heading most likely misspells or stands for, if any. */
    public static Optional<String> likelyName(String heading, List<String> names) {
        return Optional.ofNullable(NearNames.meant(heading, names));
    }

    /** What messages call this file. */
    public String name() {
        return file.name();
    }

    /** The names of the columns, inputs and others, in the file's order. */
    public List<String> headings() {
        return heading.names();
    }

    /** The name of the column at this place among the headings, without any unit: {@code aht} for {@code AHT (s)}. */
    public String nameWithoutUnit(int column) {
        return heading.columns().get(column).meaning();
    }

    /**
     * A cell of this column with the unit of its heading, unless it has its own: {@code 180s} for 180 under {@code AHT
     * (s)}. A bare rate is converted to one per hour. Units from the options are in the rows' cells already. Safe on any
     * thread.
     */
    public String withUnit(int column, String cell) {
        ColumnUnit unit = heading.columns().get(column).unit();
        return unit == null ? cell : unit.apply(cell);
    }

    /** Whether a heading or an option gives a column of bare rates a unit, which makes them rates per hour. */
    public boolean hasRatesPerHour(int column) {
        ScenarioHeading.KeptColumn kept = heading.columns().get(column);
        ColumnUnit unit = givenUnits.getOrDefault(kept.position(), kept.unit());
        return unit != null && unit.dimension() == ColumnUnit.Dimension.RATE;
    }

    /** The next scenario's row, or null at the end, which is when the skipped rows are reported. */
    public @Nullable ScenarioRow next() {
        try {
            return advance();
        } catch (FileFault fault) {
            throw InputExceptions.of(fault);
        }
    }

    private @Nullable ScenarioRow advance() {
        for (fill(); !ahead.isEmpty(); fill()) {
            TextRow row = ahead.remove();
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
        for (TextRow row; ahead.size() < LOOK_AHEAD && (row = file.next()) != null; ) {
            ahead.add(row);
            unendedLine = file.lastLineCutOff() ? row.line() : 0;
        }
    }

    /** The share of the file that the rows returned so far took up; 0 when that is unknown. */
    public double shareRead() {
        return ahead.isEmpty()
                ? 1
                : file.shareRead() * previousLine / ahead.getLast().line();
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (FileFault fault) {
            throw InputExceptions.of(fault);
        }
    }

    private @Nullable String aside(TextRow row) {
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

    private void skip(String kind, TextRow row) {
        SkippedRows before = skipped.getOrDefault(kind, new SkippedRows(row.line(), 0));
        skipped.put(kind, new SkippedRows(before.firstLine(), before.count() + 1));
    }

    private ScenarioRow entry(TextRow row) {
        String fault = fits(row)
                ? null
                : "the row has " + row.cells().size() + " cells and the heading "
                        + heading.row().cells().size()
                        + (row.line() == unendedLine && row.cells().size() < usualWidth
                                ? "; is the file cut off?"
                                : "");
        List<String> cells = new ArrayList<>(heading.columns().size());
        for (ScenarioHeading.KeptColumn column : heading.columns()) {
            String cell = column.position() < row.cells().size() ? row.cells().get(column.position()) : "";
            if (column.input() && fault == null) {
                cell = column.numeric() ? file.plainQuantity(cell, row.line(), column.name()) : Numerals.strip(cell);
                // No heading keeps such a unit, so the cell must, for the table to be read again.
                ColumnUnit unit = givenUnits.get(column.position());
                cell = unit == null ? cell : unit.apply(cell);
            }
            cells.add(cell);
        }
        return new ScenarioRow(row.line(), cells, fault);
    }

    /**
     * An unquoted decimal comma pushes cells into the wrong columns. So a row may be longer than the heading only by
     * the empty cells that most rows have, and shorter only by cells that are not inputs.
     */
    private boolean fits(TextRow row) {
        int size = row.cells().size();
        int width = heading.row().cells().size();
        if (file.isSheet() || size == width) {
            return true;
        }
        for (int position = Math.min(size, width); position < Math.max(size, width); position++) {
            if (heading.isInput(position) || !row.cell(position).isEmpty()) {
                return false;
            }
        }
        return size == usualWidth || (size < width && row.line() != unendedLine);
    }
}
