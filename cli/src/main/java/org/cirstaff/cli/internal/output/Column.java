package org.cirstaff.cli.internal.output;

/**
 * A column of a table.
 *
 * @param numeric whether JSON gives its cells as numbers, and text aligns them to the right
 */
public record Column(String name, boolean numeric) {
    public static Column number(String name) {
        return new Column(name, true);
    }

    public static Column text(String name) {
        return new Column(name, false);
    }
}
