package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.Numerals;
import org.cirstaff.io.internal.table.TableFile;
import org.cirstaff.io.internal.table.TextRow;
import org.jspecify.annotations.Nullable;

/** The rows of an arrivals file, the first of them held back as evidence of its layout, and the words for its faults. */
final class SampledRows {
    /** Enough to show a layout, and few enough to examine many times over. */
    private static final int SAMPLE_ROWS = 500;
    /** Sums of such counts over the longest file still fit a long. */
    private static final double LARGEST_COUNT = 1e12;

    /** Stands for a count that the file leaves empty. */
    static final long GAP = -1;

    static final String FORECAST_ADVICE =
            "if this file is a forecast, give it to plan, evaluate or simulate with --forecast";

    private final TableFile source;
    private final List<TextRow> sample = new ArrayList<>();
    private int position;
    private @Nullable TextRow ahead;
    private int skipped;

    SampledRows(TableFile source) {
        this.source = source;
        ahead = source.next();
        while (ahead != null && sample.size() < SAMPLE_ROWS) {
            sample.add(ahead);
            ahead = source.next();
        }
    }

    List<TextRow> sample() {
        return sample;
    }

    /** Whether the sample is the whole file. Ask before {@link #next}. */
    boolean isAllInSample() {
        return ahead == null;
    }

    /** Makes {@link #next} start at this row of the sample, having passed over some titles. */
    void startAt(int index, int titles) {
        position = index;
        skipped = titles;
    }

    @Nullable
    TextRow next() {
        if (position < sample.size()) {
            return sample.get(position++);
        }
        TextRow row = ahead;
        ahead = row == null ? null : source.next();
        return row;
    }

    /** Whether the row last returned ends the file without a line break. */
    boolean mayBeCut() {
        return ahead == null && position >= sample.size() && source.lastLineCutOff();
    }

    void skip() {
        skipped++;
    }

    int skipped() {
        return skipped;
    }

    String name() {
        return source.name();
    }

    /** The count in a cell, or {@link #GAP}. */
    long count(TextRow row, int column, ColumnLabel label) {
        String cell = row.cell(column);
        double value = Numerals.isNumber(cell)
                ? CellValues.number(source.plainCount(cell, row.line(), label.name()))
                : Double.NaN;
        if (value >= 0 && value <= LARGEST_COUNT && value == Math.rint(value)) {
            return (long) value;
        } else if (CellValues.isGap(cell)) {
            return GAP;
        }
        String fault = value < 0
                ? "is negative"
                : value > LARGEST_COUNT
                        ? "is above 1e12"
                        : value > 0 ? "is not a whole number; " + FORECAST_ADVICE : "is not a number";
        throw fault(row.line(), label, "the count " + MessageText.quote(cell) + " " + fault);
    }

    /** The cell with a decimal point and no grouping in its numbers. */
    String quantity(TextRow row, int column, ColumnLabel label) {
        return source.plainQuantity(row.cell(column), row.line(), label.name());
    }

    /** The row with each merged cell shown in all the rows that it covers. */
    TextRow withMergedCells(TextRow row) {
        return source.withMergedCells(row);
    }

    FileFault cutOff(TextRow row) {
        return fault(
                row.line(),
                "the last line, " + MessageText.quote(String.join(",", row.cells()))
                        + ", is cut off; export the file again, or delete that line");
    }

    FileFault fault(String message) {
        return FileFault.invalid(name() + ": " + message, name());
    }

    FileFault fault(long line, String message) {
        return FileFault.atLine(name(), line, message);
    }

    /** The complaint reads on from the column's label. */
    FileFault fault(ColumnLabel column, String complaint) {
        return FileFault.invalid(name() + ": " + column.text() + " " + complaint, name(), 0, column.name());
    }

    FileFault fault(long line, ColumnLabel column, String message) {
        return FileFault.invalid(place(line, column) + message, name(), line, column.name());
    }

    FileFault ambiguity(String message) {
        return FileFault.ambiguous(name() + ": " + message, name(), 0, null);
    }

    FileFault ambiguity(long line, ColumnLabel column, String message) {
        return FileFault.ambiguous(place(line, column) + message, name(), line, column.name());
    }

    private String place(long line, ColumnLabel column) {
        return name() + ", line " + line + ", " + column.text() + ": ";
    }
}
