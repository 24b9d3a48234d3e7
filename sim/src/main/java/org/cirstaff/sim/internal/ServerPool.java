package org.cirstaff.sim.internal;

import org.cirstaff.solver.Progress;

/** The calls in progress under a schedule, and when the next could start. A server who goes off duty ends the call. */
final class ServerPool {
    private final StaffingSteps shifts;
    private final CompletionHeap calls;
    private double free;

    /** The shift in which {@link #free} lies, with its level and its end. */
    private long shift;

    private int servers;
    private double shiftEnd;

    /** Idle at time 0. */
    ServerPool(StaffingSteps shifts) {
        this.shifts = shifts;
        calls = new CompletionHeap(shifts.most());
        enter(0);
        findFree(0);
    }

    /** The first moment at which a new call could start, if no other starts first; infinity if never. */
    double free() {
        return free;
    }

    long shift() {
        return shift;
    }

    double shiftEnd() {
        return shiftEnd;
    }

    /** Starts a call, at {@link #free} or later in its shift. */
    void serve(double start, double duration) {
        // Finished calls stay on the heap until their place is needed, so a busy queue does one operation a call.
        if (calls.size() < servers) {
            calls.add(start + duration);
        } else {
            calls.replaceEarliest(start + duration);
        }
        findFree(start);
    }

    /** The time summed over idle servers, in a stretch after {@link #free} and in its shift, where no call starts. */
    double idle(double from, double to) {
        double idle = (servers - calls.size()) * (to - from);
        while (calls.earliest() <= to) {
            idle += to - Math.max(from, calls.earliest());
            calls.removeEarliest();
        }
        return idle;
    }

    /** Moves {@link #free} to the first moment from this one on at which a call could start. */
    void findFree(double from) {
        free = from;
        while (free < Double.POSITIVE_INFINITY) {
            if (free >= shiftEnd) {
                enter(shift + 1);
            } else if (calls.size() < servers) {
                return;
            } else if (servers == 0 || calls.earliest() >= shiftEnd) {
                free = shiftEnd;
            } else {
                if (calls.earliest() > free) {
                    free = calls.earliest();
                }
                if (calls.size() == servers) {
                    return;
                }
                calls.removeEarliest();
            }
        }
    }

    private void enter(long next) {
        Progress.checkInterrupt();
        shift = next;
        servers = shifts.servers(shift);
        shiftEnd = shifts.start(shift + 1);
    }
}
