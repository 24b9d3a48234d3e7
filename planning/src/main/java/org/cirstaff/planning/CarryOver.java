package org.cirstaff.planning;

/** Whether a weekly plan allows for the calls that each interval leaves to the next. */
public enum CarryOver {
    /** On where the handle time is long against the interval. */
    AUTO,
    /** The queue is followed through the week. */
    ON,
    /** Each interval is staffed as a steady state. */
    OFF
}
