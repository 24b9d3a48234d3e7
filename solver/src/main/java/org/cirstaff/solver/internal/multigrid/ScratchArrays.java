package org.cirstaff.solver.internal.multigrid;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The scratch arrays of one thread's small grids, reused from solve to solve. Allocating them afresh would stream some
 * gigabytes a second through memory on every core; reused, they stay in cache. Grids of one size ask for the same
 * arrays in the same order, so a list and a cursor are enough.
 */
final class ScratchArrays implements IntFunction<double[]> {
    /** Larger grids are rare, and would pin too much memory on each of many threads. */
    private static final int MOST_NODES = 129 * 64;

    private static final ThreadLocal<SoftReference<Map<Integer, ScratchArrays>>> OWN =
            ThreadLocal.withInitial(() -> new SoftReference<>(new HashMap<>()));

    private final List<double[]> arrays = new ArrayList<>();
    private int next;

    private ScratchArrays() {}

    /** A source of zeroed arrays, which are valid until this thread next asks for a grid of this size. */
    static IntFunction<double[]> forGrid(int nodes) {
        if (nodes > MOST_NODES) {
            return double[]::new;
        }
        Map<Integer, ScratchArrays> own = OWN.get().get();
        if (own == null) {
            own = new HashMap<>();
            OWN.set(new SoftReference<>(own));
        }
        ScratchArrays workspace = own.computeIfAbsent(nodes, key -> new ScratchArrays());
        workspace.next = 0;
        return workspace;
    }

    @Override
    public double[] apply(int length) {
        if (next == arrays.size()) {
            arrays.add(new double[length]);
        } else if (arrays.get(next).length == length) {
            Arrays.fill(arrays.get(next), 0);
        } else {
            arrays.set(next, new double[length]);
        }
        return arrays.get(next++);
    }
}
