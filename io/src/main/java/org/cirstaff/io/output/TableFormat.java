package org.cirstaff.io.output;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** The formats of a table. All but the workbook are UTF-8, with line feeds. */
public enum TableFormat {
    /** Aligned columns, for reading. */
    TEXT,
    /** RFC 4180. A cell that a spreadsheet would take for a formula gets an apostrophe in front. */
    CSV,
    /** An array with an object for each row. */
    JSON,
    /** A workbook of one sheet, with numbers as numbers, ISO dates and timestamps as dates, and the rest as text. */
    XLSX;

    /** Refuses a table of more rows than the format holds, so that no time is spent on it. */
    public void checkRows(long count) {
        if (this == XLSX) {
            XlsxTableWriter.checkRows(count);
        }
    }

    /** Starts a table on a stream, which stays open. */
    public TableWriter open(List<OutputColumn> columns, OutputStream out) throws IOException {
        return switch (this) {
            case TEXT -> new TextTableWriter(columns, out);
            case CSV -> new CsvTableWriter(columns, out);
            case JSON -> new JsonTableWriter(columns, out, false);
            case XLSX -> new XlsxTableWriter(columns, out);
        };
    }

    /** Goes on with a CSV or JSON table whose heading and first rows are already written. */
    public TableWriter resume(List<OutputColumn> columns, OutputStream out) {
        return switch (this) {
            case TEXT, XLSX -> throw new IllegalStateException(this + " cannot be resumed");
            case CSV -> new CsvTableWriter(out);
            case JSON -> new JsonTableWriter(columns, out, true);
        };
    }

    /** Whether a stream, which stays open, starts with a table of these columns that has rows and can be resumed. */
    boolean startsWith(InputStream table, List<OutputColumn> columns) throws IOException {
        return switch (this) {
            case TEXT, XLSX -> false;
            case CSV -> CsvTableWriter.startsWith(table, columns);
            case JSON -> JsonTableWriter.startsWith(table, columns);
        };
    }

    /** Writes a whole table that is small enough to hold. */
    public void write(List<OutputColumn> columns, List<String[]> rows, OutputStream out) throws IOException {
        TableWriter writer = open(columns, out);
        if (!rows.isEmpty()) {
            writer.prepare(rows).write();
        }
        writer.finish();
    }
}
