package org.cirstaff.cli.internal.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cirstaff.io.internal.table.RowSource;
import org.cirstaff.io.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/**
 * The row of a scenario table that names its columns.
 *
 * @param columns those that are kept, in the file's order
 */
record Heading(Row row, List<Column> columns) {
    /** @param input null for a column that is only carried along */
    record Column(int position, String name, @Nullable Input<?> input) {}

    private static final int MOST_TITLE_ROWS = 100;

    /** The row that names the most inputs. Among equals, the first that is neither a comment nor a lone title. */
    static Heading find(List<Row> start, List<Input<?>> accepted, boolean sheet, Consumer<String> notes) {
        Map<String, Input<?>> inputs = new HashMap<>();
        for (Input<?> input : accepted) {
            inputs.put(Input.nameOf(input.name()), input);
        }
        int best = 0;
        boolean anyNamed = false;
        long bestScore = -1;
        for (int i = 0; i < Math.min(start.size(), MOST_TITLE_ROWS + 1); i++) {
            List<String> cells = start.get(i).cells();
            long named = 0;
            int words = 0;
            for (String cell : cells) {
                named += inputs.containsKey(Input.nameOf(uncommented(cell))) ? 1 : 0;
                words += RowSource.strip(cell).isEmpty() || RowSource.looksNumeric(cell) ? 0 : 1;
            }
            // One near name may be a label in a row of data; several make a heading.
            anyNamed |= named > 0;
            long near = anyNamed
                    ? 0
                    : cells.stream()
                            .filter(cell -> NearNames.meant(cell, accepted) != null)
                            .count();
            boolean nearlyNamed = near > 1 && cells.stream().noneMatch(RowSource::looksNumeric);
            long score =
                    8 * named + (nearlyNamed ? 4 : 0) + (cells.get(0).startsWith("# ") ? 0 : 2) + (words > 1 ? 1 : 0);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        Row row = start.get(best);
        return new Heading(row, columns(row, start.subList(best + 1, start.size()), inputs, sheet, notes));
    }

    private static List<Column> columns(
            Row row, List<Row> below, Map<String, Input<?>> inputs, boolean sheet, Consumer<String> notes) {
        List<Column> columns = new ArrayList<>();
        int width = sheet && !below.isEmpty()
                ? below.get(below.size() - 1).cells().size()
                : row.cells().size();
        for (int position = 0; position < width; position++) {
            String name = cell(row, position);
            Input<?> input = inputs.get(Input.nameOf(uncommented(name)));
            if (input != null) {
                columns.add(new Column(position, uncommented(name), input));
            } else if (!name.isEmpty()) {
                columns.add(new Column(position, name, null));
            } else {
                List<String> values = new ArrayList<>();
                for (Row other : below) {
                    if (!cell(other, position).isEmpty()) {
                        values.add(cell(other, position));
                    }
                }
                if (!values.isEmpty() && columns.isEmpty() && countsRows(values)) {
                    notes.accept("skipped the row numbers in column " + (position + 1));
                } else if (!values.isEmpty()) {
                    columns.add(new Column(position, "column_" + (position + 1), null));
                }
            }
        }
        return List.copyOf(columns);
    }

    private static boolean countsRows(List<String> values) {
        int first = values.get(0).equals("0") ? 0 : 1;
        for (int i = 0; i < values.size(); i++) {
            if (!values.get(i).equals(Integer.toString(first + i))) {
                return false;
            }
        }
        return true;
    }

    /** NumPy and gnuplot write the heading as a comment. */
    private static String uncommented(String cell) {
        return RowSource.strip(cell.startsWith("#") ? cell.substring(1) : cell);
    }

    /** The stripped cell, which is empty past the row's end. */
    static String cell(Row row, int position) {
        return position < row.cells().size() ? RowSource.strip(row.cells().get(position)) : "";
    }

    List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    boolean isInput(int position) {
        for (Column column : columns) {
            if (column.position() == position) {
                return column.input() != null;
            }
        }
        return false;
    }
}
