package org.cirstaff.staffing;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;

/**
 * One row of a {@link WeeklyPlan}.
 *
 * @param weekday the day on which it lies
 * @param start when it starts, which may be before the opening time
 * @param open how much of it is open; less than the plan's interval around opening and closing times
 * @param alpha the mean arrivals per hour over the open part
 * @param servers the least level that meets the targets at that rate
 */
public record PlannedInterval(DayOfWeek weekday, LocalTime start, Duration open, double alpha, long servers) {
    /** The expected number of arrivals. */
    public double calls() {
        return alpha * openHours();
    }

    /** The servers times the open time. */
    public double staffedHours() {
        return servers * openHours();
    }

    double openHours() {
        return open.toSeconds() / 3600.0;
    }
}
