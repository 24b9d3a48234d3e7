package org.cirstaff.staffing;

import java.util.List;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.GridStep;

/**
 * What the Fokker-Planck equation gives at one safety factor.
 *
 * @param delayProbability ζ(c), the mass on x &gt; 0
 * @param scaledMeanQueue E[x⁺]; the mean queue of a large system is about √α times this
 * @param convergence the grids that led to the answer, coarsest first
 */
public record LimitSolution(Estimate delayProbability, Estimate scaledMeanQueue, List<GridStep> convergence) {
    /** Copies the record of convergence. */
    public LimitSolution {
        convergence = List.copyOf(convergence);
    }
}
