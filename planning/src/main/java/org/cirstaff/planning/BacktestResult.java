package org.cirstaff.planning;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

/** How the exact plan and Erlang's fared on days that they had not seen. Not for implementing: later releases add methods. */
public interface BacktestResult {
    /** What the plans were asked for. */
    Planner planner();

    /** The days that were replayed, in order. */
    List<LocalDate> days();

    /** The times of day at which the replayed intervals of the plan start, in order. */
    List<LocalTime> times();

    /** The arrivals that were replayed. */
    long calls();

    /** How often they were replayed. */
    int replications();

    /** The record of Erlang's plan. */
    Delivery erlang();

    /** The record of the exact plan. */
    Delivery exact();
}
