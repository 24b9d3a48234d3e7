package org.cirstaff.calibration;

/** The kind of weekly pattern in the mean arrival rate. */
public enum Profile {
    /** Whichever of the others predicts held-out days best, with a preference for the simpler. */
    AUTO,
    /** One mean for all times. */
    NONE,
    /** One shape over the day, the same on every open weekday. */
    DAILY,
    /** A level and, where the data support it, a shape for each weekday. */
    WEEKLY
}
