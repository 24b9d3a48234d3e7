package org.cirstaff.solver;

import java.util.List;

/** A converged solution, in the units of its {@link Problem}. Immutable. */
public final class Solution {
    private final GridLadder ladder;

    /** Negative until a tail is asked for. Threads that race to compute it get the same number. */
    private volatile double worstTailChange = -1;

    Solution(GridLadder ladder) {
        this.ladder = ladder;
    }

    /** ζ = P(x &gt; 0). */
    public Estimate delayProbability() {
        return ladder.delay();
    }

    /** E[x⁺]. Its error is held down only under {@link FokkerPlanck.Goal#MEAN_QUEUE}, but is always stated. */
    public Estimate meanQueue() {
        return ladder.meanQueue();
    }

    /** P(x &gt; threshold). Its error is held down only under {@link FokkerPlanck.Goal#TAIL}, but is always stated. */
    public Estimate tail(double threshold) {
        if (!(threshold >= 0)) {
            throw new IllegalArgumentException("threshold must be zero or positive, not " + threshold);
        }
        if (worstTailChange < 0) {
            worstTailChange = ladder.worstTailChange();
        }
        return ladder.tail(threshold, worstTailChange);
    }

    /** The grids that led to the answer, coarsest first. */
    public List<GridStep> convergence() {
        return ladder.convergence();
    }
}
