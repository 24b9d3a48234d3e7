package org.cirstaff.cli.internal.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cirstaff.cli.internal.Messages;
import org.cirstaff.cli.internal.UsageException;
import org.jspecify.annotations.Nullable;

/** A table of text, read once from top to bottom. Input that cannot be read is a {@link UsageException}. */
public interface RowSource extends AutoCloseable {
    /**
     * One row as it stands in the file, which may have too few or too many cells.
     *
     * @param line the line on which it starts, from 1
     */
    record Row(long line, List<String> cells) {}

    /** Opens a file, or standard input for {@code -}. The one place that knows the kinds of file. */
    static RowSource open(String file, InputStream standardInput) {
        if (file.equals("-")) {
            return new CsvSource("standard input", standardInput, 0);
        }
        try {
            Path path = Path.of(file);
            return new CsvSource(file, Files.newInputStream(path), Files.size(path));
        } catch (IOException e) {
            throw new UsageException("cannot read " + file + ": " + Messages.reason(e));
        }
    }

    /** What messages call this source. */
    String name();

    /** The next row that is not blank, the heading first; null at the end. */
    @Nullable
    Row next();

    /** Roughly how much has been read, up to 1; 0 when that is unknown. */
    double shareRead();

    @Override
    void close() throws IOException;
}
