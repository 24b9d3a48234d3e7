package org.cirstaff.io.internal.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.internal.FileFault;
import org.jspecify.annotations.Nullable;

/** Delimited text. */
final class CsvSource implements RowSource {
    /** The characters read ahead to find the delimiter: hundreds of rows of a usual table. */
    private static final int START = 1 << 16;

    /** No table has such rows, so a quote left open fails here instead of filling the memory. */
    private static final int LONGEST_ROW = 1_000_000;
    /** The most that the parser is handed at once, and so the most that it can have read past a row. */
    private static final int PORTION = 1 << 13;

    /**
     * A line of its own after the text, which never holds it. The parser lets the end of the text close a quote, and
     * this then shows up inside the cell.
     */
    private static final char END = '\0';

    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\r\n])\"?[,;\t ]*(?=[\r\n])");
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*<(\\?xml|!doctype|html|table)");

    private final String name;
    private final TextDecoder text;
    private final Consumer<String> notes;
    private final StrayQuotes quotes;
    private final long bytes;
    private final char delimiter;
    private final RowCollector cells = new RowCollector();
    private final Iterator<TextRow> rows;
    private @Nullable TextRow ahead;
    private boolean broken;
    private long unendedLine;
    private long position;
    private long handedForRow;

    CsvSource(String name, TextDecoder text, @Nullable Character stated, long bytes, Consumer<String> notes)
            throws IOException {
        this.name = name;
        this.notes = notes;
        this.text = text;
        this.bytes = bytes;
        CharBuffer buffer = CharBuffer.allocate(START);
        boolean more = true;
        while (more && buffer.hasRemaining()) {
            more = text.read(buffer) >= 0;
        }
        String start = buffer.flip().toString().replaceFirst("^\uFEFF+", "");
        if (MARKUP.matcher(start).lookingAt()) {
            throw FileFault.unreadable(name, "is HTML or XML; open it in a spreadsheet and save it as .xlsx or CSV");
        }
        Matcher declaration = DECLARATION.matcher(start);
        Character given = stated;
        if (declaration.lookingAt()) {
            given = stated == null ? Character.valueOf(declaration.group(1).charAt(0)) : stated;
            start = start.substring(declaration.end());
        }
        int lastBreak = Math.max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
        delimiter = given != null ? given : Delimiters.find(more ? start.substring(0, lastBreak + 1) : start);
        // This takes a slower parser, so only files that need it get it.
        boolean padded = start.contains(delimiter + " ") || start.contains(" \"") || start.contains("\" ");
        quotes = new StrayQuotes(new TerminatedText(start), delimiter, padded, LONGEST_ROW);
        rows = CsvReader.builder()
                .fieldSeparator(delimiter)
                .commentCharacter(delimiter == '#' ? ';' : '#')
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(padded)
                .maxBufferSize(2 * LONGEST_ROW)
                .build(cells, new RowLengthLimit())
                .iterator();
        ahead = parse();
    }

    @Override
    public @Nullable TextRow read() {
        TextRow row = ahead;
        if (row == null || isEnd(row)) {
            return null;
        }
        ahead = parse();
        if (!broken && ahead != null && isEnd(ahead)) {
            unendedLine = row.line();
        }
        return row;
    }

    private static boolean isEnd(TextRow row) {
        return row.cells().size() == 1 && row.cells().get(0).equals(String.valueOf(END));
    }

    private @Nullable TextRow parse() {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (UncheckedIOException e) {
            throw FileFault.unreadable(name, Objects.requireNonNull(e.getCause()));
        } catch (CsvParseException e) {
            if (e.getCause() instanceof FileFault cause) {
                throw cause;
            }
            throw cells.unclosed();
        }
    }

    @Override
    public NumberConvention.Habit habit() {
        return delimiter == ',' ? NumberConvention.Habit.POINTS : NumberConvention.Habit.UNKNOWN;
    }

    @Override
    public long unendedLine() {
        return unendedLine;
    }

    @Override
    public double shareRead() {
        return bytes > 0 ? position * text.bytesPerCharacter() / bytes : 0;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** The start that was read ahead, the rest of the text, a line break, and {@link #END}. */
    private final class TerminatedText extends Reader {
        private CharBuffer pending;
        private boolean ended;

        TerminatedText(String start) {
            pending = CharBuffer.wrap(start);
        }

        @Override
        public int read(char[] into, int from, int length) throws IOException {
            int count = Math.min(length, pending.remaining());
            pending.get(into, from, count);
            if (ended) {
                return count > 0 ? count : -1;
            }
            count = count > 0 ? count : text.read(into, from, length);
            if (count < 0) {
                ended = true;
                pending = CharBuffer.wrap("\n" + END);
                return read(into, from, length);
            }
            broken = into[from + count - 1] == '\n' || into[from + count - 1] == '\r';
            return count;
        }

        @Override
        public void close() {}
    }

    /** Stops an endless row before the parser does, whose complaint could not be told from its others by type. */
    private final class RowLengthLimit extends Reader {
        @Override
        public int read(char[] into, int from, int length) throws IOException {
            if (handedForRow > LONGEST_ROW + PORTION) {
                throw cells.tooLong();
            }
            int count = quotes.read(into, from, Math.min(length, PORTION));
            handedForRow += count;
            return count;
        }

        @Override
        public void close() {}
    }

    /** Gathers one row. */
    private final class RowCollector extends AbstractBaseCsvCallbackHandler<TextRow> {
        private String[] values = new String[16];
        private int size;
        private boolean mended;
        private boolean noted;
        private int usualWidth;

        @Override
        protected void handleBegin(long line) {
            position += size;
            size = 0;
            handedForRow = 0;
            mended = false;
        }

        @Override
        protected void handleField(int index, char[] chars, int from, int length, boolean quoted) {
            size += length + 1;
            if (size > LONGEST_ROW) {
                throw tooLong();
            }
            if (length > 1 && (chars[from + length - 1] == END || chars[from + length - 2] == END)) {
                throw unclosed();
            }
            if (index == values.length) {
                values = Arrays.copyOf(values, 2 * index);
            }
            values[index] = new String(chars, from, length);
            if (quotes.found() && values[index].indexOf(StrayQuotes.STAND_IN) >= 0) {
                values[index] = values[index].replace(StrayQuotes.STAND_IN, '"');
                mended = true;
            }
        }

        @Override
        protected TextRow buildRecord() {
            if (mended) {
                acceptMended();
            }
            usualWidth = getFieldCount() > 1 ? getFieldCount() : usualWidth;
            return new TextRow(getStartingLineNumber(), Arrays.asList(Arrays.copyOf(values, getFieldCount())));
        }

        /** Where a cell with stray quotes ends is a guess, which the width of the row above must bear out. */
        private void acceptMended() {
            if (usualWidth > 0 && getFieldCount() > 1 && getFieldCount() != usualWidth) {
                throw fault("a quoted cell is not closed properly; write a quote inside it as two quotes");
            }
            if (!noted) {
                noted = true;
                notes.accept(name + ", line " + getStartingLineNumber()
                        + ": a cell has quotes inside it that are not doubled; here and below they are read as text");
            }
        }

        FileFault unclosed() {
            return fault("a quoted cell is not closed properly");
        }

        FileFault tooLong() {
            return fault("the row is longer than a million characters; is a quote left open?");
        }

        private FileFault fault(String what) {
            return FileFault.atLine(name, getStartingLineNumber(), what);
        }
    }
}
