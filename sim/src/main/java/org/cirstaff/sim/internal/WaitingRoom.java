package org.cirstaff.sim.internal;

import java.util.PriorityQueue;
import org.cirstaff.staffing.QueueRules;

/** Applies {@link QueueRules} to those who find no server free. Only with a limit does it remember who waits. */
final class WaitingRoom {
    private final PriorityQueue<Double> departures = new PriorityQueue<>();
    private QueueRules rules;

    WaitingRoom(QueueRules rules) {
        this.rules = rules;
    }

    /** From now on nobody is blocked. */
    void open() {
        rules = QueueRules.NONE;
    }

    /** Whether an arrival at this time is blocked; if so, it is tallied. */
    boolean blocks(double time, PeriodTally tally) {
        while (!departures.isEmpty() && departures.element() <= time) {
            departures.remove();
        }
        if (departures.size() < rules.queueLimit()) {
            return false;
        }
        tally.blocked++;
        tally.delayed++;
        tally.late++;
        tally.offered(Double.POSITIVE_INFINITY);
        return true;
    }

    /** Takes a place for the shorter of the offered wait and the patience. */
    void join(double time, double offered, double patience, PeriodTally tally) {
        if (rules.isLimited()) {
            departures.add(time + Math.min(offered, patience));
        }
        tally.shortAbandons += patience < offered && patience < rules.shortAbandon() ? 1 : 0;
    }
}
