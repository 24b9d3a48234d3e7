package org.cirstaff.io;

import org.jspecify.annotations.Nullable;

/** A file whose content cannot be got at: it is missing, damaged, too large, or of a kind or encoding not read. */
public final class UnreadableFileException extends InputException {
    private static final long serialVersionUID = 1L;

    /** The line is from 1, or 0 for none, and the column is null for none. */
    public UnreadableFileException(String message, String file, long line, @Nullable String column) {
        super(message, file, line, column);
    }
}
