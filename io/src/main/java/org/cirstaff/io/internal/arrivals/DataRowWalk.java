package org.cirstaff.io.internal.arrivals;

import java.util.List;
import java.util.function.Function;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.io.internal.table.TextRow;
import org.jspecify.annotations.Nullable;

/** Walks the rows of data. Totals, repeated headings and a footer are passed over; any other odd row is a fault. */
final class DataRowWalk {
    /** Takes one row whose stamp could be read. */
    interface Visitor {
        void visit(TextRow row, Timestamp stamp);
    }

    /** Shorter text, such as a weekday's name, may resemble a stamp by chance. */
    private static final int SHORTEST_STAMP = 9;

    private DataRowWalk() {}

    /** Walks a table that these columns time, and returns the number of rows visited. */
    static long walk(SampledRows sheet, List<String> heading, RowFilter filter, TimeColumns when, Visitor visitor) {
        return walk(sheet, heading, filter, when::place, when.alternatives(), when::read, when::text, visitor);
    }

    /**
     * Returns the number of rows visited.
     *
     * @param where the columns of the stamp, for messages
     * @param advice ends a message about a stamp
     * @param text a row's stamp as written
     */
    static long walk(
            SampledRows sheet,
            List<String> heading,
            RowFilter filter,
            Function<TextRow, ColumnLabel> where,
            String advice,
            Function<TextRow, @Nullable Timestamp> reader,
            Function<TextRow, String> text,
            Visitor visitor) {
        long rows = 0;
        int narrowest = Integer.MAX_VALUE;
        TextRow odd = null;
        TextRow previous = null;
        for (TextRow row = sheet.next(); row != null; row = sheet.next()) {
            Timestamp stamp = reader.apply(row);
            if (!filter.admits(row)) {
                continue;
            } else if (stamp == null) {
                List<String> cells = row.stripped();
                if (!cells.equals(heading) && cells.stream().noneMatch(HeadingKind::isTotal)) {
                    String written = text.apply(row);
                    if (new TextCursor(written).digitAt(0)
                            || (sheet.mayBeCut()
                                    && cells.size() < narrowest
                                    && new TextCursor(cells.get(0)).digitAt(0))) {
                        throw sheet.mayBeCut() ? sheet.cutOff(row) : unreadable(sheet, row, where, written, advice);
                    } else if (previous != null
                            && written.length() >= SHORTEST_STAMP
                            && outline(written).equals(outline(text.apply(previous)))) {
                        throw unreadable(sheet, row, where, written, advice);
                    }
                    odd = odd == null ? row : odd;
                }
                sheet.skip();
                continue;
            } else if (odd != null) {
                throw unreadable(sheet, odd, where, text.apply(odd), advice);
            }
            if (previous != null
                    && sheet.mayBeCut()
                    && (row.cells().size() < narrowest
                            || (row.cells().size() == 1
                                    && outline(text.apply(row)).length()
                                            < outline(text.apply(previous)).length()))) {
                throw sheet.cutOff(row);
            }
            narrowest = Math.min(narrowest, row.cells().size());
            visitor.visit(row, stamp);
            previous = row;
            rows++;
        }
        return rows;
    }

    /** The text with each run of digits and of letters reduced to one character. */
    private static String outline(String text) {
        return text.replaceAll("\\.\\d+$", "").replaceAll("\\d+", "0").replaceAll("\\p{L}+", "a");
    }

    private static FileFault unreadable(
            SampledRows sheet, TextRow row, Function<TextRow, ColumnLabel> where, String written, String advice) {
        return sheet.fault(
                row.line(),
                where.apply(row),
                (written.isEmpty()
                                ? "the time is missing"
                                : "cannot read " + MessageText.quote(written) + " as a date and time")
                        + advice);
    }
}
