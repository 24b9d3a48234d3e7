package org.cirstaff.io.internal.arrivals;

import java.util.Locale;

/** A position in the text of a date or time. */
final class TextCursor {
    private final String text;
    int at;

    TextCursor(String text) {
        this.text = text;
    }

    boolean atEnd() {
        return at >= text.length();
    }

    /** The character this far ahead; zero outside the text. */
    char peek(int ahead) {
        int index = at + ahead;
        return index >= 0 && index < text.length() ? text.charAt(index) : 0;
    }

    boolean digitAt(int ahead) {
        char c = peek(ahead);
        return c >= '0' && c <= '9';
    }

    /** How many digits follow. */
    int digits() {
        int count = 0;
        while (digitAt(count)) {
            count++;
        }
        return count;
    }

    int number(int digits) {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            value = 10 * value + text.charAt(at++) - '0';
        }
        return value;
    }

    /** Passes this character if it is next. */
    boolean take(char c) {
        boolean found = peek(0) == c;
        at += found ? 1 : 0;
        return found;
    }

    /** Passes any spaces, the unbreakable ones too, and tells whether there were some. */
    boolean spaces() {
        int from = at;
        while (Character.isSpaceChar(peek(0))) {
            at++;
        }
        return at > from;
    }

    /** The letters that follow, in lower case. */
    String word() {
        int from = at;
        while (Character.isLetter(peek(0))) {
            at++;
        }
        return at == from ? "" : text.substring(from, at).toLowerCase(Locale.ROOT);
    }
}
