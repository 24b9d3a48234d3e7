package org.cirstaff.io.internal.arrivals;

/**
 * What a row's cell must hold, or must not, for the row to be read. Letter case does not matter.
 *
 * @param column a heading, or a number from 1
 */
public record RowCondition(String column, String value, boolean excludes) {
    /** Reads {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}. The value may be empty. */
    public static RowCondition parse(String text) {
        int equals = text.indexOf('=');
        boolean excludes = equals > 0 && text.charAt(equals - 1) == '!';
        String column =
                text.substring(0, Math.max(0, excludes ? equals - 1 : equals)).strip();
        if (column.isEmpty()) {
            throw new IllegalArgumentException("must be COLUMN=VALUE or COLUMN!=VALUE, such as queue=sales");
        }
        return new RowCondition(column, text.substring(equals + 1).strip(), excludes);
    }
}
