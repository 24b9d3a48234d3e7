package org.cirstaff.cli.internal.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The blocks that are read and not yet written, in order. Their number bounds the memory. Safe on any thread. */
final class RowWindow {
    /** About 25 MB a worker, at the 50 bytes of a short string. */
    private static final long CELLS_PER_WORKER = 1 << 19;

    /** So the window takes at most an eighth of the heap. */
    private static final long HEAP_BYTES_PER_CELL = 400;

    /** Quick rows need no sorting, and with few in flight they die young. */
    private static final int QUICK_BLOCKS_PER_WORKER = 4;

    private final long mostBlocks;
    private final long quickBlocks;
    private final Deque<RowBlock> blocks = new ArrayDeque<>();
    private final Map<RowBlock, RowBlock.Encoded> completed = new HashMap<>();
    private volatile boolean quick;
    private long lastSlow = -1;
    private boolean ended;
    private @Nullable Throwable failure;

    RowWindow(int workers, int columns) {
        long cells = Math.min(CELLS_PER_WORKER * workers, Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_CELL);
        mostBlocks = Math.max(2, cells / columns / RowBlock.ROWS);
        quickBlocks = Math.min(mostBlocks, (long) QUICK_BLOCKS_PER_WORKER * workers);
    }

    /** Whether the latest rows found their curves solved. */
    boolean isQuick() {
        return quick;
    }

    /** A block before the last slow one says nothing about the rows to come. */
    synchronized void observe(RowBlock block, boolean wasQuick) {
        if (block.first >= lastSlow) {
            lastSlow = wasQuick ? lastSlow : block.first;
            if (quick != wasQuick) {
                quick = wasQuick;
                notifyAll();
            }
        }
    }

    synchronized boolean hasRoom() {
        return blocks.size() < (quick ? quickBlocks : mostBlocks);
    }

    synchronized void awaitRoom() throws InterruptedException {
        while (!hasRoom()) {
            wait();
        }
    }

    synchronized void add(RowBlock block) {
        blocks.add(block);
    }

    synchronized void end() {
        ended = true;
        notifyAll();
    }

    synchronized void fail(Throwable cause) {
        failure = failure == null ? cause : failure;
        notifyAll();
    }

    synchronized void complete(RowBlock block, RowBlock.Encoded rows) {
        // The writer may have taken the last rows one by one, and moved on.
        if (!blocks.isEmpty() && block.first >= blocks.element().first) {
            completed.put(block, rows);
            if (block.equals(blocks.element())) {
                notifyAll();
            }
        }
    }

    synchronized boolean isFinished() {
        return ended && blocks.isEmpty();
    }

    /** Waits until the first block is complete, or until a time by {@link System#nanoTime}. Throws what any thread met. */
    synchronized @Nullable RowBlock awaitFirst(long deadline) throws IOException {
        try {
            while (failure == null
                    && !isFinished()
                    && !completed.containsKey(blocks.peek())
                    && deadline - System.nanoTime() > 0) {
                TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
        if (failure instanceof Error error) {
            throw error;
        } else if (failure != null) {
            throw failure instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failure);
        }
        return blocks.peek();
    }

    /** All rows of the block, or null if some are missing. */
    synchronized RowBlock.@Nullable Encoded encoded(RowBlock block) {
        return completed.get(block);
    }

    synchronized void removeFirst() {
        completed.remove(blocks.remove());
        notifyAll();
    }
}
