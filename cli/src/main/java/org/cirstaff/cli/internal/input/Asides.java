package org.cirstaff.cli.internal.input;

import static org.cirstaff.cli.internal.input.Heading.cell;

import java.util.regex.Pattern;
import org.cirstaff.io.internal.table.RowSource.Row;

/** Tells the rows below a heading that are no scenarios. In doubt a row is a scenario, and fails in its place. */
record Asides(Heading heading) {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand |sub-? ?)?totals?|sum|summe|gesamt(summe|ergebnis)?|total général|totale|totaal|totalt"
                    + "|somme|suma|summa|razem|итого|合計|合计) ?:?");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+)");

    /** A label such as #1 in a full row is no comment. */
    boolean isComment(Row row) {
        String first = cell(row, 0);
        if (!(first.startsWith("#") || first.startsWith("//"))
                || SPREADSHEET_ERROR.matcher(first).matches()) {
            return false;
        }
        return first.startsWith("# ") || first.startsWith("// ") || heading.isInput(0) || !hasDigitInInput(row);
    }

    /** A line of dashes, equals signs or the like. */
    boolean isRule(Row row) {
        for (String cell : row.cells()) {
            for (int i = 0; i < cell.length(); i++) {
                if ("-=_*~`: ".indexOf(cell.charAt(i)) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    boolean repeatsHeading(Row row) {
        boolean anyInput = false;
        for (Heading.Column column : heading.columns()) {
            if (!cell(row, column.position()).equals(cell(heading.row(), column.position()))) {
                return false;
            }
            anyInput |= column.input() != null;
        }
        return anyInput;
    }

    /** Whether the row's first text is a word for a total. */
    boolean saysTotal(Row row) {
        String text = cell(row, firstFilled(row));
        return !text.isEmpty()
                && Character.isLetter(text.charAt(0))
                && TOTAL.matcher(text).matches();
    }

    /** Whether a row that says total could also be a scenario of that name. */
    boolean isComplete(Row row) {
        for (Heading.Column column : heading.columns()) {
            if (column.input() != null && cell(row, column.position()).isEmpty()) {
                return false;
            }
        }
        return !heading.isInput(firstFilled(row));
    }

    /** Whether the row is a single piece of prose, such as "Source: the phone system". */
    boolean isProse(Row row) {
        int first = firstFilled(row);
        for (int position = first + 1; position < row.cells().size(); position++) {
            if (!cell(row, position).isEmpty()) {
                return false;
            }
        }
        return cell(row, first).matches("(?s)[*(]*\\s*\\p{L}.*[ :].*|\\(?\\d+ (rows?|records?)\\b.*");
    }

    private boolean hasDigitInInput(Row row) {
        return heading.columns().stream()
                .anyMatch(column ->
                        column.input() != null && cell(row, column.position()).matches("[-+.,]?\\d.*"));
    }

    private static int firstFilled(Row row) {
        int position = 0;
        while (position < row.cells().size() && cell(row, position).isEmpty()) {
            position++;
        }
        return position;
    }
}
