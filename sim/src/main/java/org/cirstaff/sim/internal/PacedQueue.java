package org.cirstaff.sim.internal;

import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.QueueRules;

/**
 * A queue whose service rate changes with the shift. As in {@link CustomerQueue}, each customer's fate is settled on
 * arrival. Service runs on the {@link WorkClock}; waits and patience run on time.
 */
public final class PacedQueue {
    private final WorkClock clock;
    private final ServerPool pool;
    private final WaitingRoom room;
    private final ContinuousSampler work;
    private final ContinuousSampler patience;
    private final double threshold;
    private long shift;

    /** On the work clock. */
    private double now;

    /** An empty queue. {@code work} has mean 1, and {@code threshold} is that of the service level. */
    public PacedQueue(
            WorkClock clock, ContinuousSampler work, ContinuousSampler patience, double threshold, QueueRules rules) {
        room = new WaitingRoom(rules);
        this.clock = clock;
        this.work = work;
        this.patience = patience;
        this.threshold = threshold;
        pool = new ServerPool(clock.inWork);
    }

    /** Lets in customers before the first shift, who count in no tally. */
    public void fill(long customers) {
        PeriodTally uncounted = emptyTally();
        for (long i = 0; i < customers; i++) {
            admit(0, false, uncounted);
        }
    }

    /** A tally of nothing. */
    public static PeriodTally emptyTally() {
        return new PeriodTally(OpenSpell.NO_THRESHOLDS);
    }

    /**
     * Runs the next shift, whose arrivals are timed from its start, and adds to the tally. Its {@code work} is the time
     * that servers on duty are busy.
     */
    public void runShift(ArrivalTimes arrivals, PeriodTally tally) {
        double start = clock.inTime.start(shift);
        double length = clock.inTime.start(shift + 1) - start;
        double mu = clock.mu(shift);
        double first = now;
        double end = clock.inWork.start(shift + 1);
        double latest = Math.nextDown(end);
        double staffed = clock.inWork.servers(shift) * length;
        double open = 0;
        double idle = 0;
        double time;
        do {
            time = arrivals.next();
            boolean arrives = time < Double.POSITIVE_INFINITY;
            // Rounding must not move an arrival before the last one, or out of its shift.
            double next = arrives ? Math.max(now, Math.min(latest, first + mu * time)) : end;
            double from = Math.max(now, pool.free());
            if (from < next) {
                open += next - from;
                idle += pool.idle(from, next);
            }
            now = next;
            if (arrives) {
                admit(start + time, true, tally);
            }
        } while (time < Double.POSITIVE_INFINITY);
        if (pool.free() < end) {
            pool.findFree(end);
        }
        shift++;
        tally.time += length;
        tally.staffedTime += staffed;
        tally.allBusyTime += Math.max(0, end - first - open) / mu;
        tally.work += Math.max(0, staffed - idle / mu);
    }

    private void admit(double time, boolean mayBeBlocked, PeriodTally tally) {
        if (++tally.arrivals % CustomerQueue.BETWEEN_CHECKS == 0) {
            Progress.checkInterrupt();
        }
        double duration = work.sample();
        double start = Math.max(now, pool.free());
        boolean late = false;
        if (start > now) {
            if (mayBeBlocked && room.blocks(time, tally)) {
                return;
            }
            double offered = Math.max(Double.MIN_VALUE, clock.time(pool.shift(), start) - time);
            double limit = patience.sample();
            room.join(time, offered, limit, tally);
            late = offered > threshold;
            tally.delayed++;
            tally.late += late ? 1 : 0;
            tally.waiting += Math.min(offered, limit);
            if (offered > limit) {
                tally.abandoned++;
                return;
            }
        }
        tally.answeredInTime += late ? 0 : 1;
        pool.serve(start, duration);
    }
}
