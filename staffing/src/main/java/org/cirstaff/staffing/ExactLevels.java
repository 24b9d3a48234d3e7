package org.cirstaff.staffing;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.LongAdder;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.internal.RangeDiagnosis;

/**
 * The levels of {@link LeastServers}, read off thresholds where many questions differ in α alone. A load within the
 * error of a threshold is searched, so what is remembered changes the time and never the level. Safe to share.
 */
final class ExactLevels {
    /** At one or two kilobytes each, this many ranges take about 30 MB. */
    private static final int MAX_RANGES = 20_000;

    private record Key(Rates rates, Targets targets, double tolerance, int range) {}

    private final ConcurrentMap<Key, ThresholdRange> ranges = new ConcurrentHashMap<>();
    private final LongAdder searches = new LongAdder();

    long find(double alpha, Rates rates, Targets targets, double tolerance) {
        Progress.checkInterrupt();
        double erlangs = alpha / rates.mu();
        // Elsewhere a search may fail, and a row must not owe its answer to the rows before it.
        boolean dependable = erlangs > LoadThreshold.LEAST_LOAD
                && erlangs <= ExactQueue.MAX_ERLANGS
                && RangeDiagnosis.supports(rates.shape());
        for (int index = 0; dependable && index < ThresholdRange.COUNT; index++) {
            ThresholdRange range = ranges.get(new Key(rates, targets, tolerance, index));
            long level = range == null ? ThresholdRange.UNDECIDED : range.level(erlangs);
            if (level != ThresholdRange.UNDECIDED) {
                return level;
            }
        }
        searches.increment();
        long level = LeastServers.find(alpha, rates, targets, tolerance);
        int index = ThresholdRange.indexOf(level);
        if (dependable && index < ThresholdRange.COUNT) {
            makeRoom();
            ranges.computeIfAbsent(
                            new Key(rates, targets, tolerance, index),
                            key -> new ThresholdRange(index, rates, targets.asList(), tolerance))
                    .searched(begun(new Key(rates, targets, tolerance, index - 1))
                            || begun(new Key(rates, targets, tolerance, index + 1)));
        }
        return level;
    }

    private boolean begun(Key key) {
        ThresholdRange range = ranges.get(key);
        return range != null && range.begun();
    }

    /** How many questions the thresholds have left to a search. */
    long searches() {
        return searches.sum();
    }

    /** Forgets first the ranges in which no work has been invested. */
    private void makeRoom() {
        if (ranges.size() > MAX_RANGES) {
            ranges.values().removeIf(range -> !range.begun());
            if (ranges.size() > MAX_RANGES / 2) {
                ranges.clear();
            }
        }
    }
}
