package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.io.Messages;

/**
 * Aligned columns. The table streams a page at a time, and a column widens only from one page to the next. Rows are laid
 * out ahead at the widths so far, and again only if their page turns out to have others.
 */
final class TextTableWriter implements TableWriter {
    private static final int PAGE_ROWS = 1000;

    private final List<OutputColumn> columns;
    private final OutputStream out;
    private final List<PageRows> page = new ArrayList<>();
    private int pageRows;

    /** Replaced and never changed, so that any thread may read it. */
    @SuppressWarnings("VolatileArrayField")
    private volatile int[] widths;

    /** Rows as lines of text, at the least widths that hold them and the given ones. */
    private final class AlignedRows {
        final List<String[]> rows;
        final int[] laidAt;
        final int[] starts;
        final byte[] bytes;

        AlignedRows(List<String[]> rows, int[] least) {
            this.rows = rows;
            laidAt = widened(least, rows);
            starts = new int[rows.size() + 1];
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            for (int i = 0; i < rows.size(); i++) {
                text.writeBytes(line(rows.get(i), laidAt));
                starts[i + 1] = text.size();
            }
            bytes = text.toByteArray();
        }
    }

    private record PageRows(AlignedRows lines, int from, int to) {}

    TextTableWriter(List<OutputColumn> columns, OutputStream out) {
        this.columns = columns;
        this.out = out;
        String[] names = new String[columns.size()];
        for (int i = 0; i < names.length; i++) {
            names[i] = Messages.oneLine(columns.get(i).name());
        }
        AlignedRows heading = new AlignedRows(List.<String[]>of(names), new int[names.length]);
        widths = heading.laidAt;
        page.add(new PageRows(heading, 0, 1));
        pageRows = 1;
    }

    @Override
    public EncodedRows prepare(List<String[]> rows) {
        List<String[]> printable = new ArrayList<>(rows.size());
        for (String[] row : rows) {
            String[] cells = new String[row.length];
            for (int i = 0; i < row.length; i++) {
                cells[i] = Messages.oneLine(row[i]);
            }
            printable.add(cells);
        }
        AlignedRows lines = new AlignedRows(printable, widths);
        return () -> add(lines);
    }

    @Override
    public void finish() throws IOException {
        writePage();
    }

    private void add(AlignedRows lines) throws IOException {
        for (int from = 0; from < lines.rows.size(); ) {
            int to = Math.min(lines.rows.size(), from + PAGE_ROWS - pageRows);
            if (!Arrays.equals(lines.laidAt, widths)) {
                widths = widened(widths, lines.rows.subList(from, to));
            }
            page.add(new PageRows(lines, from, to));
            pageRows += to - from;
            if (pageRows == PAGE_ROWS) {
                writePage();
            }
            from = to;
        }
    }

    private void writePage() throws IOException {
        for (PageRows part : page) {
            AlignedRows lines = part.lines;
            if (Arrays.equals(lines.laidAt, widths)) {
                out.write(lines.bytes, lines.starts[part.from], lines.starts[part.to] - lines.starts[part.from]);
            } else {
                out.write(new AlignedRows(lines.rows.subList(part.from, part.to), widths).bytes);
            }
        }
        page.clear();
        pageRows = 0;
    }

    private byte[] line(String[] row, int[] at) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < row.length; i++) {
            String padding = " ".repeat(at[i] - width(row[i]));
            boolean right = columns.get(i).numeric();
            line.append(right ? padding : row[i])
                    .append(right ? row[i] : padding)
                    .append("  ");
        }
        return (line.toString().stripTrailing() + "\n").getBytes(UTF_8);
    }

    private static int[] widened(int[] least, List<String[]> rows) {
        int[] wide = least.clone();
        for (String[] row : rows) {
            for (int i = 0; i < row.length; i++) {
                wide[i] = Math.max(wide[i], width(row[i]));
            }
        }
        return wide;
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
