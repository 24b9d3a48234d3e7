package org.cirstaff.io.internal.arrivals;

import java.util.Locale;
import org.cirstaff.io.internal.MessageText;

/** Numbers and times as the notes about a file write them. */
final class NoteWording {
    private NoteWording() {}

    static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The text as one word of a command line. */
    static String argument(String text) {
        return text.matches("[\\p{L}\\d_=:./-]+") ? text : MessageText.quote(text);
    }

    static String length(long seconds) {
        if (seconds % Timestamp.HOUR == 0) {
            return seconds % Timestamp.DAY == 0 ? seconds / Timestamp.DAY + "d" : seconds / Timestamp.HOUR + "h";
        }
        return seconds % Timestamp.MINUTE == 0 ? seconds / Timestamp.MINUTE + "m" : seconds + "s";
    }

    /** The time that a clock shows, from its seconds since it showed the start of 1970. */
    static String time(long wall) {
        return WallClocks.local(wall).toString().replace('T', ' ');
    }
}
