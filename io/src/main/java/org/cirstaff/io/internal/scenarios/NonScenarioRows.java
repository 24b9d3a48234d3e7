package org.cirstaff.io.internal.scenarios;

import java.util.regex.Pattern;
import org.cirstaff.io.internal.table.TextRow;

/** Tells the rows below a heading that are no scenarios. In doubt a row is a scenario, and fails in its place. */
public record NonScenarioRows(ScenarioHeading heading) {
    private static final Pattern TOTAL = Pattern.compile(
            "(?iu)((grand |sub-? ?)?totals?|sum|summe|gesamt(summe|ergebnis)?|total général|totale|totaal|totalt"
                    + "|somme|suma|summa|razem|итого|合計|合计) ?:?");
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+)");

    /** A label such as #1 in a full row is no comment. */
    public boolean isComment(TextRow row) {
        String first = row.cell(0);
        if (!(first.startsWith("#") || first.startsWith("//"))
                || SPREADSHEET_ERROR.matcher(first).matches()) {
            return false;
        }
        return first.startsWith("# ") || first.startsWith("// ") || heading.isInput(0) || !hasDigitInInput(row);
    }

    /** A line of dashes, equals signs or the like. */
    public boolean isRule(TextRow row) {
        for (String cell : row.cells()) {
            for (int i = 0; i < cell.length(); i++) {
                if ("-=_*~`: ".indexOf(cell.charAt(i)) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    public boolean repeatsHeading(TextRow row) {
        boolean anyInput = false;
        for (ScenarioHeading.KeptColumn column : heading.columns()) {
            if (!row.cell(column.position()).equals(heading.row().cell(column.position()))) {
                return false;
            }
            anyInput |= column.input();
        }
        return anyInput;
    }

    /** Whether the row's first text is a word for a total. */
    public boolean saysTotal(TextRow row) {
        String text = row.cell(firstFilled(row));
        return !text.isEmpty()
                && !Character.isDigit(text.charAt(text.length() - 1))
                && Character.isLetter(text.charAt(0))
                && TOTAL.matcher(text).matches();
    }

    /** Whether a row that says total could also be a scenario of that name. */
    public boolean isComplete(TextRow row) {
        for (ScenarioHeading.KeptColumn column : heading.columns()) {
            if (column.input() && row.cell(column.position()).isEmpty()) {
                return false;
            }
        }
        return !heading.isInput(firstFilled(row));
    }

    /** Whether the row is a single piece of prose, such as "Source: the phone system". */
    public boolean isProse(TextRow row) {
        int first = firstFilled(row);
        for (int position = first + 1; position < row.cells().size(); position++) {
            if (!row.cell(position).isEmpty()) {
                return false;
            }
        }
        return row.cell(first).matches("(?s)[*(]*\\s*\\p{L}.*[ :].*|\\(?\\d+ (rows?|records?)\\b.*");
    }

    private boolean hasDigitInInput(TextRow row) {
        return heading.columns().stream()
                .anyMatch(
                        column -> column.input() && row.cell(column.position()).matches("[-+.,]?\\d.*"));
    }

    private static int firstFilled(TextRow row) {
        int position = 0;
        while (position < row.cells().size() && row.cell(position).isEmpty()) {
            position++;
        }
        return position;
    }
}
