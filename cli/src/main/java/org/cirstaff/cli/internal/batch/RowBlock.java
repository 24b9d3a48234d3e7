package org.cirstaff.cli.internal.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.io.output.RowTally;
import org.cirstaff.io.output.TableWriter;
import org.jspecify.annotations.Nullable;

/** Neighbouring rows, which are read and encoded together. Any threads may answer them, in any order. */
final class RowBlock {
    /** Enough that handing a block from thread to thread costs nothing beside its rows. */
    static final int ROWS = 1024;

    /** The rows before {@code end} that were not yet written. */
    record Encoded(TableWriter.EncodedRows rows, RowTally tally, int end) {}

    /** The place of the first row among those of this run. */
    final long first;

    /** The length of the table, as estimated when this block was read. */
    final long expectedRows;

    private final List<Scenario> scenarios = new ArrayList<>(ROWS);
    private final long[] digests = new long[ROWS];
    private final AtomicReferenceArray<@Nullable AnswerRow> answers = new AtomicReferenceArray<>(ROWS);
    private final AtomicInteger answered = new AtomicInteger();
    private final AtomicLong nanos = new AtomicLong();

    /** Reads the next rows; none at the end of the input. */
    RowBlock(Scenarios source, long first) {
        this.first = first;
        for (Scenario next; scenarios.size() < ROWS && (next = source.next()) != null; ) {
            digests[scenarios.size()] = source.digest();
            scenarios.add(next);
        }
        expectedRows = (long) source.expectedCount();
    }

    int size() {
        return scenarios.size();
    }

    Scenario scenario(int row) {
        return scenarios.get(row);
    }

    /** The input's digest when this row had been read. */
    long digest(int row) {
        return digests[row];
    }

    /** The time that the answers so far took. */
    long nanos() {
        return nanos.get();
    }

    /** Keeps an answer. True for the one call that completes the block. */
    boolean put(int row, AnswerRow answer, long took) {
        answers.set(row, answer);
        nanos.addAndGet(took);
        return answered.incrementAndGet() == size();
    }

    /** Encodes the answers from this row up to the first that is missing; null if there are none. */
    @Nullable
    Encoded encode(int from, TableWriter writer) throws IOException {
        List<AnswerRow> ready = new ArrayList<>(size() - from);
        for (int row = from; row < size() && answers.get(row) != null; row++) {
            ready.add(Objects.requireNonNull(answers.get(row)));
        }
        return ready.isEmpty()
                ? null
                : new Encoded(writer.prepare(AnswerRow.cells(ready)), AnswerRow.tally(ready), from + ready.size());
    }
}
