package org.cirstaff.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.cirstaff.cli.internal.Messages;
import org.cirstaff.cli.internal.UsageException;
import org.jspecify.annotations.Nullable;

/** Comma-separated UTF-8, with or without a byte-order mark. */
final class CsvSource implements RowSource {
    private static final int BYTE_ORDER_MARK = 0xFEFF;

    private final String name;
    private final long bytes;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private long position;

    CsvSource(String name, InputStream in, long bytes) {
        this.name = name;
        this.bytes = bytes;
        try {
            PushbackReader reader = new PushbackReader(new InputStreamReader(in, UTF_8.newDecoder()));
            int first = reader.read();
            if (first >= 0 && first != BYTE_ORDER_MARK) {
                reader.unread(first);
            }
            // RFC4180 hands blank lines on, which keeps the count of lines right.
            parser = CSVFormat.RFC4180.parse(reader);
        } catch (IOException e) {
            throw unreadable(e);
        }
        records = parser.iterator();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable Row next() {
        while (true) {
            long line = parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    return null;
                }
            } catch (UncheckedIOException e) {
                throw e.getCause() instanceof CSVException
                        ? new UsageException(name + ", line " + line + ": a quoted cell is not closed properly")
                        : unreadable(e);
            }
            CSVRecord row = records.next();
            position = row.getCharacterPosition();
            for (String cell : row.values()) {
                if (!cell.isBlank()) {
                    return new Row(line, Arrays.asList(row.values()));
                }
            }
        }
    }

    @Override
    public double shareRead() {
        return bytes > 0 ? (double) position / bytes : 0;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }

    private UsageException unreadable(Exception cause) {
        return new UsageException("cannot read " + name + ": " + Messages.reason(cause));
    }
}
