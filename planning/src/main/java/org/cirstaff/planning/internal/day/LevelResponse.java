package org.cirstaff.planning.internal.day;

/**
 * A guess at how each interval's outcome moves with its level, to steer by and never to answer with. The log odds of a
 * share of calls, and the logarithm of anything else, are taken as linear, with the slope between two plans.
 */
final class LevelResponse {
    /** Keeps the logarithms finite. */
    private static final double TINY = 1e-12;

    private final DayGoal goal;
    private final TriedLevels lower;
    private final TriedLevels higher;

    LevelResponse(DayGoal goal, TriedLevels lower, TriedLevels higher) {
        this.goal = goal;
        this.lower = lower;
        this.higher = higher;
    }

    /** The outcome of interval i with so many more servers, on the curve through what a plan gave. */
    double[] outcome(TriedLevels anchor, int i, double more) {
        double[] outcome = anchor.outcomes[i].clone();
        double moved = more / (double) (higher.servers[i] - lower.servers[i]);
        for (int k = 0; moved != 0 && k < outcome.length; k++) {
            double change = Math.min(0, linear(k, higher.outcomes[i][k]) - linear(k, lower.outcomes[i][k]));
            double value = linear(k, outcome[k]) + moved * change;
            outcome[k] = goal.isShareOfCalls(k) ? 1 / (1 + Math.exp(-value)) : Math.exp(value);
        }
        return outcome;
    }

    private double linear(int k, double value) {
        return Math.log(Math.max(TINY, value) / (goal.isShareOfCalls(k) ? Math.max(TINY, 1 - value) : 1));
    }
}
