package org.cirstaff.report;

import java.util.regex.Pattern;

/** Fits text to a terminal. */
public final class Paragraphs {
    /** The columns of a terminal that nobody has resized. */
    public static final int WIDTH = 80;

    /** Any space but the one between a number and its unit. */
    private static final Pattern BREAK = Pattern.compile("(?<!\\d) | (?!(?:s|min|h)\\b)");

    /** The no-break space. */
    private static final char TIE = '\u00a0';

    private Paragraphs() {}

    /**
     * Breaks one line at spaces, and ends it with a line feed. A word that no line can hold, such as a long path, stays
     * whole, so that it can be copied.
     *
     * @param first what starts the first line
     * @param indent what starts the others
     */
    public static String wrap(String first, String indent, String text) {
        StringBuilder lines = new StringBuilder(first);
        int used = width(first);
        String gap = "";
        for (String word : BREAK.split(text.strip(), -1)) {
            if (!gap.isEmpty() && used + 1 + width(word) > WIDTH) {
                lines.append('\n').append(indent);
                used = width(indent);
                gap = "";
            }
            lines.append(gap).append(word);
            used += gap.length() + width(word);
            gap = " ";
        }
        return lines.append('\n').toString().replace(TIE, ' ');
    }

    /** The words, kept on one line by {@link #wrap}. */
    static String tied(String words) {
        return words.replace(' ', TIE);
    }

    /** Wraps each line of a text; nothing for an empty one. */
    public static String wrap(String text) {
        StringBuilder lines = new StringBuilder();
        text.lines().forEach(line -> lines.append(wrap("", "", line)));
        return lines.toString();
    }

    static int width(String text) {
        return text.codePointCount(0, text.length());
    }

    /** Cuts out the middle, because names that are alike mostly differ at one end. */
    static String clip(String text, int most) {
        if (width(text) <= most) {
            return text;
        }
        int tail = (most - 1) / 2;
        return text.substring(0, text.offsetByCodePoints(0, most - 1 - tail)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), -tail));
    }
}
