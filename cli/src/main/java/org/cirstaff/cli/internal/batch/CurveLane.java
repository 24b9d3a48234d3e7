package org.cirstaff.cli.internal.batch;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;

/** The waiting rows that share a curve. {@link CurveLanes} guards the fields that rank it. */
final class CurveLane implements Comparable<CurveLane> {
    /** A row that takes longer has solved something, and not only read a curve. */
    private static final long SLOW_NANOS = 2_000_000;

    /** More slow rows than the panels of one curve explain. */
    private static final int MANY_SLOW = 16;

    /** With more than one row in this many slow, the rows gain little from each other. */
    private static final int ROWS_PER_SLOW = 8;

    record WaitingRow(RowBlock block, int index) {
        long place() {
            return block.first + index;
        }
    }

    final String curve;
    final Queue<WaitingRow> rows = new ConcurrentLinkedQueue<>();
    int workers;

    private final AtomicLong answered = new AtomicLong();
    private final AtomicLong slow = new AtomicLong();
    private int crowd;
    private long earliest;

    CurveLane(String curve) {
        this.curve = curve;
    }

    void observe(long rowNanos) {
        answered.incrementAndGet();
        if (rowNanos > SLOW_NANOS) {
            slow.incrementAndGet();
        }
    }

    /** Such rows go in the input's order, which lets a checkpoint keep them soonest. */
    boolean hasIndependentRows() {
        return slow.get() >= MANY_SLOW && slow.get() * ROWS_PER_SLOW > answered.get();
    }

    /** Whether a further worker might only wait for another's solve. */
    boolean isTaken() {
        return crowd > 0;
    }

    /** Brings the rank up to date, while the lane is in no sorted set. False if no row is waiting. */
    boolean rank() {
        WaitingRow next = rows.peek();
        if (next != null) {
            crowd = hasIndependentRows() ? 0 : workers;
            earliest = next.place();
        }
        return next != null;
    }

    /** The lane with the fewest workers comes first, and then the one with the earliest row. */
    @Override
    public int compareTo(CurveLane other) {
        int order = crowd != other.crowd ? Integer.compare(crowd, other.crowd) : Long.compare(earliest, other.earliest);
        return order != 0 ? order : curve.compareTo(other.curve);
    }
}
