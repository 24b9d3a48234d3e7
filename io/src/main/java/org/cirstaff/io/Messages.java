package org.cirstaff.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.cirstaff.io.internal.MessageText;
import org.cirstaff.solver.ConvergenceException;

/** Turns failures and users' text into parts of a one-line message. */
public final class Messages {

    private Messages() {}

    /** The text in quotes, cut short if it would swamp the message. */
    public static String quote(String text) {
        return MessageText.quote(text);
    }

    /** The text with spaces for line breaks and for the control characters that a terminal would obey. */
    public static String oneLine(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isISOControl(chars[i])) {
                chars[i] = ' ';
            }
        }
        return new String(chars);
    }

    /** Why something failed, in words; only a fault of the program itself shows a class name. */
    public static String reason(Throwable failure) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return reason(unchecked.getCause());
        } else if (failure instanceof IOException system) {
            return MessageText.reason(system);
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory; use fewer --threads, or a larger heap such as JAVA_OPTS=-Xmx4g";
        }
        boolean expected = failure instanceof IllegalArgumentException
                || failure instanceof ConvergenceException
                || failure instanceof InputException;
        String message = failure.getMessage();
        return expected && message != null ? message : "internal error: " + failure;
    }

    /** A parser's complaint, which reads on from the name of what was read. */
    public static IllegalArgumentException mustBe(String expected, String text) {
        return new IllegalArgumentException("must be " + expected + ", not " + quote(text));
    }
}
