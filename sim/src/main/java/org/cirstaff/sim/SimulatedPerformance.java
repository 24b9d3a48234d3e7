package org.cirstaff.sim;

import org.cirstaff.staffing.Targets;

/**
 * The measures of {@link org.cirstaff.staffing.Performance}, estimated by simulation. Customers count in the period in
 * which they arrive. With no arrivals, the shares of arrivals and the mean wait say nothing.
 *
 * @param delayProbability the share of arrivals who find every server busy
 * @param allBusyProbability the share of time that every server is busy
 * @param tailProbability the share of arrivals whose wait would exceed the threshold if they never left
 * @param serviceLevel the share of all arrivals answered within the threshold
 * @param meanWait the mean time in the queue over all arrivals
 * @param abandonProbability the share of arrivals who leave unserved
 * @param occupancy the work of those served over the staffed time; it can pass 1 in a short period, but not in a
 *     {@code DemandSimulation}
 * @param arrivals how many customers were measured, over all replications
 * @param blockedProbability the share of arrivals who find every waiting place taken
 */
public record SimulatedPerformance(
        Statistic delayProbability,
        Statistic allBusyProbability,
        Statistic tailProbability,
        Statistic serviceLevel,
        Statistic meanWait,
        Statistic abandonProbability,
        Statistic occupancy,
        long arrivals,
        Statistic blockedProbability) {
    /** With nobody blocked. */
    public SimulatedPerformance(
            Statistic delayProbability,
            Statistic allBusyProbability,
            Statistic tailProbability,
            Statistic serviceLevel,
            Statistic meanWait,
            Statistic abandonProbability,
            Statistic occupancy,
            long arrivals) {
        this(
                delayProbability,
                allBusyProbability,
                tailProbability,
                serviceLevel,
                meanWait,
                abandonProbability,
                occupancy,
                arrivals,
                new Statistic(0, 0));
    }

    /** All but the blocked share. */
    public SimulatedMeasures measures() {
        return new SimulatedMeasures(
                delayProbability,
                allBusyProbability,
                tailProbability,
                serviceLevel,
                meanWait,
                abandonProbability,
                occupancy,
                arrivals);
    }

    /** The measure that a kind of target bounds. */
    public Statistic of(Targets.Kind kind) {
        return switch (kind) {
            case DELAY -> delayProbability;
            case TAIL -> tailProbability;
            case SERVICE_LEVEL -> serviceLevel;
            case MEAN_WAIT -> meanWait;
            case ABANDONMENT -> abandonProbability;
            case OCCUPANCY -> occupancy;
            case BLOCKED -> blockedProbability;
        };
    }
}
