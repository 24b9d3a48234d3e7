package org.cirstaff.staffing;

/**
 * What a staffing level delivers in the steady state. Arrivals bunch when the rate is high, so they do not see time
 * averages: the share who wait is larger than the share of time that every server is busy.
 *
 * @param delayProbability the share of arrivals who find every server busy
 * @param allBusyProbability the share of time that every server is busy
 * @param tailProbability the share of arrivals whose wait would exceed the threshold if they never left
 * @param serviceLevel the share of all arrivals answered within the threshold
 * @param meanWait the mean time in the queue over all arrivals, those who leave included
 * @param abandonProbability the share of arrivals who leave unserved
 * @param occupancy the share of time that a server is busy
 * @param error an estimate that covers each share absolutely, and the mean wait relative to the larger of itself and 1
 */
public record Measures(
        double delayProbability,
        double allBusyProbability,
        double tailProbability,
        double serviceLevel,
        double meanWait,
        double abandonProbability,
        double occupancy,
        double error) {}
