package org.cirstaff.io.internal;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** What is wrong with a file, and where. The public readers turn it into the public exception of its kind. */
public final class FileFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** One for each public exception. */
    public enum FaultKind {
        INVALID,
        UNREADABLE,
        AMBIGUOUS
    }

    public final FaultKind kind;
    public final String file;
    /** From 1; 0 for none. */
    public final long line;

    public final @Nullable String column;

    private FileFault(FaultKind kind, String message, String file, long line, @Nullable String column) {
        super(message);
        this.kind = kind;
        this.file = file;
        this.line = line;
        this.column = column;
    }

    public static FileFault invalid(String message, String file) {
        return invalid(message, file, 0, null);
    }

    public static FileFault invalid(String message, String file, long line, @Nullable String column) {
        return new FileFault(FaultKind.INVALID, message, file, line, column);
    }

    public static FileFault atLine(String file, long line, String complaint) {
        return invalid(file + ", line " + line + ": " + complaint, file, line, null);
    }

    public static FileFault ambiguous(String message, String file, long line, @Nullable String column) {
        return new FileFault(FaultKind.AMBIGUOUS, message, file, line, column);
    }

    public static FileFault unreadable(String file, IOException cause) {
        FileFault fault = damaged("cannot read " + file + ": " + MessageText.reason(cause), file, 0);
        fault.initCause(cause);
        return fault;
    }

    /** The complaint reads on from the file's name. */
    public static FileFault unreadable(String file, String complaint) {
        return damaged(file + " " + complaint, file, 0);
    }

    /** The complaint reads on from the line's number. */
    public static FileFault unreadable(String file, long line, String complaint) {
        return damaged(file + ", line " + line + " " + complaint, file, line);
    }

    public static FileFault damaged(String message, String file, long line) {
        return new FileFault(FaultKind.UNREADABLE, message, file, line, null);
    }

    /** This fault, with advice after its message. */
    public FileFault advising(String advice) {
        return new FileFault(kind, getMessage() + "; " + advice, file, line, column);
    }

    /** Closes what a fault leaves open. */
    public static void abandon(@Nullable AutoCloseable opened) {
        try {
            if (opened != null) {
                opened.close();
            }
        } catch (Exception e) {
            // The fault that led here is the one to report.
        }
    }
}
