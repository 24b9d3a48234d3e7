package org.cirstaff.cli.internal.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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
 * <p>The calling thread reads and writes; workers parse, compute and encode a chunk at a time. A bounded window of
 * chunks keeps memory constant. Their size never shows in the output.
 */
public final class RowPipeline {
    private static final int CHUNKS_PER_THREAD = 32;

    /** The most rows in flight, which bounds memory. */
    private static final int WINDOW_ROWS = 1 << 17;

    private static final long SHORTEST_PAUSE_NANOS = 100_000_000;
    private static final long LONGEST_PAUSE_NANOS = 2_000_000_000;

    private final Scenarios scenarios;
    private final OutputLayout sheet;
    private final TableFormat format;
    private final Notes notes;
    private RowTally tally = RowTally.NONE;

    private record Chunk(TableWriter.EncodedRows block, RowTally tally, long inputDigest, long nanos) {}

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
        List<AnswerRow> answers = answer(scenarios.preview());
        tally = tally(answers);
        if (tally.failed() == tally.rows()) {
            RuntimeException first = answers.get(0).failure;
            if (first != null) {
                throw first;
            }
        }
        format.write(sheet.columns(), cells(answers), out);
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
        TableWriter writer =
                tally.rows() == 0 ? format.open(sheet.columns(), out) : format.resume(sheet.columns(), out);
        long started = System.nanoTime();
        long due = started + SHORTEST_PAUSE_NANOS;
        int window = threads * CHUNKS_PER_THREAD;
        ChunkSize size = new ChunkSize(threads);
        long inFlight = 0;
        Deque<Future<Chunk>> pending = new ArrayDeque<>();
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            while (true) {
                while (pending.size() < window && inFlight < WINDOW_ROWS) {
                    List<Scenario> next = take(size.next());
                    if (next.isEmpty()) {
                        break;
                    }
                    inFlight += next.size();
                    long digest = scenarios.digest();
                    pending.add(workers.submit(() -> work(next, digest, writer)));
                }
                if (pending.isEmpty()) {
                    break;
                }
                Chunk chunk = await(pending.remove());
                chunk.block.write();
                tally = tally.plus(chunk.tally);
                if (System.nanoTime() - due >= 0 || !endsBy(pending.peek(), due)) {
                    out.flush();
                    if (journal != null) {
                        journal.save(new ResumePoint(tally, chunk.inputDigest), notes.all());
                    }
                    long now = System.nanoTime();
                    due = now + Math.min(SHORTEST_PAUSE_NANOS + (now - started) / 100, LONGEST_PAUSE_NANOS);
                }
                progress.expect((long) scenarios.expectedCount());
                progress.advance(chunk.tally.rows());
                inFlight -= chunk.tally.rows();
                size.observe(chunk.tally.rows(), chunk.nanos);
            }
        } finally {
            workers.shutdownNow();
        }
        writer.finish();
    }

    private List<Scenario> take(int size) {
        List<Scenario> taken = new ArrayList<>(size);
        for (Scenario next; taken.size() < size && (next = scenarios.next()) != null; ) {
            taken.add(next);
        }
        return taken;
    }

    private Chunk work(List<Scenario> chunk, long inputDigest, TableWriter writer) throws IOException {
        long start = System.nanoTime();
        List<AnswerRow> answers = answer(chunk);
        return new Chunk(writer.prepare(cells(answers)), tally(answers), inputDigest, System.nanoTime() - start);
    }

    private List<AnswerRow> answer(List<Scenario> chunk) {
        List<AnswerRow> answers = new ArrayList<>(chunk.size());
        for (Scenario scenario : chunk) {
            answers.add(sheet.answer(scenario));
        }
        return answers;
    }

    private static RowTally tally(List<AnswerRow> answers) {
        RowTally tally = RowTally.NONE;
        for (AnswerRow answer : answers) {
            tally = tally.plus(answer.failure == null ? new RowTally(1, 0, "") : new RowTally(1, 1, answer.reason));
        }
        return tally;
    }

    private static List<String[]> cells(List<AnswerRow> answers) {
        List<String[]> rows = new ArrayList<>(answers.size());
        for (AnswerRow answer : answers) {
            rows.add(answer.cells);
        }
        return rows;
    }

    private static boolean endsBy(@Nullable Future<Chunk> chunk, long deadline) {
        try {
            if (chunk != null) {
                chunk.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException e) {
            return false;
        }
    }

    private static Chunk await(Future<Chunk> chunk) throws IOException {
        try {
            return chunk.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
