package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Targets.Target;
import org.jspecify.annotations.Nullable;

/**
 * The {@link ThresholdPanel}s of one curve's targets over one fixed range of levels. Once the range has been searched
 * often enough, the threads that search it share out its thresholds. None waits for another.
 */
final class ThresholdRange {
    static final long UNDECIDED = -1;

    /** Up to this level every threshold is solved. Each later range ends at ten times its start. */
    private static final int FEW_SERVERS = 8;

    /** The last range ends at 80,000 servers, within the exact queue's limit. */
    static final int COUNT = 5;

    private static final int DEGREE = 6;

    /** The thresholds of one target cost about as much as this many searches. */
    private static final int SEARCHES_TO_REPAY = 16;

    /** Beside a range that was searched that often, these few show that a table runs on into this one. */
    private static final int SEARCHES_IN_A_TABLE = 4;

    private final Rates rates;
    private final List<Target> targets;
    private final double tolerance;
    private final long[] levels;
    private final AtomicInteger searches = new AtomicInteger();
    private final AtomicInteger turns = new AtomicInteger();
    private final AtomicReferenceArray<@Nullable Estimate> loads;
    private volatile @Nullable List<ThresholdPanel> panels;

    ThresholdRange(int index, Rates rates, List<Target> targets, double tolerance) {
        this.rates = rates;
        this.targets = targets;
        this.tolerance = tolerance;
        levels = index == 0
                ? LongStream.rangeClosed(0, FEW_SERVERS).toArray()
                : IntStream.rangeClosed(0, DEGREE)
                        .mapToDouble(j -> index - (1 + Math.cos(Math.PI * j / DEGREE)) / 2)
                        .mapToLong(decades -> Math.round(FEW_SERVERS * Math.pow(10, decades)))
                        .toArray();
        loads = new AtomicReferenceArray<>(levels.length * targets.size());
    }

    /** The range that holds this level and the one below it; {@link #COUNT} or more if there is none. */
    static int indexOf(long servers) {
        int index = 0;
        for (long top = FEW_SERVERS; top < servers; top *= 10) {
            index++;
        }
        return index;
    }

    /** The least level, if it lies in this range, clearly passes, and the one below it clearly fails. */
    long level(double erlangs) {
        List<ThresholdPanel> ready = panels;
        long low = levels[0];
        long high = levels[levels.length - 1];
        if (ready == null || !passes(ready, high, erlangs)) {
            return UNDECIDED;
        }
        while (high - low > 1) {
            long middle = (low + high) / 2;
            if (passes(ready, middle, erlangs)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        for (ThresholdPanel panel : ready) {
            Estimate most = panel.at(low);
            if (erlangs > most.value() + most.error()) {
                return high;
            }
        }
        return UNDECIDED;
    }

    private static boolean passes(List<ThresholdPanel> panels, long servers, double erlangs) {
        for (ThresholdPanel panel : panels) {
            Estimate most = panel.at(servers);
            if (!(erlangs < most.value() - most.error())) {
                return false;
            }
        }
        return true;
    }

    boolean begun() {
        return turns.get() > 0;
    }

    /** Notes that a search ended in this range, and may solve thresholds. */
    void searched(boolean besideBegunRange) {
        int wanted = besideBegunRange ? SEARCHES_IN_A_TABLE : SEARCHES_TO_REPAY * targets.size();
        if (panels == null && searches.incrementAndGet() > wanted) {
            for (int turn = takeTurn(); turn < loads.length(); turn = takeTurn()) {
                solve(turn);
            }
        }
    }

    private int takeTurn() {
        return turns.getAndUpdate(taken -> Math.min(taken + 1, loads.length()));
    }

    private void solve(int turn) {
        // An interrupt leaves this threshold unknown, which costs later rows time but changes no level.
        Estimate load = LoadThreshold.UNKNOWN;
        try {
            load = LoadThreshold.find(
                    levels[turn % levels.length], rates, targets.get(turn / levels.length), tolerance);
        } finally {
            loads.set(turn, load);
            publishIfComplete();
        }
    }

    private void publishIfComplete() {
        if (IntStream.range(0, loads.length()).anyMatch(i -> loads.get(i) == null)) {
            return;
        }
        List<ThresholdPanel> made = new ArrayList<>();
        for (int from = 0; from < loads.length(); from += levels.length) {
            made.add(new ThresholdPanel(
                    levels,
                    IntStream.range(from, from + levels.length)
                            .mapToObj(i -> Objects.requireNonNull(loads.get(i)))
                            .toList()));
        }
        panels = made;
    }
}
