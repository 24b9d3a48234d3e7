package org.cirstaff.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.cirstaff.solver.ConvergenceException;

/** Turns failures and users' text into parts of a one-line message. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;

    private Messages() {}

    /** The text in quotes, cut short if it would swamp the message. */
    public static String quote(String text) {
        boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
        return "'" + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...") + "'";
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
        } else if (failure instanceof NoSuchFileException) {
            return "no such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "permission denied";
        } else if (failure instanceof CharacterCodingException) {
            return "it is not UTF-8 text";
        } else if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory; use fewer --threads, or a larger heap such as JAVA_OPTS=-Xmx4g";
        }
        boolean expected = failure instanceof IllegalArgumentException
                || failure instanceof ConvergenceException
                || failure instanceof InputException
                || failure instanceof IOException;
        String message = failure.getMessage();
        return expected && message != null ? message : "internal error: " + failure;
    }

    /** A parser's complaint, which reads on from the name of what was read. */
    public static IllegalArgumentException mustBe(String expected, String text) {
        return new IllegalArgumentException("must be " + expected + ", not " + quote(text));
    }
}
