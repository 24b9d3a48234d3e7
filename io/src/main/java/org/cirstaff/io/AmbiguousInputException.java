package org.cirstaff.io;

import org.jspecify.annotations.Nullable;

/** A file that can be read in more than one way. The message names the option that settles it. */
public final class AmbiguousInputException extends InputException {
    private static final long serialVersionUID = 1L;

    /** The line is from 1, or 0 for none, and the column is null for none. */
    public AmbiguousInputException(String message, String file, long line, @Nullable String column) {
        super(message, file, line, column);
    }
}
