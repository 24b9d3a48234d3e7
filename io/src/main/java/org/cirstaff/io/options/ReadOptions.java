package org.cirstaff.io.options;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What is known of any table file. Whatever is null is found from the file itself. Each {@code with} method returns a
 * changed copy.
 */
public final class ReadOptions {
    /** Leaves everything to the evidence in the file. */
    public static final ReadOptions DETECT = new ReadOptions();

    /** The mark before a fraction. */
    public enum DecimalMark {
        POINT,
        COMMA
    }

    private @Nullable Charset encoding;
    private @Nullable Character delimiter;
    private @Nullable DecimalMark decimal;
    private @Nullable String sheet;
    private Map<String, String> units = Map.of();
    private Consumer<String> noteListener = note -> {};

    private ReadOptions() {}

    private ReadOptions(ReadOptions other) {
        encoding = other.encoding;
        delimiter = other.delimiter;
        decimal = other.decimal;
        sheet = other.sheet;
        units = other.units;
        noteListener = other.noteListener;
    }

    /** The encoding of text. A byte-order mark overrules it. */
    public ReadOptions withEncoding(@Nullable Charset encoding) {
        ReadOptions copy = new ReadOptions(this);
        copy.encoding = encoding;
        return copy;
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    /** What parts the cells of text: any character but a quote or a line break. */
    public ReadOptions withDelimiter(@Nullable Character delimiter) {
        if (delimiter != null && "\"\r\n".indexOf(delimiter) >= 0) {
            throw new IllegalArgumentException("delimiter must not be a quote or a line break");
        }
        ReadOptions copy = new ReadOptions(this);
        copy.delimiter = delimiter;
        return copy;
    }

    public @Nullable Character delimiter() {
        return delimiter;
    }

    /** The mark before a fraction, which settles 1,234 and 1.234. */
    public ReadOptions withDecimal(@Nullable DecimalMark decimal) {
        ReadOptions copy = new ReadOptions(this);
        copy.decimal = decimal;
        return copy;
    }

    public @Nullable DecimalMark decimal() {
        return decimal;
    }

    /** A workbook's sheet, by name or by number from 1. */
    public ReadOptions withSheet(@Nullable String sheet) {
        ReadOptions copy = new ReadOptions(this);
        copy.sheet = sheet;
        return copy;
    }

    public @Nullable String sheet() {
        return sheet;
    }

    /**
     * The unit of a column's bare numbers, such as {@code s} for {@code aht}, {@code /h} for {@code calls} or {@code %}
     * for {@code shrinkage}, where its heading gives none.
     */
    public ReadOptions withUnit(String column, String unit) {
        Map<String, String> more = new LinkedHashMap<>(units);
        more.put(column, unit);
        ReadOptions copy = new ReadOptions(this);
        copy.units = Collections.unmodifiableMap(more);
        return copy;
    }

    /** The units given, by column. */
    public Map<String, String> units() {
        return units;
    }

    /** Told of each thing assumed or skipped as it happens, and so also before a failure that it may explain. */
    public ReadOptions withNoteListener(Consumer<String> noteListener) {
        ReadOptions copy = new ReadOptions(this);
        copy.noteListener = noteListener;
        return copy;
    }

    public Consumer<String> noteListener() {
        return noteListener;
    }
}
