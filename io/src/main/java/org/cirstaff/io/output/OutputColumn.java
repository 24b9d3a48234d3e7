package org.cirstaff.io.output;

/**
 * A column of a table.
 *
 * @param numeric whether JSON gives its cells as numbers, and text aligns them to the right
 */
public record OutputColumn(String name, boolean numeric) {
    public static OutputColumn number(String name) {
        return new OutputColumn(name, true);
    }

    public static OutputColumn text(String name) {
        return new OutputColumn(name, false);
    }
}
