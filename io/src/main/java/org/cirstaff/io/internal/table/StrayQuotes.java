package org.cirstaff.io.internal.table;

import java.io.IOException;
import java.io.Reader;

/**
 * Makes well-formed CSV of cells whose inner quotes are not doubled, as phone systems write a caller's name:
 * {@code ""Desk A" <101>"} or {@code "Desk A" <101>}. Each such quote becomes {@link #STAND_IN}. Only a cell on one line
 * is mended, so that a quote left open still fails instead of swallowing rows.
 */
final class StrayQuotes {
    /** A noncharacter, which Unicode keeps for such internal use. */
    static final char STAND_IN = '\uFFFF';

    private static final int BLOCK = 1 << 14;

    private final Reader in;
    private final char delimiter;
    private final boolean padded;
    private final int longestLine;
    private final char[] buffer = new char[BLOCK];
    private String lines = "";
    private String rest = "";
    private int handed;
    private boolean insideCell;
    private boolean found;

    /** @param padded whether spaces may stand around a quoted cell */
    StrayQuotes(Reader in, char delimiter, boolean padded, int longestLine) {
        this.in = in;
        this.delimiter = delimiter;
        this.padded = padded;
        this.longestLine = longestLine;
    }

    /** Whether any cell has been mended so far. */
    boolean found() {
        return found;
    }

    /** As {@link Reader#read(char[], int, int)}. */
    int read(char[] into, int from, int length) throws IOException {
        if (handed == lines.length()) {
            lines = mend(wholeLines());
            handed = 0;
        }
        int count = Math.min(length, lines.length() - handed);
        lines.getChars(handed, handed + count, into, from);
        handed += count;
        return lines.isEmpty() ? -1 : count;
    }

    private String wholeLines() throws IOException {
        String text = rest;
        rest = "";
        for (int count; text.length() <= longestLine && (count = in.read(buffer)) >= 0; ) {
            int end = count;
            while (end > 0 && !isBreak(buffer[end - 1])) {
                end--;
            }
            if (end > 0) {
                rest = new String(buffer, end, count - end);
                return text + new String(buffer, 0, end);
            }
            text = text.concat(new String(buffer, 0, count));
        }
        return text;
    }

    private String mend(String text) {
        StringBuilder mended = new StringBuilder(0);
        int copied = 0;
        int at = 0;
        while (true) {
            int open = insideCell ? -1 : text.indexOf('"', at);
            if (!insideCell && open < 0) {
                break;
            } else if (!insideCell && !startsCell(text, open)) {
                at = open + 1;
                continue;
            }
            int close = loneQuote(text, open + 1);
            insideCell = close < 0;
            if (insideCell) {
                break;
            }
            at = close + 1;
            if (open >= 0 && !endsCell(text, at) && isOneLine(text, open, close)) {
                int last = lastQuote(text, close);
                at = last >= 0 ? last + 1 : nextBoundary(text, close);
                String cell = last >= 0 ? text.substring(open + 1, last) : text.substring(open, at);
                mended.append(text, copied, open)
                        .append('"')
                        .append(cell.replace('"', STAND_IN))
                        .append('"');
                copied = at;
                found = true;
            }
        }
        return copied == 0 ? text : mended.append(text, copied, text.length()).toString();
    }

    /** The next quote that is not one of a pair, or −1. */
    private static int loneQuote(String text, int from) {
        int at = text.indexOf('"', from);
        while (at >= 0 && text.startsWith("\"", at + 1)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    /** The quote that ends the cell; −1 if the line ends or another quoted cell starts first. */
    private int lastQuote(String text, int stray) {
        for (int at = stray + 1; at < text.length() && !isBreak(text.charAt(at)); at++) {
            if (text.charAt(at) == '"' && startsCell(text, at)) {
                return -1;
            } else if (text.charAt(at) == '"' && endsCell(text, at + 1)) {
                return at;
            }
        }
        return -1;
    }

    private boolean startsCell(String text, int quote) {
        int at = quote - 1;
        while (at >= 0 && isPadding(text.charAt(at))) {
            at--;
        }
        return at < 0 || isBoundary(text.charAt(at));
    }

    private boolean endsCell(String text, int from) {
        int at = from;
        while (at < text.length() && isPadding(text.charAt(at))) {
            at++;
        }
        return at == text.length() || isBoundary(text.charAt(at));
    }

    private int nextBoundary(String text, int from) {
        int at = from;
        while (at < text.length() && !isBoundary(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isOneLine(String text, int from, int to) {
        return text.substring(from, to).chars().noneMatch(c -> isBreak((char) c));
    }

    private boolean isPadding(char c) {
        return padded && c <= ' ' && !isBoundary(c);
    }

    private boolean isBoundary(char c) {
        return c == delimiter || isBreak(c);
    }

    private static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }
}
