package org.cirstaff.sim.internal;

import java.util.Arrays;

/** A schedule as numbered stretches of constant staffing, which go on for ever if the period is finite. */
public final class StaffingSteps {
    private final double[] starts;
    private final int[] servers;
    private final double period;

    /** The server time from 0 to each start, and to the end of the period. */
    private final double[] staffed;

    public StaffingSteps(double[] starts, int[] servers, double period) {
        this.starts = starts;
        this.servers = servers;
        this.period = period;
        staffed = new double[starts.length + 1];
        for (int i = 0; i < starts.length; i++) {
            staffed[i + 1] = staffed[i] + servers[i] * (start(i + 1) - starts[i]);
        }
    }

    double start(long shift) {
        return shift < starts.length
                ? starts[(int) shift]
                : Math.floorDiv(shift, starts.length) * period + starts[(int) (shift % starts.length)];
    }

    int servers(long shift) {
        return servers[(int) (shift % servers.length)];
    }

    int most() {
        return Arrays.stream(servers).max().orElse(0);
    }

    public double staffedTime(double from, double to) {
        return staffedUntil(to) - staffedUntil(from);
    }

    private double staffedUntil(double time) {
        double cycles = Math.floor(time / period);
        double within = cycles == 0 ? time : Math.max(0, time - cycles * period);
        int found = Arrays.binarySearch(starts, within);
        int i = found >= 0 ? found : -found - 2;
        return (cycles == 0 ? 0 : cycles * staffed[starts.length]) + staffed[i] + servers[i] * (within - starts[i]);
    }
}
