package org.cirstaff.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cirstaff.io.Messages;
import org.cirstaff.io.UsageException;
import org.jspecify.annotations.Nullable;

/** The one place that opens input. It tells the kind of file by its first bytes, never by its name. */
final class TableFile implements RowSource {
    private static final int HEAD_BYTES = 4096;
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARACTERS = 1 << 20;

    private final String name;
    private final Rows rows;
    private final List<Row> sample = new ArrayList<>();
    private final Convention convention;
    private int replayed;
    private long line;

    private TableFile(String name, Rows rows, ReadOptions options, Consumer<String> notes) {
        this.name = name;
        this.rows = rows;
        long size = 0;
        for (Row row; sample.size() < SAMPLE_ROWS && size < SAMPLE_CHARACTERS && (row = read()) != null; ) {
            sample.add(row);
            for (String cell : row.cells()) {
                size += cell.length() + 1;
            }
        }
        convention = new Convention(name, options.decimal(), rows.habit(), sample, notes);
    }

    static RowSource open(String file, InputStream standardInput, ReadOptions options, Consumer<String> notes) {
        boolean standard = file.equals("-");
        String name = standard ? "standard input" : file;
        AutoCloseable opened = null;
        try {
            Path path = Path.of(file);
            InputStream in = standard ? standardInput : Files.newInputStream(path);
            opened = in;
            Rows rows = rows(name, in, !standard && Files.isRegularFile(path) ? path : null, options, notes);
            opened = rows;
            RowSource source = new TableFile(name, rows, options, notes);
            opened = null;
            return source;
        } catch (IOException | InvalidPathException e) {
            throw unreadable(name, e);
        } finally {
            abandon(opened);
        }
    }

    private static Rows rows(
            String name, InputStream raw, @Nullable Path path, ReadOptions options, Consumer<String> notes)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.unread(head);
        String start = new String(head, ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return XlsxSource.open(name, Archive.open(name, in, path), options, notes);
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new UsageException(
                    name + " is an old .xls workbook or has a password; save it as plain .xlsx or CSV");
        }
        if (start.startsWith("\u001F\u008B")) {
            throw new UsageException(name + " is compressed with gzip; unpack it, or pipe it in through gunzip -c");
        }
        if (start.startsWith("%PDF-")) {
            throw new UsageException(name + " is a PDF file; export the table as .xlsx or CSV");
        }
        if (options.sheet() != null) {
            throw new UsageException(name + " is not a workbook; leave out --sheet");
        }
        TextDecoder text = new TextDecoder(name, in, head, options.encoding(), notes);
        return new CsvSource(name, text, options.delimiter(), path == null ? 0 : Files.size(path), notes);
    }

    static UsageException unreadable(String name, Exception cause) {
        return new UsageException("cannot read " + name + ": " + Messages.reason(cause));
    }

    static void abandon(@Nullable AutoCloseable opened) {
        try {
            if (opened != null) {
                opened.close();
            }
        } catch (Exception e) {
            // The failure that led here is the one to report.
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public @Nullable Row next() {
        Row row = replayed < sample.size() ? sample.get(replayed++) : read();
        if (row != null) {
            line = row.line();
        }
        return row;
    }

    private @Nullable Row read() {
        for (Row row; (row = rows.read()) != null; ) {
            for (String cell : row.cells()) {
                if (!Numerals.strip(cell).isEmpty()) {
                    return row;
                }
            }
        }
        return null;
    }

    @Override
    public String plainNumber(String cell) {
        return plainNumber(cell, line);
    }

    @Override
    public String plainNumber(String cell, long line) {
        return convention.number(cell, line, false);
    }

    @Override
    public String plainCount(String cell, long line) {
        return convention.number(cell, line, true);
    }

    @Override
    public String plainQuantity(String cell, long line) {
        return convention.quantity(cell, line);
    }

    @Override
    public boolean isSheet() {
        return rows.habit() == Convention.Habit.WORKBOOK;
    }

    @Override
    public Row withMergedCells(Row row) {
        return rows.withMergedCells(row);
    }

    @Override
    public boolean lastLineCutOff() {
        return line > 0 && line == rows.unendedLine();
    }

    @Override
    public double shareRead() {
        return Math.min(1, rows.shareRead()) * replayed / Math.max(1, sample.size());
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
