package org.cirstaff.sim;

/**
 * What a {@link Replay} delivered and cost, in total or in one period.
 *
 * @param measures what the customers met, those turned away included
 * @param openTime the time that has both a count and servers on duty
 * @param staffedTime the servers summed over that time, without the overtime after closing
 * @param turnedAway the arrivals of one replication, on average, who came when nobody was on duty
 */
public record ReplayedPeriod(SimulatedPerformance measures, double openTime, double staffedTime, double turnedAway) {
    /** The mean level over the open time; 0 if there is none. */
    public double meanServers() {
        return openTime == 0 ? 0 : staffedTime / openTime;
    }
}
