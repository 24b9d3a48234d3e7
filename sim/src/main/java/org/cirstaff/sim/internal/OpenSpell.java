package org.cirstaff.sim.internal;

import java.util.List;
import org.cirstaff.sim.internal.CountTimeline.Piece;
import org.cirstaff.staffing.QueueRules;

/** The queue from one opening to the next closing, on a clock that starts at the opening. */
final class OpenSpell implements ArrivalTimes {
    static final double[] NO_THRESHOLDS = {};

    /** Outlasts every real call. */
    private static final double ENDLESS = 1e300;

    private final ReplayedCallers callers;
    private final double opens;
    private final double closes;
    private final CustomerQueue queue;
    private int probes;
    private double service;
    private double patience;

    /** The pieces follow each other without a gap, and all have servers. */
    OpenSpell(List<Piece> pieces, ReplayedCallers callers, double threshold, QueueRules rules) {
        this.callers = callers;
        Piece last = pieces.get(pieces.size() - 1);
        opens = pieces.get(0).start();
        closes = last.end();
        probes = last.servers();
        StaffingSteps shifts = new StaffingSteps(
                pieces.stream().mapToDouble(piece -> piece.start() - opens).toArray(),
                pieces.stream().mapToInt(Piece::servers).toArray(),
                Double.POSITIVE_INFINITY);
        queue = new CustomerQueue(this, shifts, () -> service, () -> patience, threshold, rules);
    }

    /** The real customers, then the probes of {@link #overtime}. */
    @Override
    public double next() {
        if (callers.time < closes) {
            double time = Math.min(callers.time - opens, Math.nextDown(closes - opens));
            service = callers.service;
            patience = callers.patience;
            callers.advance();
            return time;
        }
        service = ENDLESS;
        patience = Double.POSITIVE_INFINITY;
        return probes-- > 0 ? closes - opens : Double.POSITIVE_INFINITY;
    }

    PeriodTally run(Piece piece) {
        return queue.runUntil(piece.end() - opens, NO_THRESHOLDS);
    }

    /**
     * The time that the last staff work after closing. One endless call for each is queued at closing time, and waits
     * exactly until that server is done.
     */
    double overtime() {
        queue.liftLimit();
        return queue.runUntil(Math.nextUp(closes - opens), NO_THRESHOLDS).waiting;
    }
}
