package org.cirstaff.io.internal.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cirstaff.io.internal.FileFault;
import org.cirstaff.io.options.ReadOptions;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A table of text, read once from top to bottom by one thread. The kind of file is told by its first bytes, never by
 * its name. Input that cannot be read is a {@link FileFault}.
 */
public final class TableFile implements AutoCloseable {
    /** Enough to tell the kind of file and the width of its characters. */
    private static final int HEAD_BYTES = 4096;

    /** The rows held back as evidence of the decimal mark, unless they reach {@link #SAMPLE_CHARACTERS} first. */
    private static final int SAMPLE_ROWS = 1000;

    private static final int SAMPLE_CHARACTERS = 1 << 20;

    /** One row may take less time than reporting it would. */
    private static final int REPORTED_TOGETHER = 1024;

    private final String name;
    private final RowSource rows;
    private final List<TextRow> sample = new ArrayList<>();
    private final NumberConvention convention;
    private int replayed;
    private long line;
    private long returned;
    private Progress.@Nullable Stage progress;

    private TableFile(String name, RowSource rows, ReadOptions options) {
        this.name = name;
        this.rows = rows;
        long size = 0;
        for (TextRow row; sample.size() < SAMPLE_ROWS && size < SAMPLE_CHARACTERS && (row = read()) != null; ) {
            sample.add(row);
            for (String cell : row.cells()) {
                size += cell.length() + 1;
            }
        }
        convention = new NumberConvention(name, options.decimal(), rows.habit(), sample, options.noteListener());
    }

    public static TableFile open(Path file, ReadOptions options) {
        try {
            return open(Files.newInputStream(file), file.toString(), Files.isRegularFile(file) ? file : null, options);
        } catch (IOException e) {
            throw FileFault.unreadable(file.toString(), e);
        }
    }

    /** Closing the table closes the stream. */
    public static TableFile open(InputStream in, String name, ReadOptions options) {
        return open(in, name, null, options);
    }

    public static TableFile of(String name, List<List<String>> rows) {
        return new TableFile(name, new ListSource(rows), ReadOptions.DETECT);
    }

    private static TableFile open(InputStream in, String name, @Nullable Path path, ReadOptions options) {
        AutoCloseable opened = in;
        // A workbook's strings are all read before its first row.
        try (Progress.Stage opening = Progress.stage("opening the table", Progress.UNKNOWN)) {
            RowSource rows = rows(name, in, path, options, options.noteListener());
            opened = rows;
            TableFile source = new TableFile(name, rows, options);
            opening.advance(1);
            opened = null;
            return source;
        } catch (IOException e) {
            throw FileFault.unreadable(name, e);
        } finally {
            FileFault.abandon(opened);
        }
    }

    private static RowSource rows(
            String name, InputStream raw, @Nullable Path path, ReadOptions options, Consumer<String> notes)
            throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, HEAD_BYTES);
        byte[] head = in.readNBytes(HEAD_BYTES);
        in.unread(head);
        String start = new String(head, ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("PK\5\6")) {
            return XlsxSource.open(name, WorkbookArchive.open(name, in, path), options, notes);
        }
        if (start.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw FileFault.unreadable(
                    name, "is an old .xls workbook or has a password; save it as plain .xlsx or CSV");
        }
        if (start.startsWith("\u001F\u008B")) {
            throw FileFault.unreadable(name, "is compressed with gzip; unpack it, or pipe it in through gunzip -c");
        }
        if (start.startsWith("%PDF-")) {
            throw FileFault.unreadable(name, "is a PDF file; export the table as .xlsx or CSV");
        }
        if (options.sheet() != null) {
            throw FileFault.invalid(name + " is not a workbook; leave out --sheet", name);
        }
        TextDecoder text = new TextDecoder(name, in, head, options.encoding(), notes);
        return new CsvSource(name, text, options.delimiter(), path == null ? 0 : Files.size(path), notes);
    }

    /** Counts the rows from here on as the units of this stage. */
    public void reportTo(Progress.Stage stage) {
        progress = stage;
    }

    /** What messages call this table. */
    public String name() {
        return name;
    }

    /** The next row that is not blank, titles and comments included; null at the end. */
    public @Nullable TextRow next() {
        TextRow row = replayed < sample.size() ? sample.get(replayed++) : read();
        if (row != null) {
            line = row.line();
            if (progress != null && ++returned % REPORTED_TOGETHER == 0) {
                double share = shareRead();
                progress.expect(share > 0 ? (long) (returned / share) : Progress.UNKNOWN);
                progress.advance(REPORTED_TOGETHER);
            }
        }
        return row;
    }

    private @Nullable TextRow read() {
        for (TextRow row; (row = rows.read()) != null; ) {
            for (String cell : row.cells()) {
                if (!Numerals.strip(cell).isEmpty()) {
                    return row;
                }
            }
        }
        return null;
    }

    /** As {@link #plainQuantity} for a cell that must be one whole number, which settles 1,234 and 1.234. */
    public String plainCount(String cell, long line, String column) {
        return convention.count(cell, new NumberConvention.CellPlace(line, column));
    }

    /**
     * The stripped cell, such as {@code 1.200,5/30m}, with a decimal point and no grouping in each of its numbers.
     *
     * @throws FileFault for 1.234 or 1,234 when nothing in the file says which is meant
     */
    public String plainQuantity(String cell, long line, String column) {
        return convention.quantity(cell, new NumberConvention.CellPlace(line, column));
    }

    /** Whether this is a workbook's sheet, where a cell cannot slip into another column and rows may widen. */
    public boolean isSheet() {
        return rows.habit() == NumberConvention.Habit.WORKBOOK;
    }

    /**
     * The row as it looks in a sheet, where a cell merged down over several rows shows in each. That suits a setting,
     * but would count a count twice, so {@link #next} gives the value in its first row only.
     */
    public TextRow withMergedCells(TextRow row) {
        return rows.withMergedCells(row);
    }

    /** Whether the last row has been returned, and no line break follows it. Many whole files end so too. */
    public boolean lastLineCutOff() {
        return line > 0 && line == rows.unendedLine();
    }

    /** Roughly how much has been read, up to 1; 0 when that is unknown. */
    public double shareRead() {
        return Math.min(1, rows.shareRead()) * replayed / Math.max(1, sample.size());
    }

    @Override
    public void close() {
        try {
            rows.close();
        } catch (IOException e) {
            throw FileFault.unreadable(name, e);
        }
    }
}
