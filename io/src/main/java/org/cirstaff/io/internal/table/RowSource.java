package org.cirstaff.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.cirstaff.io.UsageException;
import org.jspecify.annotations.Nullable;

/**
 * A table of text, read once from top to bottom by one thread. Input that cannot be read is a {@link UsageException}.
 * The default methods suit rows that the program makes itself.
 */
public interface RowSource extends AutoCloseable {
    /**
     * One row as it stands in the file, which may have too few or too many cells. A workbook's dates and times are ISO
     * text: {@code 2025-01-06}, {@code 08:30:00} or {@code 2025-01-06T08:30:00}.
     *
     * @param line the line on which it starts, or its row in a sheet, from 1
     */
    record Row(long line, List<String> cells) {}

    /** Opens a file, or standard input for {@code -}. What had to be assumed about it goes to {@code notes}. */
    static RowSource open(String file, InputStream standardInput, ReadOptions options, Consumer<String> notes) {
        return TableFile.open(file, standardInput, options, notes);
    }

    /** The cell without padding, which includes non-breaking and zero-width spaces. */
    static String strip(String cell) {
        return Numerals.strip(cell);
    }

    /** Whether the cell is a number by some convention. Unlike {@link #plainNumber}, this never complains. */
    static boolean looksNumeric(String cell) {
        return Numerals.isNumber(cell);
    }

    /** What messages call this source. */
    String name();

    /** The next row that is not blank, titles and comments included; null at the end. */
    @Nullable
    Row next();

    /** {@link #plainNumber(String, long)} for a cell of the row last returned. */
    default String plainNumber(String cell) {
        return plainNumber(cell, 0);
    }

    /**
     * The cell's number with a decimal point and no grouping, or the stripped cell if it is no number.
     *
     * @throws UsageException for 1.234 or 1,234 when nothing in the file says which is meant
     */
    default String plainNumber(String cell, long line) {
        return strip(cell);
    }

    /** As {@link #plainNumber(String, long)} for a cell that must be whole, which settles 1,234 and 1.234. */
    default String plainCount(String cell, long line) {
        return plainNumber(cell, line);
    }

    /** As {@link #plainNumber(String, long)} for every number in a cell such as {@code 1.200,5/30m}. */
    default String plainQuantity(String cell, long line) {
        return plainNumber(cell, line);
    }

    /** Whether this is a workbook's sheet, where a cell cannot slip into another column and rows may widen. */
    default boolean isSheet() {
        return false;
    }

    /**
     * The row as it looks in a sheet, where a cell merged down over several rows shows in each. That suits a setting,
     * but would count a count twice, so {@link #next} gives the value in its first row only.
     */
    default Row withMergedCells(Row row) {
        return row;
    }

    /** Whether the last row has been returned, and no line break follows it. Many whole files end so too. */
    default boolean lastLineCutOff() {
        return false;
    }

    /** Roughly how much has been read, up to 1; 0 when that is unknown. */
    double shareRead();

    @Override
    void close() throws IOException;
}
