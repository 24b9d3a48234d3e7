package org.cirstaff.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook of one sheet under a frozen heading. Rows stream, and no cell is ever a formula. */
final class XlsxTableWriter implements TableWriter {
    /** A sheet has 2^20 rows, and the heading takes one. */
    static final int MOST_ROWS = (1 << 20) - 1;

    private static final int MOST_COLUMNS = 1 << 14;

    /** The rows held at a time. The first so many decide the columns' widths, which a sheet states before its rows. */
    private static final int HELD_ROWS = 1000;

    private static final int WIDEST = 50;
    private static final int MARGIN = 2;

    private final List<OutputColumn> columns;
    private final Workbook book;
    private final Worksheet sheet;
    private final int[] widths;
    private int written;

    XlsxTableWriter(List<OutputColumn> columns, OutputStream out) {
        if (columns.size() > MOST_COLUMNS) {
            throw new IllegalArgumentException("a sheet holds at most " + MOST_COLUMNS + " columns; write CSV instead");
        }
        this.columns = columns;
        book = new Workbook(out, "cirstaff", null);
        sheet = book.newWorksheet("cirstaff");
        widths = new int[columns.size()];
        sheet.freezePane(0, 1);
        for (int column = 0; column < widths.length; column++) {
            put(0, column, WorkbookCell.label(columns.get(column).name()));
            sheet.style(0, column).bold().set();
        }
    }

    static void checkRows(long count) {
        if (count > MOST_ROWS) {
            throw new IllegalArgumentException(
                    "the table has more than the " + MOST_ROWS + " rows that a sheet holds; write CSV instead");
        }
    }

    @Override
    public EncodedRows prepare(List<String[]> rows) {
        return () -> {
            checkRows((long) written + rows.size());
            for (String[] row : rows) {
                written++;
                for (int column = 0; column < row.length; column++) {
                    if (!row[column].isEmpty()) {
                        put(written, column, WorkbookCell.of(row[column], columns.get(column)));
                    }
                }
                if (written % HELD_ROWS == 0) {
                    sheet.flush();
                }
            }
        };
    }

    @Override
    public void finish() throws IOException {
        book.finish();
    }

    private void put(int row, int column, WorkbookCell cell) {
        if (cell.number() == null) {
            sheet.inlineString(row, column, cell.text());
        } else {
            sheet.value(row, column, cell.number());
        }
        if (!cell.format().isEmpty()) {
            sheet.style(row, column).format(cell.format()).set();
        }
        if (row <= HELD_ROWS && cell.text().length() >= widths[column]) {
            widths[column] = cell.text().length();
            sheet.width(column, Math.min(WIDEST, widths[column] + MARGIN));
        }
    }
}
