package org.cirstaff.io.internal.arrivals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.cirstaff.io.Decimals;
import org.cirstaff.io.Messages;
import org.cirstaff.io.UsageException;
import org.cirstaff.io.internal.table.RowSource;
import org.cirstaff.io.internal.table.RowSource.Row;
import org.jspecify.annotations.Nullable;

/** The rows of an arrivals file, the first of them held back as evidence of its layout, and the words for its faults. */
final class Sheet {
    /** Enough to show a layout, and few enough to examine many times over. */
    private static final int SAMPLE_ROWS = 500;
    /** Sums of such counts over the longest file still fit a long. */
    private static final double LARGEST_COUNT = 1e12;

    private static final Set<String> GAPS = Set.of(
            "", "na", "n/a", "#n/a", "n.a.", "nan", "null", "none", "<na>", "\\n", "-", "--", "–", "—", ".", "missing",
            "closed");

    private final RowSource source;
    private final List<Row> sample = new ArrayList<>();
    private int position;
    private @Nullable Row ahead;
    private int skipped;

    Sheet(RowSource source) {
        this.source = source;
        ahead = source.next();
        while (ahead != null && sample.size() < SAMPLE_ROWS) {
            sample.add(ahead);
            ahead = source.next();
        }
    }

    List<Row> sample() {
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
    Row next() {
        if (position < sample.size()) {
            return sample.get(position++);
        }
        Row row = ahead;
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

    static String cell(Row row, int column) {
        return column < row.cells().size() ? RowSource.strip(row.cells().get(column)) : "";
    }

    static List<String> cells(Row row) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(i -> cell(row, i))
                .toList();
    }

    static boolean isGap(String cell) {
        return GAPS.contains(cell.toLowerCase(Locale.ROOT));
    }

    static <T> boolean most(List<T> values, Predicate<T> test) {
        return 2 * values.stream().filter(test).count() > values.size();
    }

    /** The value of a cell that may be a time or a row's number, neither of which groups its digits; else NaN. */
    static double number(String cell) {
        String plain = cell.replace(',', '.');
        return Decimals.isNumber(plain) ? Double.parseDouble(plain) : Double.NaN;
    }

    /** The count in a cell, or {@link CountRows#GAP}. */
    long count(Row row, int column, String label) {
        String cell = cell(row, column);
        double value = RowSource.looksNumeric(cell) ? number(source.plainCount(cell, row.line())) : Double.NaN;
        if (value >= 0 && value <= LARGEST_COUNT && value == Math.rint(value)) {
            return (long) value;
        } else if (isGap(cell)) {
            return CountRows.GAP;
        }
        String fault = value < 0
                ? "is negative"
                : value > LARGEST_COUNT ? "is above 1e12" : value > 0 ? "is not a whole number" : "is not a number";
        throw fault(row.line(), label, "the count " + Messages.quote(cell) + " " + fault);
    }

    UsageException cutOff(Row row) {
        return fault(
                row.line(),
                "the last line, " + Messages.quote(String.join(",", row.cells()))
                        + ", is cut off; export the file again, or delete that line");
    }

    UsageException fault(String message) {
        return new UsageException(name() + ": " + message);
    }

    UsageException fault(long line, String message) {
        return new UsageException(name() + ", line " + line + ": " + message);
    }

    UsageException fault(long line, String column, String message) {
        return new UsageException(name() + ", line " + line + ", " + column + ": " + message);
    }
}
