package org.cirstaff.cli.internal.command.shared;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.batch.OutputLayout;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.batch.RowPipeline;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.io.ScenarioFile;
import org.cirstaff.io.options.ReadOptions;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.Journal;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.RowTally;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.staffing.Staffing;
import org.jspecify.annotations.Nullable;

/** The way from scenarios to a table and an exit code. */
public final class BatchRun implements Closeable {
    /** A job this long starts on the vector kernels, so that the JIT need not compile the plain ones first. */
    private static final int VECTOR_ROWS = 5000;

    public final EngineOptions engine;
    public final Staffing staffing;
    public final Scenarios scenarios;
    public final Destination destination;
    public final Outputs outputs;
    public final TableFormat format;
    public final Notes notes = new Notes();

    private final @Nullable ResumeOptions resumption;
    private final Terminal streams;
    private final @Nullable ScenarioFile file;
    private final boolean single;
    private final boolean hasModel;

    /** Reads the start of the input, and opens the output. */
    public BatchRun(BatchOptions options, Terminal streams) throws IOException {
        this(options, streams, null);
    }

    /** As above, with rows that stand in for a missing {@code --input}. */
    public BatchRun(BatchOptions options, Terminal streams, @Nullable ScenarioFile otherwise) throws IOException {
        this.streams = streams;
        resumption = options.resumption();
        outputs = new Outputs(options.output(), streams);
        format = outputs.format();
        engine = options.engine();
        staffing = engine.start();
        BatchOptions.InputFile input = options.input();
        file = input == null ? otherwise : open(input, ScenarioLayout.columns(options.columns(), options.lists()));
        String model = options.model();
        hasModel = model != null;
        try {
            List<FlagValues> lists = model == null ? options.lists() : ModelFlag.supply(model, options, file, notes);
            scenarios = new Scenarios(options.columns(), lists, file, notes::add);
            RosterFields.note(scenarios.layout(), notes);
            destination = outputs.openTable();
        } catch (RuntimeException e) {
            if (file != null) {
                file.close();
            }
            throw e;
        }
        single = file == null
                && BatchOptions.firstList(options.lists()) == null
                && scenarios.preview().size() < Scenarios.PREVIEW;
    }

    private ScenarioFile open(BatchOptions.InputFile input, List<ScenarioFile.InputColumn> columns) {
        ReadOptions reading = input.reading().withNoteListener(notes::add);
        return input.name().equals("-")
                ? ScenarioFile.open(streams.in(), "standard input", columns, reading)
                : ScenarioFile.open(FileFlags.path(input.name()), columns, reading);
    }

    /** A reader of the scenarios' queues. A model's rates are per hour. */
    public QueueReader queueReader() {
        return new QueueReader(scenarios, notes, hasModel);
    }

    /** The one scenario that a flag needs. */
    public Scenario only(String flag) {
        List<Scenario> first = scenarios.preview();
        if (first.size() != 1) {
            throw new UsageException(flag + " needs exactly one scenario");
        }
        first.get(0).checkShape();
        return first.get(0);
    }

    /** Runs the job with the inputs repeated in each row, and returns the exit code. */
    public int run(RowJob job) throws IOException {
        return run(job, scenarios, true);
    }

    /** Runs the job on the given rows, with or without their inputs. */
    public int run(RowJob job, Scenarios rows, boolean echo) throws IOException {
        format.checkRows(rows.leastCount());
        if (rows.preview().size() >= Scenarios.PREVIEW) {
            Acceleration.expectLargeJob();
            if (engine.vector() == null
                    && rows.expectedCount() >= VECTOR_ROWS
                    && Acceleration.vectorStatus().available()) {
                Acceleration.setVector(Acceleration.Mode.ON);
            }
        }
        Precision precision = job.isSummarised() ? Precision.FULL : engine.precision(format);
        OutputLayout sheet = new OutputLayout(rows.layout(), echo, job, precision);
        RowPipeline pipeline = new RowPipeline(rows, sheet, format, notes);
        Journal journal = journal(rows, sheet.columns());
        if (single) {
            destination.write(pipeline::runSingle);
        } else {
            destination.write(out -> pipeline.runBatch(out, engine.threads(), journal));
        }
        return finish(pipeline.tally());
    }

    /** Null if the run keeps no checkpoint. With {@code --resume}, the finished rows have been passed over. */
    private @Nullable Journal journal(Scenarios rows, List<OutputColumn> columns) throws IOException {
        if (resumption == null || !resumption.applies(destination, format) || (single && !resumption.asked())) {
            return null;
        }
        Journal journal = new Journal(destination, ProgramVersion.number(), resumption.settings(format));
        if (resumption.asked()) {
            journal.resume(
                    format, columns, point -> rows.skip(point.tally().rows()) && rows.digest() == point.inputDigest());
            journal.notes().forEach(notes::add);
        }
        long finished = journal.start().tally().rows();
        if (finished > 0) {
            streams.note("note: resuming after row " + finished);
        }
        return journal;
    }

    /** Completes the output, prints the notes, and returns the exit code. */
    public int finish(RowTally tally) throws IOException {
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
