package org.cirstaff.io.internal.arrivals;

import org.cirstaff.io.internal.MessageText;

/**
 * The column in which a fault lies.
 *
 * @param name for the exception: the heading, or else the number from 1
 * @param text for the message, which may name other columns with it
 */
record ColumnLabel(String name, String text) {
    static ColumnLabel of(int index, String heading) {
        String number = String.valueOf(index + 1);
        return heading.isEmpty()
                ? new ColumnLabel(number, "column " + number)
                : new ColumnLabel(heading, "column " + MessageText.quote(heading));
    }
}
