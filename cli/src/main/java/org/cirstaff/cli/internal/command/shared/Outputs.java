package org.cirstaff.cli.internal.command.shared;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.TableFormat;
import org.jspecify.annotations.Nullable;

/** Opens and closes all outputs of a run, and refuses one that would spoil another or replace an input. */
public final class Outputs implements Closeable {
    public static final String MAIN = "-o";

    private final OutputOptions options;
    private final Terminal terminal;
    private final Map<String, String> writers = new HashMap<>();
    private final List<Destination> opened = new ArrayList<>();

    public Outputs(OutputOptions options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
    }

    /** Opens the place of the table: the file of {@code -o}, or else standard output. */
    public Destination openTable() {
        return open(MAIN, tableFile());
    }

    /** The format of the table. */
    public TableFormat format() {
        return format(tableFile());
    }

    /** The format that was asked for, or else the one that suits this file. */
    public TableFormat format(String file) {
        if (options.format() == TableFormat.XLSX && isTerminal(file)) {
            throw new UsageException("a workbook cannot be shown on a terminal; give -o NAME.xlsx");
        } else if (options.format() != null) {
            return options.format();
        } else if (isTerminal(file)) {
            return TableFormat.TEXT;
        }
        return isWorkbook(file)
                ? TableFormat.XLSX
                : file.toLowerCase(Locale.ROOT).endsWith(".json") ? TableFormat.JSON : TableFormat.CSV;
    }

    public static boolean isWorkbook(String file) {
        return file.toLowerCase(Locale.ROOT).endsWith(".xlsx");
    }

    private boolean isTerminal(String file) {
        return Destination.isStandardOutput(file) && terminal.outIsTerminal();
    }

    private String tableFile() {
        return Objects.requireNonNullElse(options.file(), "-");
    }

    /** Null if the flag named no file. */
    public @Nullable Destination openIfNamed(String flag, @Nullable String file) {
        return file == null ? null : open(flag, file);
    }

    public Destination open(String flag, String file) {
        for (String source : options.sources()) {
            protect(source, flag, file);
        }
        if (!flag.equals(MAIN)) {
            protect(options.scenarioFile(), flag, file);
        }
        String other = writers.putIfAbsent(Destination.place(file), flag);
        if (other != null) {
            throw new UsageException(
                    options.file() != null || !other.equals(MAIN)
                            ? flag + " and " + other + " both write to " + file
                            : flag + " " + file + " is also where the table goes; change it or -o");
        }
        Destination destination = Destination.open(file, terminal.out());
        opened.add(destination);
        return destination;
    }

    public boolean takesStandardOutput() {
        return writers.containsKey(Destination.place("-"));
    }

    /** For a run that will print no table after all. */
    public void releaseStandardOutput() {
        writers.remove(Destination.place("-"));
    }

    /** Gives every file its final name. Call it once all are written, so that a failure replaces none. */
    public void commit() throws IOException {
        for (Destination destination : opened) {
            destination.commit();
        }
    }

    @Override
    public void close() throws IOException {
        for (Destination destination : opened) {
            destination.close();
        }
    }

    private static void protect(@Nullable String input, String flag, String output) {
        try {
            if (input != null
                    && !Destination.isStandardOutput(output)
                    && Files.isRegularFile(Path.of(output))
                    && Files.isSameFile(Path.of(output), Path.of(input))) {
                throw new UsageException(flag + " " + output + " would replace the input; choose another name");
            }
        } catch (IOException unreadable) {
            // Reading the input reports this.
        }
    }
}
