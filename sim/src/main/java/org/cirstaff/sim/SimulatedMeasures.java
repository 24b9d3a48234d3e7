package org.cirstaff.sim;

/**
 * The measures of {@link org.cirstaff.staffing.Measures}, estimated by simulation. Customers count in the period in
 * which they arrive. With no arrivals, the shares of arrivals and the mean wait say nothing.
 *
 * @param delayProbability the share of arrivals who find every server busy
 * @param allBusyProbability the share of time that every server is busy
 * @param tailProbability the share of arrivals whose wait would exceed the threshold if they never left
 * @param serviceLevel the share of all arrivals answered within the threshold
 * @param meanWait the mean time in the queue over all arrivals
 * @param abandonProbability the share of arrivals who leave unserved
 * @param occupancy the work of those served over the staffed time; it can pass 1 in a short period
 * @param arrivals how many customers were measured, over all replications
 */
public record SimulatedMeasures(
        Statistic delayProbability,
        Statistic allBusyProbability,
        Statistic tailProbability,
        Statistic serviceLevel,
        Statistic meanWait,
        Statistic abandonProbability,
        Statistic occupancy,
        long arrivals) {}
