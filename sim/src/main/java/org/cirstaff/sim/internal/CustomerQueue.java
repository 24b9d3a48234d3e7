package org.cirstaff.sim.internal;

import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.QueueRules;

/**
 * A first-come-first-served queue, customer by customer.
 *
 * <p>Nobody who arrives later can affect a customer, so each one's fate is settled on arrival: service starts at the
 * first moment when fewer calls are in progress than servers are on duty, unless patience runs out before. Without a
 * limit no waiting line is stored, and memory is one number a server.
 */
public final class CustomerQueue {
    /** Customers between looks for an interrupt: about a millisecond of work. */
    static final int BETWEEN_CHECKS = 1 << 15;

    private final ArrivalTimes arrivals;
    private final StaffingSteps shifts;
    private final ContinuousSampler service;
    private final ContinuousSampler patience;
    private final double threshold;
    private final ServerPool pool;
    private final WaitingRoom room;
    private double nextArrival;
    private double now;

    /** An empty queue at time 0. {@code threshold} is that of the tail probability and the service level. */
    public CustomerQueue(
            ArrivalTimes arrivals,
            StaffingSteps shifts,
            ContinuousSampler service,
            ContinuousSampler patience,
            double threshold,
            QueueRules rules) {
        room = new WaitingRoom(rules);
        this.arrivals = arrivals;
        this.shifts = shifts;
        this.service = service;
        this.patience = patience;
        this.threshold = threshold;
        pool = new ServerPool(shifts);
        nextArrival = arrivals.next();
    }

    /** Runs on to this time, and counts offered waits against the ascending {@code thresholds}. */
    public PeriodTally runUntil(double end, double[] thresholds) {
        PeriodTally tally = new PeriodTally(thresholds);
        tally.time = end - now;
        tally.staffedTime = shifts.staffedTime(now, end);
        while (nextArrival < end) {
            if (tally.arrivals % BETWEEN_CHECKS == 0) {
                Progress.checkInterrupt();
            }
            // Rounding can put an arrival an ulp before the one before it.
            advance(Math.max(now, nextArrival), tally);
            admit(tally);
            nextArrival = arrivals.next();
        }
        advance(end, tally);
        return tally;
    }

    /** From now on nobody is blocked. */
    void liftLimit() {
        room.open();
    }

    private void advance(double time, PeriodTally tally) {
        while (pool.shiftEnd() <= time) {
            pass(pool.shiftEnd(), tally);
            pool.findFree(now);
        }
        pass(time, tally);
    }

    private void pass(double time, PeriodTally tally) {
        double free = pool.free();
        if (free > now) {
            tally.allBusyTime += (free < time ? free : time) - now;
        }
        now = time;
    }

    private void admit(PeriodTally tally) {
        tally.arrivals++;
        double duration = service.sample();
        double start = now;
        double free = pool.free();
        if (free > now) {
            if (room.blocks(now, tally)) {
                return;
            }
            start = free;
            double offered = start - now;
            tally.delayed++;
            tally.late += offered > threshold ? 1 : 0;
            tally.offered(offered);
            double limit = patience.sample();
            room.join(now, offered, limit, tally);
            if (offered > limit) {
                tally.abandoned++;
                tally.waiting += limit;
                return;
            }
            tally.waiting += offered;
        }
        tally.answeredInTime += start - now <= threshold ? 1 : 0;
        tally.work += duration;
        pool.serve(start, duration);
    }
}
