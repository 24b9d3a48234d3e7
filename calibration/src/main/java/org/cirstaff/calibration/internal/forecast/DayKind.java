package org.cirstaff.calibration.internal.forecast;

/** What a day turned out to be. Only ordinary days teach the profile and the level. */
enum DayKind {
    /** Closed as usual, or too early in the record to judge. */
    UNKNOWN,
    ORDINARY,
    /** No calls on a weekday that is usually open. */
    CLOSED,
    /** Far below the days before it. */
    QUIET,
    OUTAGE,
    /** Far above the days before it. */
    STORM,
    /** Named as a holiday, and open. */
    HOLIDAY;

    /** Whether callers are likely to catch up afterwards. */
    boolean isBreak() {
        return this == CLOSED || this == QUIET || this == HOLIDAY;
    }
}
