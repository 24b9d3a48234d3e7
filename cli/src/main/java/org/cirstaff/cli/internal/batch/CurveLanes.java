package org.cirstaff.cli.internal.batch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The work that waits for a worker: blocks that nobody has looked at, and rows sorted by curve. Workers spread over the
 * curves, and share one only when there are too few to go round. Safe on any thread.
 */
final class CurveLanes {
    /** A block or a lane. */
    record Assignment(@Nullable RowBlock block, @Nullable CurveLane lane) {}

    /**
     * While more rows are on their way, more curves may follow, and a worker does not yet join another's. It waits no
     * longer than this since the last came, because a pipe may stall.
     */
    private static final long SETTLING_NANOS = 1_000_000_000;

    private final Deque<RowBlock> fresh = new ArrayDeque<>();
    private final Deque<BlockingQueue<Assignment>> idle = new ArrayDeque<>();
    private final Map<String, CurveLane> byCurve = new HashMap<>();
    private final NavigableSet<CurveLane> ranked = new TreeSet<>();

    /** When rows last came, by {@link System#nanoTime}. */
    private long lastArrival;

    /** The blocks that are not yet opened to the end, and the reader while it reads. */
    private int sources;

    /** Announces more rows, until {@link #arrived}. */
    synchronized void expect() {
        sources++;
    }

    synchronized void arrived() {
        sources--;
        dispatch();
    }

    /** Whoever takes the block calls {@link #arrived} when its rows are answered or sorted. */
    synchronized void add(RowBlock block) {
        sources++;
        fresh.add(block);
        lastArrival = System.nanoTime();
        dispatch();
    }

    /** Puts a block's rows, from this one on, into their lanes. */
    void sort(RowBlock block, int from) {
        Map<String, List<CurveLane.WaitingRow>> rowsByCurve = new HashMap<>();
        for (int row = from; row < block.size(); row++) {
            rowsByCurve
                    .computeIfAbsent(block.scenario(row).curve(), curve -> new ArrayList<>())
                    .add(new CurveLane.WaitingRow(block, row));
        }
        merge(rowsByCurve);
    }

    private synchronized void merge(Map<String, List<CurveLane.WaitingRow>> rowsByCurve) {
        rowsByCurve.forEach((curve, rows) -> {
            CurveLane lane = byCurve.computeIfAbsent(curve, CurveLane::new);
            lane.rows.addAll(rows);
            rerank(lane, 0);
        });
        lastArrival = System.nanoTime();
        dispatch();
    }

    /** Waits for work, which is handed over, so that workers who wake together do not queue for the lock. */
    Assignment take() throws InterruptedException {
        BlockingQueue<Assignment> hand = new ArrayBlockingQueue<>(1);
        synchronized (this) {
            idle.push(hand);
            dispatch();
        }
        while (true) {
            Assignment given = hand.poll(SETTLING_NANOS, TimeUnit.NANOSECONDS);
            if (given != null) {
                return given;
            }
            dispatch();
        }
    }

    /** Blocks come first, so that all of a curve's rows are known while it is in the cache. */
    private synchronized void dispatch() {
        while (!idle.isEmpty() && !fresh.isEmpty()) {
            idle.pop().add(new Assignment(fresh.remove(), null));
        }
        boolean settled = sources == 0 || System.nanoTime() - lastArrival > SETTLING_NANOS;
        while (!idle.isEmpty()
                && !ranked.isEmpty()
                && (settled || !ranked.first().isTaken())) {
            CurveLane lane = ranked.first();
            rerank(lane, 1);
            idle.pop().add(new Assignment(null, lane));
        }
    }

    synchronized void leave(CurveLane lane) {
        rerank(lane, -1);
    }

    private void rerank(CurveLane lane, int joining) {
        ranked.remove(lane);
        lane.workers += joining;
        if (lane.rank()) {
            ranked.add(lane);
        } else if (lane.workers == 0) {
            byCurve.remove(lane.curve);
        }
    }
}
