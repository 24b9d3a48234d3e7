package org.cirstaff.cli.internal.command.shared;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.io.UsageException;
import org.cirstaff.io.output.Destination;
import org.jspecify.annotations.Nullable;

/** Opens and closes all outputs of a run, and refuses one that would spoil another or replace an input. */
public final class Outputs implements Closeable {
    public static final String MAIN = "-o";

    private final Flags flags;
    private final Terminal terminal;
    private final Map<String, String> writers = new HashMap<>();
    private final List<Destination> opened = new ArrayList<>();

    public Outputs(Flags flags, Terminal terminal) {
        this.flags = flags;
        this.terminal = terminal;
    }

    /** The file that a flag names, or null without the flag. */
    @Nullable
    public Destination open(String flag) {
        String file = flags.text(flag);
        return file == null ? null : open(flag, file);
    }

    public Destination open(String flag, String file) {
        protect(flags.parsed().matchedPositionalValue(0, ""), flag, file);
        protect(flags.text("--model"), flag, file);
        if (!flag.equals(MAIN)) {
            // The table itself carries all of its input's columns, so it may take the input's place.
            protect(flags.text("--input"), flag, file);
        }
        String other = writers.putIfAbsent(Destination.place(file), flag);
        if (other != null) {
            throw new UsageException(
                    flags.has(other)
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
