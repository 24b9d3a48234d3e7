package org.cirstaff.io.internal.scenarios;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TextRow;
import org.cirstaff.io.internal.units.ColumnUnit;
import org.jspecify.annotations.Nullable;

/**
 * The row of a scenario table that names its columns.
 *
 * @param columns those that are kept, in the file's order
 */
public record ScenarioHeading(TextRow row, List<KeptColumn> columns) {
    /**
     * A column that is no input is only carried along.
     *
     * @param meaning the name without its unit
     * @param unit that of the heading
     */
    public record KeptColumn(
            int position,
            String name,
            boolean input,
            boolean numeric,
            String meaning,
            @Nullable ColumnUnit unit) {
        KeptColumn(int position, String name, boolean input, boolean numeric) {
            this(position, name, input, numeric, name, null);
        }
    }

    private static final int MOST_TITLE_ROWS = 100;

    // The marks of a heading. Each outweighs all below it together, which only break its ties.
    private static final int EACH_INPUT = 8;
    private static final int NEAR_NAMES = 4;
    private static final int NO_COMMENT = 2;
    private static final int SEVERAL_WORDS = 1;

    /** The row that names the most inputs. Among equals, the first that is neither a comment nor a lone title. */
    public static ScenarioHeading find(
            List<TextRow> start, Map<String, Boolean> numericByName, boolean sheet, Consumer<String> notes) {
        List<String> accepted = List.copyOf(numericByName.keySet());
        Map<String, Boolean> inputs = new HashMap<>();
        for (Map.Entry<String, Boolean> input : numericByName.entrySet()) {
            inputs.put(NearNames.key(input.getKey()), input.getValue());
        }
        int best = 0;
        boolean anyNamed = false;
        long bestScore = -1;
        for (int i = 0; i < Math.min(start.size(), MOST_TITLE_ROWS + 1); i++) {
            List<String> cells = start.get(i).cells();
            long named = 0;
            int words = 0;
            for (String cell : cells) {
                named += inputs.containsKey(NearNames.key(uncommented(cell)))
                                || ScenarioUnits.find(uncommented(cell), accepted) != null
                        ? 1
                        : 0;
                words += Numerals.strip(cell).isEmpty() || Numerals.isNumber(cell) ? 0 : 1;
            }
            // One near name may be a label in a row of data; several make a heading.
            anyNamed |= named > 0;
            long near = anyNamed
                    ? 0
                    : cells.stream()
                            .filter(cell -> NearNames.meant(cell, accepted) != null)
                            .count();
            boolean nearlyNamed = near > 1 && cells.stream().noneMatch(Numerals::isNumber);
            long score = EACH_INPUT * named
                    + (nearlyNamed ? NEAR_NAMES : 0)
                    + (cells.get(0).startsWith("# ") ? 0 : NO_COMMENT)
                    + (words > 1 ? SEVERAL_WORDS : 0);
            if (score > bestScore) {
                best = i;
                bestScore = score;
            }
        }
        TextRow row = start.get(best);
        return new ScenarioHeading(
                row, columns(row, start.subList(best + 1, start.size()), inputs, accepted, sheet, notes));
    }

    private static List<KeptColumn> columns(
            TextRow row,
            List<TextRow> below,
            Map<String, Boolean> inputs,
            List<String> accepted,
            boolean sheet,
            Consumer<String> notes) {
        List<KeptColumn> columns = new ArrayList<>();
        int width = sheet && !below.isEmpty()
                ? below.get(below.size() - 1).cells().size()
                : row.cells().size();
        for (int position = 0; position < width; position++) {
            String name = row.cell(position);
            Boolean numeric = inputs.get(NearNames.key(uncommented(name)));
            ScenarioUnits.InputWithUnit withUnit = ScenarioUnits.find(uncommented(name), accepted, row.stripped());
            if (numeric != null) {
                columns.add(new KeptColumn(position, uncommented(name), true, numeric));
            } else if (withUnit != null) {
                columns.add(new KeptColumn(position, uncommented(name), true, true, withUnit.input(), withUnit.unit()));
                if (withUnit.unit().dimension() == ColumnUnit.Dimension.SHARE && areFractions(below, position)) {
                    notes.accept("the numbers under " + MessageText.quote(name)
                            + " are all below 1, and are read as percentages: 0.3 is 0.3%");
                }
            } else if (!name.isEmpty()) {
                columns.add(new KeptColumn(position, name, false, false));
            } else {
                List<String> values = new ArrayList<>();
                for (TextRow other : below) {
                    if (!other.cell(position).isEmpty()) {
                        values.add(other.cell(position));
                    }
                }
                if (!values.isEmpty() && columns.isEmpty() && countsRows(values)) {
                    notes.accept("skipped the row numbers in column " + (position + 1));
                } else if (!values.isEmpty()) {
                    columns.add(new KeptColumn(position, "column_" + (position + 1), false, false));
                }
            }
        }
        return List.copyOf(columns);
    }

    private static boolean areFractions(List<TextRow> rows, int position) {
        List<String> numbers = rows.stream()
                .map(row -> row.cell(position))
                .filter(cell -> Numerals.isNumber(cell) && !cell.equals("0"))
                .toList();
        return !numbers.isEmpty() && numbers.stream().allMatch(cell -> cell.matches("0?[.,]\\d+"));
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
        return Numerals.strip(cell.startsWith("#") ? cell.substring(1) : cell);
    }

    public List<String> names() {
        return columns.stream().map(KeptColumn::name).toList();
    }

    public boolean hasInput(String name) {
        for (KeptColumn column : columns) {
            if (column.input() && NearNames.key(column.meaning()).equals(NearNames.key(name))) {
                return true;
            }
        }
        return false;
    }

    public boolean isInput(int position) {
        for (KeptColumn column : columns) {
            if (column.position() == position) {
                return column.input();
            }
        }
        return false;
    }
}
