package org.cirstaff.cli.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.io.InputException;
import org.cirstaff.io.output.Journal;
import org.cirstaff.io.output.ResumePoint;
import org.cirstaff.io.output.RowTally;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.io.output.TableWriter;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Answers scenarios and writes the rows in input order, for one run.
 *
 * <p>The calling thread only writes what the threads of a {@link RowScheduler} have read, answered and encoded.
 */
public final class RowPipeline {
    private static final long SHORTEST_PAUSE_NANOS = 100_000_000;
    private static final long LONGEST_PAUSE_NANOS = 2_000_000_000;

    private final Scenarios scenarios;
    private final OutputLayout sheet;
    private final TableFormat format;
    private final Notes notes;
    private RowTally tally = RowTally.NONE;

    public RowPipeline(Scenarios scenarios, OutputLayout sheet, TableFormat format, Notes notes) {
        this.notes = notes;
        this.scenarios = scenarios;
        this.sheet = sheet;
        this.format = format;
    }

    /** The rows written so far. */
    public RowTally tally() {
        return tally;
    }

    /**
     * Answers a single question, of a row or a few, on this thread. If no row has an answer, there is no table worth
     * printing: the first failure is thrown and nothing is written.
     */
    public void runSingle(OutputStream out) throws IOException {
        List<AnswerRow> answers = new ArrayList<>();
        for (Scenario scenario : scenarios.preview()) {
            answers.add(sheet.answer(scenario));
        }
        tally = AnswerRow.tally(answers);
        if (tally.failed() == tally.rows()) {
            RuntimeException first = answers.get(0).failure;
            if (first != null) {
                throw first;
            }
        }
        TableWriter writer = sheet.open(format, out);
        writer.prepare(AnswerRow.cells(answers)).write();
        writer.finish();
    }

    /** Answers any number of scenarios, from where the journal stands if there is one. */
    public void runBatch(OutputStream out, int threads, @Nullable Journal journal) throws IOException {
        if (journal != null) {
            journal.begin();
            tally = journal.start().tally();
        }
        try (Progress.Stage progress = Progress.stage("answering rows", (long) scenarios.expectedCount())) {
            progress.advance(tally.rows());
            // More workers than cores would gain nothing, and would starve the JIT of the time to compile their code.
            stream(out, Math.min(threads, Runtime.getRuntime().availableProcessors()), progress, journal);
        } catch (InputException | UsageException brokenInput) {
            if (journal != null) {
                journal.discard();
            }
            throw brokenInput;
        }
    }

    /** Flushes by the clock, so that slow rows too are soon saved, and a closed pipe is soon noticed. */
    private void stream(OutputStream out, int threads, Progress.Stage progress, @Nullable Journal journal)
            throws IOException {
        TableWriter writer = tally.rows() == 0 ? sheet.open(format, out) : format.resume(sheet.columns(), out);
        long started = System.nanoTime();
        long due = started + SHORTEST_PAUSE_NANOS;
        RowWindow window = new RowWindow(threads, sheet.columns().size());
        try (RowScheduler scheduler = new RowScheduler(sheet::answer, writer, window)) {
            scheduler.start(scenarios, threads);
            ResumePoint unsaved = null;
            for (int written = 0; !window.isFinished(); ) {
                RowBlock block = window.awaitFirst(due);
                RowBlock.Encoded ready = block == null ? null : window.encoded(block);
                if (block != null && (ready == null || written > 0)) {
                    ready = block.encode(written, writer);
                }
                if (block != null && ready != null) {
                    ready.rows().write();
                    tally = tally.plus(ready.tally());
                    unsaved = new ResumePoint(tally, block.digest(ready.end() - 1));
                    written = ready.end() % block.size();
                    if (written == 0) {
                        window.removeFirst();
                    }
                    progress.expect(block.expectedRows);
                    progress.advance(ready.tally().rows());
                }
                if (System.nanoTime() - due >= 0) {
                    if (unsaved != null) {
                        out.flush();
                        if (journal != null) {
                            journal.save(unsaved, notes.all());
                        }
                        unsaved = null;
                    }
                    long now = System.nanoTime();
                    due = now + Math.min(SHORTEST_PAUSE_NANOS + (now - started) / 100, LONGEST_PAUSE_NANOS);
                }
            }
        }
        writer.finish();
    }
}
