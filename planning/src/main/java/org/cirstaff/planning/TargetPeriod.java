package org.cirstaff.planning;

/** Where a plan's targets must hold. */
public enum TargetPeriod {
    /** In every interval. */
    INTERVAL,
    /** Over each calendar day's rows, weighted by their calls; occupancy by staffed time. */
    DAY
}
