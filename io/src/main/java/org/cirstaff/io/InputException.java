package org.cirstaff.io;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * A file that does not hold what it should. The message is written for the user, and names the place and the remedy;
 * the accessors give the place to a program.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final long line;
    private final @Nullable String column;

    /** A fault of the file as a whole. */
    public InputException(String message, String file) {
        this(message, file, 0, null);
    }

    /** A fault at a line from 1, or 0 for none, and in a column, or null for none. */
    public InputException(String message, String file, long line, @Nullable String column) {
        super(message);
        this.file = file;
        this.line = line;
        this.column = column;
    }

    /** The file's path, or the name given to a stream. */
    public final String file() {
        return file;
    }

    /** The line of text or the row of a sheet, from 1. */
    public final OptionalLong line() {
        return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
    }

    /** A table's column by its heading, or else by its number from 1. In JSON, the place in the line from 1. */
    public final Optional<String> column() {
        return Optional.ofNullable(column);
    }
}
