package org.cirstaff.io.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.io.Messages;

/** Aligned columns. The table streams a page at a time, and a column widens only from one page to the next. */
final class TextTableWriter implements TableWriter {
    private static final int PAGE_ROWS = 1000;

    private final List<OutputColumn> columns;
    private final OutputStream out;
    private final int[] widths;
    private final List<String[]> page = new ArrayList<>();

    TextTableWriter(List<OutputColumn> columns, OutputStream out) {
        this.columns = columns;
        this.out = out;
        widths = new int[columns.size()];
        String[] names = new String[widths.length];
        for (int i = 0; i < names.length; i++) {
            names[i] = Messages.oneLine(columns.get(i).name());
        }
        page.add(names);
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
        return () -> {
            for (String[] row : printable) {
                page.add(row);
                if (page.size() == PAGE_ROWS) {
                    writePage();
                }
            }
        };
    }

    @Override
    public void finish() throws IOException {
        writePage();
    }

    private void writePage() throws IOException {
        for (String[] row : page) {
            for (int i = 0; i < row.length; i++) {
                widths[i] = Math.max(widths[i], width(row[i]));
            }
        }
        for (String[] row : page) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.length; i++) {
                String padding = " ".repeat(widths[i] - width(row[i]));
                boolean right = columns.get(i).numeric();
                line.append(right ? padding : row[i])
                        .append(right ? row[i] : padding)
                        .append("  ");
            }
            out.write((line.toString().stripTrailing() + "\n").getBytes(UTF_8));
        }
        page.clear();
    }

    private static int width(String cell) {
        return cell.codePointCount(0, cell.length());
    }
}
