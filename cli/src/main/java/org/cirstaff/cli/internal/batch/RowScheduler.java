package org.cirstaff.cli.internal.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.io.output.TableWriter;

/**
 * The threads of a table: one reads, and the others answer and encode.
 *
 * <p>While rows only read curves that are solved, a worker answers a block straight through. Otherwise the rows of the
 * whole window are sorted by curve, and a worker stays with one curve. So workers do not wait for each other's solves,
 * and a curve is solved once a window however small the cache. None of this shows in the output.
 */
final class RowScheduler implements AutoCloseable {
    /** A block that takes longer than this, 50 µs a row, has had to solve. */
    private static final long QUICK_BLOCK_NANOS = 50_000L * RowBlock.ROWS;

    private final Function<Scenario, AnswerRow> job;
    private final TableWriter writer;
    private final RowWindow window;
    private final CurveLanes lanes = new CurveLanes();
    private final List<Thread> threads = new ArrayList<>();

    RowScheduler(Function<Scenario, AnswerRow> job, TableWriter writer, RowWindow window) {
        this.job = job;
        this.writer = writer;
        this.window = window;
    }

    void start(Scenarios scenarios, int workers) {
        for (int i = 0; i < workers; i++) {
            start("cirstaff-worker", this::work);
        }
        start("cirstaff-reader", () -> read(scenarios));
    }

    private interface Loop {
        void run() throws IOException, InterruptedException;
    }

    private void start(String name, Loop loop) {
        Thread thread = new Thread(
                () -> {
                    try {
                        loop.run();
                    } catch (IOException | InterruptedException | RuntimeException | Error e) {
                        window.fail(e);
                    }
                },
                name);
        // A reader may be stuck on a pipe, and must not keep the process alive.
        thread.setDaemon(true);
        threads.add(thread);
        thread.start();
    }

    private void read(Scenarios scenarios) throws InterruptedException {
        lanes.expect();
        for (long first = 0; ; first += RowBlock.ROWS) {
            if (!window.hasRoom()) {
                lanes.arrived();
                window.awaitRoom();
                lanes.expect();
            }
            RowBlock block = new RowBlock(scenarios, first);
            if (block.size() == 0) {
                lanes.arrived();
                window.end();
                return;
            }
            window.add(block);
            lanes.add(block);
        }
    }

    private void work() throws IOException, InterruptedException {
        while (!Thread.currentThread().isInterrupted()) {
            CurveLanes.Assignment next = lanes.take();
            if (next.block() != null) {
                open(next.block());
                lanes.arrived();
            } else {
                follow(Objects.requireNonNull(next.lane()));
            }
        }
    }

    private void open(RowBlock block) throws IOException {
        int row = 0;
        if (window.isQuick()) {
            while (row < block.size() && block.nanos() <= QUICK_BLOCK_NANOS) {
                answer(block, row++);
            }
            if (row == block.size()) {
                return;
            }
            window.observe(block, false);
        }
        lanes.sort(block, row);
    }

    private void follow(CurveLane lane) throws IOException {
        for (CurveLane.WaitingRow row; (row = lane.rows.poll()) != null; ) {
            lane.observe(answer(row.block(), row.index()));
            if (lane.hasIndependentRows() || Thread.currentThread().isInterrupted()) {
                break;
            }
        }
        lanes.leave(lane);
    }

    /** Returns the time that the row took. Whoever completes a block encodes it. */
    private long answer(RowBlock block, int row) throws IOException {
        long start = System.nanoTime();
        AnswerRow answer = job.apply(block.scenario(row));
        long took = System.nanoTime() - start;
        if (block.put(row, answer, took)) {
            window.observe(block, block.nanos() <= QUICK_BLOCK_NANOS);
            window.complete(block, Objects.requireNonNull(block.encode(0, writer)));
        }
        return took;
    }

    @Override
    public void close() {
        threads.forEach(Thread::interrupt);
    }
}
