package org.cirstaff.io.output;

/**
 * A column of a table.
 *
 * @param name the heading
 * @param numeric whether JSON gives its cells as numbers, and text aligns them to the right
 */
public record OutputColumn(String name, boolean numeric) {
    /** A column of numbers. */
    public static OutputColumn number(String name) {
        return new OutputColumn(name, true);
    }

    /** A column of text, even where a cell looks like a number. */
    public static OutputColumn text(String name) {
        return new OutputColumn(name, false);
    }
}
