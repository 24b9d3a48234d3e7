package org.cirstaff.sim;

/**
 * The measures over one stretch of time.
 *
 * @param start when it starts, counted from the start of the run
 * @param end when it ends
 * @param measures what the customers who arrived in it met
 */
public record SimulatedPeriod(double start, double end, SimulatedPerformance measures) {}
