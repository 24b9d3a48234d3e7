package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.command.shared.Outputs;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.IntervalText;
import org.jspecify.annotations.Nullable;

/** The outputs of one plan or back-test. They are opened before the work, and replaced only once both are written. */
final class PlanRun implements Closeable {
    final Notes notes = new Notes();
    final TableFormat format;
    final Precision precision;

    private final Terminal terminal;
    private final Outputs outputs;
    private final Destination table;
    private final @Nullable Destination report;

    PlanRun(PlanOptions options, Terminal terminal) throws IOException {
        this(options.engine(), options.output(), options.report(), terminal);
        options.remarks().forEach(notes::add);
    }

    PlanRun(EngineOptions engine, OutputOptions output, @Nullable String page, Terminal terminal) throws IOException {
        this.terminal = terminal;
        engine.start();
        outputs = new Outputs(output, terminal);
        format = outputs.format();
        precision = engine.precision(format);
        try {
            table = outputs.openTable();
            report = outputs.openIfNamed(PlanOptions.REPORT, page);
        } catch (RuntimeException e) {
            outputs.close();
            throw e;
        }
    }

    int finish(Destination.Content rows, Supplier<String> page) throws IOException {
        if (report != null) {
            byte[] html = page.get().getBytes(UTF_8);
            report.write(out -> out.write(html));
        }
        return finish(rows);
    }

    /** What writes a table of intervals as text. */
    interface TextView {
        void write(IntervalText text, OutputStream out) throws IOException;
    }

    /** The table in this run's format. Text rounds for itself, so the cells have {@link Precision#FULL}. */
    Destination.Content table(List<OutputColumn> columns, List<String[]> rows, TextView view) {
        return format == TableFormat.TEXT
                ? out -> view.write(new IntervalText(columns, rows), out)
                : out -> format.write(columns, rows, out);
    }

    /** For a command that has no page. */
    int finish(Destination.Content rows) throws IOException {
        table.write(rows);
        outputs.commit();
        notes.print(terminal);
        return Exit.DONE;
    }

    @Override
    public void close() throws IOException {
        outputs.close();
    }
}
