package org.cirstaff.sim.internal;

import java.util.Arrays;

/** The times at which calls in progress end, as a binary heap of primitives with the earliest on top. */
final class CompletionHeap {
    /** Position 0 is unused, and every position past the last holds infinity. */
    private final double[] heap;

    private int size;

    CompletionHeap(int capacity) {
        heap = new double[capacity + 2];
        Arrays.fill(heap, Double.POSITIVE_INFINITY);
    }

    int size() {
        return size;
    }

    /** Infinity when there is none. */
    double earliest() {
        return heap[1];
    }

    void add(double time) {
        rise(++size, time);
    }

    void removeEarliest() {
        double last = heap[size];
        heap[size--] = Double.POSITIVE_INFINITY;
        if (size > 0) {
            replaceEarliest(last);
        }
    }

    /** A new time is usually late, so the gap first sinks to a leaf, which needs no branch that is hard to predict. */
    void replaceEarliest(double time) {
        int gap = 1;
        for (int child = 2; child <= size; child = 2 * gap) {
            // Times are not negative, so their bits order as they do.
            child += (int)
                    ((Double.doubleToRawLongBits(heap[child + 1]) - Double.doubleToRawLongBits(heap[child])) >>> 63);
            heap[gap] = heap[child];
            gap = child;
        }
        rise(gap, time);
    }

    private void rise(int from, double time) {
        int gap = from;
        while (gap > 1 && heap[gap >> 1] > time) {
            heap[gap] = heap[gap >> 1];
            gap >>= 1;
        }
        heap[gap] = time;
    }
}
