package org.cirstaff.cli.internal.command.simulate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Outputs;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.TableFormat;

/** The files of a run's details. All are opened before any work, and none is replaced until all are written. */
final class DetailFiles {
    private record Entry(Destination destination, TableFormat format, Detail detail) {}

    private final List<Entry> entries = new ArrayList<>();
    private final Arguments flags;
    private final Terminal terminal;
    private final BatchRun run;

    DetailFiles(Arguments flags, Terminal terminal, BatchRun run) {
        this.flags = flags;
        this.terminal = terminal;
        this.run = run;
        if (!flags.has(Outputs.MAIN)) {
            run.outputs.releaseStandardOutput();
        }
    }

    /** Opens the file that a flag names. */
    void add(String flag, Detail detail) {
        String file = Objects.requireNonNull(flags.text(flag));
        entries.add(new Entry(run.outputs.open(flag, file), format(file), detail));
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

    private TableFormat format(String file) {
        if (flags.has("--format")) {
            return run.format;
        } else if (Destination.isStandardOutput(file) && terminal.outIsTerminal()) {
            return TableFormat.TEXT;
        }
        return file.toLowerCase(Locale.ROOT).endsWith(".json") ? TableFormat.JSON : TableFormat.CSV;
    }
}
