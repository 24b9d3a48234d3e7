package org.cirstaff.io.internal.table;

import org.cirstaff.io.InputException;
import org.cirstaff.io.Messages;
import org.cirstaff.io.UnreadableFileException;
import org.jspecify.annotations.Nullable;

/** The exceptions that readers of any kind of file share. */
public final class FileFaults {
    private FileFaults() {}

    public static UnreadableFileException unreadable(String name, Exception cause) {
        UnreadableFileException fault =
                new UnreadableFileException("cannot read " + name + ": " + Messages.reason(cause), name, 0, null);
        fault.initCause(cause);
        return fault;
    }

    /** The complaint reads on from the file's name. */
    static UnreadableFileException unreadable(String name, String complaint) {
        return new UnreadableFileException(name + " " + complaint, name, 0, null);
    }

    /** The complaint reads on from the line's number. */
    static UnreadableFileException unreadable(String name, long line, String complaint) {
        return new UnreadableFileException(name + ", line " + line + " " + complaint, name, line, null);
    }

    public static InputException atLine(String name, long line, String complaint) {
        return new InputException(name + ", line " + line + ": " + complaint, name, line, null);
    }

    /** Closes what a failure leaves open. */
    public static void abandon(@Nullable AutoCloseable opened) {
        try {
            if (opened != null) {
                opened.close();
            }
        } catch (Exception e) {
            // The failure that led here is the one to report.
        }
    }
}
