package org.cirstaff.staffing.internal.limit;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicLong;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.FokkerPlanck.Goal;
import org.cirstaff.staffing.internal.QueueShape;

/** The curves solved so far. Reading takes no lock, and forgetting a curve changes no answer. */
public final class TailCurveCache {
    /** When the solved nodes take about this much memory, all curves are dropped. */
    private static final long MAX_BYTES = 64L << 20;

    private static final int CURVE_BYTES = 500;

    private record Key(QueueShape shape, double tolerance, Goal goal) {}

    private final ConcurrentMap<Key, TailCurve> curves = new ConcurrentHashMap<>();
    private final AtomicLong bytes = new AtomicLong();

    /** The β at which the limit gives P(x &gt; threshold) = share, with the probability good to the tolerance. */
    public Estimate root(QueueShape shape, double share, double threshold, double tolerance) {
        Key key = new Key(shape.rounded(), tolerance, threshold == 0 ? Goal.DELAY : Goal.TAIL);
        TailCurve curve = curves.get(key);
        if (curve == null) {
            kept(CURVE_BYTES);
            curve = curves.computeIfAbsent(key, k -> new TailCurve(k.shape(), k.tolerance(), k.goal(), this::kept));
        }
        return curve.root(share, threshold);
    }

    private void kept(int more) {
        if (bytes.addAndGet(more) > MAX_BYTES) {
            bytes.set(0);
            curves.clear();
        }
    }
}
