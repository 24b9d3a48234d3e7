package org.cirstaff.staffing.internal.limit;

import java.util.Iterator;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.FokkerPlanck.Goal;
import org.cirstaff.staffing.internal.QueueShape;

/** The curves solved so far. Reading takes no lock, and forgetting a curve changes no answer. */
public final class TailCurveCache {
    /** When the solved nodes take about this much memory, some curves are dropped. */
    private static final long MAX_BYTES = 64L << 20;

    /**
     * One curve in this many goes, by lot. Questions often come round in a cycle, where dropping all curves, or the
     * least recently used, would drop each just before it is wanted.
     */
    private static final int DROP_ONE_IN = 16;

    private static final int CURVE_BYTES = 500;

    private record Key(QueueShape shape, double tolerance, Goal goal) {}

    private final long maxBytes;
    private final ConcurrentMap<Key, KeptCurve> curves = new ConcurrentHashMap<>();
    private final SplittableRandom lots = new SplittableRandom(1);
    private long bytes;
    private long solves;

    private final class KeptCurve {
        final TailCurve curve;
        long size;
        boolean dropped;

        KeptCurve(Key key) {
            curve = new TailCurve(key.shape(), key.tolerance(), key.goal(), more -> solved(this, more));
        }
    }

    public TailCurveCache() {
        this(MAX_BYTES);
    }

    TailCurveCache(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** The β at which the limit gives P(x &gt; threshold) = share, with the probability good to the tolerance. */
    public Estimate root(QueueShape shape, double share, double threshold, double tolerance) {
        Key key = new Key(shape.rounded(), tolerance, threshold == 0 ? Goal.DELAY : Goal.TAIL);
        KeptCurve kept = curves.get(key);
        if (kept == null) {
            kept = curves.computeIfAbsent(key, KeptCurve::new);
            grow(kept, CURVE_BYTES);
        }
        return kept.curve.root(share, threshold);
    }

    /** How many nodes have been solved. */
    synchronized long solves() {
        return solves;
    }

    private synchronized void solved(KeptCurve kept, int more) {
        solves++;
        grow(kept, more);
    }

    private synchronized void grow(KeptCurve kept, int more) {
        if (kept.dropped) {
            return;
        }
        kept.size += more;
        bytes += more;
        while (bytes > maxBytes) {
            for (Iterator<KeptCurve> all = curves.values().iterator(); all.hasNext(); ) {
                KeptCurve one = all.next();
                if (lots.nextInt(DROP_ONE_IN) == 0) {
                    all.remove();
                    one.dropped = true;
                    bytes -= one.size;
                }
            }
        }
    }
}
