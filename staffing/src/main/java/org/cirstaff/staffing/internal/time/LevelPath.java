package org.cirstaff.staffing.internal.time;

/** The staffing from one interval on, as its arrivals will meet it. */
@FunctionalInterface
public interface LevelPath {
    /** A time with one level and one service rate; the last may last for ever. */
    record Stretch(double length, long servers, double mu) {}

    /** Stretch 0 is the interval itself. */
    Stretch get(int ahead);
}
