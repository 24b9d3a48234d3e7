package org.cirstaff.sim.internal;

/** One path of the arrival rate, at equal time steps. */
public interface RatePath {
    /** The rate now. */
    double rate();

    /** Takes one step, and returns the mean rate over it by the trapezoid rule. */
    double advance();
}
