package org.cirstaff.io.internal.table;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** The rows of one kind of file, blank ones included. */
interface Rows extends Closeable {
    /** Null at the end. */
    RowSource.@Nullable Row read();

    /** See {@link RowSource#withMergedCells}. */
    default RowSource.Row withMergedCells(RowSource.Row row) {
        return row;
    }

    Convention.Habit habit();

    /** The line on which a last row without a line break starts, once it has been read; else 0. */
    long unendedLine();

    /** The share of the file that the rows read so far took up; 0 when that is unknown. */
    double shareRead();
}
