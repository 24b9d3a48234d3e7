package org.cirstaff.staffing;

/**
 * What a staffing level delivers: its {@link Measures}, and the share who are blocked. Arrivals bunch when the rate is
 * high, so they do not see time averages: the share who wait is larger than the share of time that every server is busy.
 *
 * @param delayProbability the share of arrivals who find every server busy
 * @param allBusyProbability the share of time that every server is busy
 * @param tailProbability the share of arrivals whose wait would exceed the threshold if they never left
 * @param serviceLevel the share of all arrivals answered within the threshold
 * @param meanWait the mean time in the queue over all arrivals, those who leave included
 * @param abandonProbability the share of arrivals who leave unserved
 * @param occupancy the share of time that a server is busy
 * @param error an estimate that covers each share absolutely, and the mean wait relative to the larger of itself and 1
 * @param blockedProbability the share of arrivals who find every waiting place taken
 */
public record Performance(
        double delayProbability,
        double allBusyProbability,
        double tailProbability,
        double serviceLevel,
        double meanWait,
        double abandonProbability,
        double occupancy,
        double error,
        double blockedProbability) {
    /** With nobody blocked. */
    public Performance(
            double delayProbability,
            double allBusyProbability,
            double tailProbability,
            double serviceLevel,
            double meanWait,
            double abandonProbability,
            double occupancy,
            double error) {
        this(
                delayProbability,
                allBusyProbability,
                tailProbability,
                serviceLevel,
                meanWait,
                abandonProbability,
                occupancy,
                error,
                0);
    }

    /** All but the blocked share. */
    public Measures measures() {
        return new Measures(
                delayProbability,
                allBusyProbability,
                tailProbability,
                serviceLevel,
                meanWait,
                abandonProbability,
                occupancy,
                error);
    }

    Performance withError(double newError) {
        return new Performance(
                delayProbability,
                allBusyProbability,
                tailProbability,
                serviceLevel,
                meanWait,
                abandonProbability,
                occupancy,
                newError,
                blockedProbability);
    }

    /** The measure that a kind of target bounds. */
    public double of(Targets.Kind kind) {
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
