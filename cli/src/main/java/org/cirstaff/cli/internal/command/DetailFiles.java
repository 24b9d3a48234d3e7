package org.cirstaff.cli.internal.command;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cirstaff.cli.internal.Streams;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.output.Destination;
import org.cirstaff.cli.internal.output.Format;

/** The files of a run's details. All are opened before any work, and none is replaced until all are written. */
final class DetailFiles implements Closeable {
    private record Entry(String flag, Destination destination, Format format, Detail detail) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Flags flags;
    private final Streams streams;
    private final BatchRun run;

    DetailFiles(Flags flags, Streams streams, BatchRun run) {
        this.flags = flags;
        this.streams = streams;
        this.run = run;
    }

    /** Opens the file that a flag names. */
    void add(String flag, Detail detail) {
        String file = Objects.requireNonNull(flags.text(flag));
        List<Entry> earlier = List.copyOf(entries);
        Destination destination = Destination.open(file, streams);
        entries.add(new Entry(flag, destination, format(file), detail));
        if (flags.has("--output") && destination.collidesWith(run.destination)) {
            throw new UsageException(flag + " and -o both write to " + file);
        }
        for (Entry other : earlier) {
            if (destination.collidesWith(other.destination())) {
                throw new UsageException(flag + " and " + other.flag() + " both write to " + file);
            }
        }
    }

    void write() throws IOException {
        for (Entry entry : entries) {
            entry.destination().write(out -> entry.detail().write(entry.format(), out));
        }
    }

    void commit() throws IOException {
        for (Entry entry : entries) {
            entry.destination().commit();
        }
    }

    @Override
    public void close() throws IOException {
        for (Entry entry : entries) {
            entry.destination().close();
        }
    }

    private Format format(String file) {
        if (flags.has("--format")) {
            return run.format;
        } else if (Destination.isStandardOutput(file) && streams.outIsTerminal()) {
            return Format.TEXT;
        }
        return file.toLowerCase(Locale.ROOT).endsWith(".json") ? Format.JSON : Format.CSV;
    }
}
