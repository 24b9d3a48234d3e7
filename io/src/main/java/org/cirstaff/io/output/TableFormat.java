package org.cirstaff.io.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The formats of a table. All are UTF-8, with line feeds. */
public enum TableFormat {
    TEXT,
    CSV,
    JSON;

    /** Starts a table on a stream, which stays open. */
    public TableWriter open(List<OutputColumn> columns, OutputStream out) throws IOException {
        return switch (this) {
            case TEXT -> new TextWriter(columns, out);
            case CSV -> new CsvWriter(columns, out);
            case JSON -> new JsonWriter(columns, out, false);
        };
    }

    /** Goes on with a CSV or JSON table whose heading and first rows are already written. */
    public TableWriter resume(List<OutputColumn> columns, OutputStream out) {
        return switch (this) {
            case TEXT -> throw new IllegalStateException("text cannot be resumed");
            case CSV -> new CsvWriter(out);
            case JSON -> new JsonWriter(columns, out, true);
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
