package org.cirstaff.sim.internal;

import java.util.Arrays;

/**
 * Shifts on two clocks: time, and the work ∫μ dt that one busy server does. On the second a call has mean 1 and a fixed
 * end, however the service rate changes while it lasts.
 */
public final class WorkClock {
    final StaffingSteps inTime;
    final StaffingSteps inWork;
    private final double[] mus;

    /** Each shift's length, service rate and level. Unless they repeat, the last goes on for ever. */
    public WorkClock(double[] lengths, double[] mus, int[] servers, boolean repeats) {
        this.mus = mus;
        double[] work = new double[lengths.length];
        Arrays.setAll(work, i -> lengths[i] * mus[i]);
        inTime = steps(lengths, servers, repeats);
        inWork = steps(work, servers, repeats);
    }

    private static StaffingSteps steps(double[] lengths, int[] servers, boolean repeats) {
        int last = lengths.length - 1;
        double[] starts = new double[lengths.length];
        for (int i = 0; i < last; i++) {
            starts[i + 1] = starts[i] + lengths[i];
        }
        return new StaffingSteps(starts, servers, repeats ? starts[last] + lengths[last] : Double.POSITIVE_INFINITY);
    }

    double mu(long shift) {
        return mus[(int) (shift % mus.length)];
    }

    /** The time at which the work clock shows this reading, which lies in this shift. */
    double time(long shift, double work) {
        return inTime.start(shift) + (work - inWork.start(shift)) / mu(shift);
    }
}
