package org.cirstaff.cli.internal.batch;

/**
 * How many rows to give a worker at a time. It starts at one, so that a few slow rows reach every core, and grows to
 * about 30 ms of work. Neighbouring rows usually share a curve; in chunks that long, workers are on different curves
 * and do not wait for each other's.
 */
final class ChunkSize {
    private static final double TARGET_NANOS = 30e6;
    private static final int LARGEST = 512;

    /** The weight that the running averages keep at each chunk. A row that solves a curve must not reset them. */
    private static final double MEMORY = 0.95;

    private final int threads;
    private double rows;
    private double nanos;
    private long done;

    ChunkSize(int threads) {
        this.threads = threads;
    }

    void observe(long chunkRows, long chunkNanos) {
        rows = MEMORY * rows + (double) chunkRows;
        nanos = MEMORY * nanos + (double) chunkNanos;
        done += chunkRows;
    }

    /** Never more than a small part of each thread's work so far, so that the last chunks end together. */
    int next() {
        double affordable = TARGET_NANOS * rows / Math.max(1, nanos);
        return (int) Math.max(1, Math.min(Math.min(affordable, LARGEST), done / (8.0 * threads)));
    }
}
