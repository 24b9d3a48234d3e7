package org.cirstaff.io.internal.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a file. Whatever is null is found from the file itself.
 *
 * @param sheet a workbook's sheet, by name or by number from 1
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character delimiter,
        @Nullable Decimal decimal,
        @Nullable String sheet) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, null);

    /** The mark before a fraction. */
    public enum Decimal {
        POINT,
        COMMA
    }
}
