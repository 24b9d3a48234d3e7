package org.cirstaff.report;

import org.cirstaff.io.Decimals;
import org.cirstaff.report.TextField.Use;
import org.jspecify.annotations.Nullable;

/** What the rows so far have held in one field. */
final class ColumnSurvey {
    final TextField field;
    final int position;

    private @Nullable String first;
    private boolean varies;
    private int width;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    ColumnSurvey(TextField field, int position) {
        this.field = field;
        this.position = position;
    }

    /** The gaps in a row that failed say nothing about the field. */
    void add(String cell, String shown, boolean failed) {
        if (failed && cell.isEmpty()) {
            return;
        }
        first = first == null ? shown : first;
        varies |= !shown.equals(first);
        width = Math.max(width, Paragraphs.width(shown));
        if ((isAnswer() || field.use() == Use.ERROR) && Decimals.isNumber(cell)) {
            double value = Double.parseDouble(cell);
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    boolean isAnswer() {
        return field.use() == Use.ANSWER || field.use() == Use.IF_ANY || field.use() == Use.EXTRA;
    }

    /** Whether it is a setting with one value, which is then {@link #first}. */
    boolean isStated() {
        return isSetting() && width > 0 && !varies;
    }

    boolean isColumn() {
        return switch (field.use()) {
            case SETTING, LABEL, STATUS -> varies || (field.use() == Use.STATUS && first().equals(TextRows.FAILED));
            case ANSWER, EXTRA -> width > 0;
            case IF_ANY -> most > 0;
            case GROUP, ERROR, HIDDEN -> false;
        };
    }

    boolean isSetting() {
        return field.use() == Use.SETTING || field.use() == Use.LABEL;
    }

    boolean hasNumbers() {
        return least <= most;
    }

    String first() {
        return first == null ? "" : first;
    }

    int width() {
        return width;
    }

    double most() {
        return most;
    }

    /** The one value, or "3 to 7". */
    String range() {
        String low = field.format().apply(Double.toString(least));
        String high = field.format().apply(Double.toString(most));
        return low.equals(high) ? low : low + " to " + high;
    }
}
