package org.cirstaff.sim.internal;

/** The arrival times of one replication, in order. */
public interface ArrivalTimes {
    /** The next time; infinity when there are no more. */
    double next();
}
