package org.cirstaff.io.output;

import java.io.IOException;
import java.util.List;

/** Writes a table in two steps, so that the costly one runs in parallel. An empty cell means no value. */
public interface TableWriter {
    /** Rows that are ready to go out. */
    interface EncodedRows {
        /** Called from one thread, in the order of the rows. */
        void write() throws IOException;
    }

    /** Encodes one or more rows. Safe on any thread; the output does not depend on how rows are grouped. */
    EncodedRows prepare(List<String[]> rows) throws IOException;

    /** Ends the table, which may have no rows. */
    void finish() throws IOException;
}
