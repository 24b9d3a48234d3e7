package org.cirstaff.cli.internal.command.shared;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.batch.Job;
import org.cirstaff.cli.internal.batch.Journal;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.batch.Pipeline;
import org.cirstaff.cli.internal.batch.Progress;
import org.cirstaff.cli.internal.batch.Sheet;
import org.cirstaff.cli.internal.batch.Tally;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.cli.internal.input.Sweep;
import org.cirstaff.io.internal.table.RowSource;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.PendingFile;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.solver.Acceleration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What the commands that print a table share: their common flags, and the way from scenarios to an exit code. */
public final class BatchRun implements Closeable {
    /** A job this long starts on the vector kernels, so that the JIT need not compile the plain ones first. */
    private static final int VECTOR_ROWS = 5000;

    public static final Input<TableFormat> FORMAT = Input.choice(
            "format", "Default: text on a terminal, json for -o NAME.json, else csv.", TableFormat.values());

    public final Engine engine;
    public final Scenarios scenarios;
    public final Destination destination;
    public final Outputs outputs;
    public final TableFormat format;
    public final Notes notes = new Notes();

    private final Flags flags;
    private final Terminal streams;
    private final @Nullable RowSource file;
    private final boolean onTerminal;
    private final boolean single;

    /** Reads the flags and the start of the input, and opens the output. */
    public BatchRun(Flags flags, Terminal streams, List<Input<?>> inputs, List<Sweep> sweeps) throws IOException {
        this(flags, streams, inputs, sweeps, null);
    }

    /** As above, with rows that stand in for a missing {@code --input}. */
    public BatchRun(
            Flags flags, Terminal streams, List<Input<?>> inputs, List<Sweep> sweeps, @Nullable RowSource otherwise)
            throws IOException {
        this.flags = flags;
        this.streams = streams;
        outputs = new Outputs(flags, streams);
        String output = Objects.requireNonNullElse(flags.text("--output"), "-");
        onTerminal = Destination.isStandardOutput(output) && streams.outIsTerminal();
        TableFormat forFiles = output.toLowerCase(Locale.ROOT).endsWith(".json") ? TableFormat.JSON : TableFormat.CSV;
        format = flags.get(FORMAT, onTerminal ? TableFormat.TEXT : forFiles);
        engine = Engine.start(flags);
        String input = flags.text("--input");
        file = input == null ? otherwise : RowSource.open(input, streams.in(), FileFlags.read(flags), notes::add);
        try {
            scenarios = new Scenarios(inputs, sweeps, file, notes::add);
            destination = outputs.open(Outputs.MAIN, output);
        } catch (RuntimeException e) {
            if (file != null) {
                file.close();
            }
            throw e;
        }
        single =
                file == null && firstList(sweeps) == null && scenarios.preview().size() < Scenarios.PREVIEW;
    }

    /** Declares the inputs, and the flags of every such command. */
    public static void declare(CommandSpec spec, List<Input<?>> inputs, boolean takesMany) {
        Flags.declare(spec, inputs);
        if (takesMany) {
            Flags.declareText(spec, "FILE", "CSV or xlsx file with inputs as columns; - is standard input.", "--input");
            FileFlags.declare(spec);
            spec.usageMessage()
                    .footer(
                            "",
                            "Each input is a flag or a column of --input, not both. A flag takes a value, a list",
                            "(0.5,1,2) or a range (START:END:STEP, end included). Lists and rows are crossed.");
        }
        Flags.declareText(spec, "FILE", "Write the table to a file.", "-o", "--output");
        Flags.declare(spec, List.of(FORMAT));
        Flags.declare(spec, Engine.FLAGS);
    }

    /** The first flag that makes several scenarios, or null. Several methods are still one scenario. */
    public static @Nullable Sweep firstList(List<Sweep> sweeps) {
        for (Sweep sweep : sweeps) {
            if (sweep.size() > 1 && !sweep.input().name().equals(ModelInputs.METHOD.name())) {
                return sweep;
            }
        }
        return null;
    }

    /** Runs the job with the inputs repeated in each row, and returns the exit code. */
    public int run(Job job) throws IOException {
        return run(job, scenarios, true);
    }

    /** Runs the job on the given rows, with or without their inputs. */
    public int run(Job job, Scenarios rows, boolean echo) throws IOException {
        if (rows.preview().size() >= Scenarios.PREVIEW) {
            Acceleration.expectLargeJob();
            if (!flags.has("--kernels")
                    && rows.expectedCount() >= VECTOR_ROWS
                    && Acceleration.vectorStatus().available()) {
                Acceleration.setVector(Acceleration.Mode.ON);
            }
        }
        Precision precision = format == TableFormat.TEXT ? Precision.beside(engine.tolerance()) : Precision.FULL;
        Pipeline pipeline = new Pipeline(rows, new Sheet(rows.layout(), echo, job, precision), format);
        Journal journal = journal(rows);
        if (single) {
            destination.write(pipeline::runSingle);
        } else {
            Progress progress = new Progress(streams, System::nanoTime);
            destination.write(out ->
                    pipeline.runBatch(onTerminal ? progress.around(out) : out, engine.threads(), progress, journal));
        }
        return finish(pipeline.tally());
    }

    /** Null if the run keeps no checkpoint. With {@code --resume}, the finished rows have been passed over. */
    private @Nullable Journal journal(Scenarios rows) throws IOException {
        PendingFile draft = destination.draft();
        boolean resume = flags.has(Resumption.FLAG);
        if (!Resumption.applies(flags, destination, format) || draft == null || (single && !resume)) {
            return null;
        }
        Journal journal = new Journal(draft, Resumption.settings(flags, format), notes);
        long finished = resume ? journal.resume(rows) : 0;
        if (finished > 0) {
            streams.note("note: resuming after row " + finished);
        }
        return journal;
    }

    /** Completes the output, prints the notes, and returns the exit code. */
    public int finish(Tally tally) throws IOException {
        destination.commit();
        notes.print(streams);
        if (tally.failed() == 0) {
            return Exit.DONE;
        }
        streams.note(tally.failed() + " of " + tally.rows() + " rows could not be answered; the first: "
                + (file == null ? "" : file.name() + ", ") + tally.firstReason());
        return Exit.FAILED;
    }

    @Override
    public void close() throws IOException {
        outputs.close();
        if (file != null) {
            file.close();
        }
    }
}
