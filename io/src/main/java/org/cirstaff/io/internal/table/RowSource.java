package org.cirstaff.io.internal.table;

import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** The rows of one kind of file, blank ones included. */
interface RowSource extends Closeable {
    /** Null at the end. */
    @Nullable
    TextRow read();

    /** The row with each merged cell shown in all the rows that it covers. */
    default TextRow withMergedCells(TextRow row) {
        return row;
    }

    NumberConvention.Habit habit();

    /** The line on which a last row without a line break starts, once it has been read; else 0. */
    default long unendedLine() {
        return 0;
    }

    /** The share of the file that the rows read so far took up; 0 when that is unknown. */
    double shareRead();
}
