package org.cirstaff.planning.internal;

import java.util.Arrays;
import java.util.List;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;

/** The cheapest cover found, part by part, within a limit of work and not of time, so that it never varies. */
public final class CoverSearch {
    /** The search after the dives, in coefficients of linear programs: a few seconds. */
    private static final long WORK = 2_000_000;

    /** The size of a week of quarter hours with 200 shifts a day. Larger problems get more work in proportion. */
    private static final double USUAL_SIZE = 40_000;

    private final long[] counts;
    private double slack;

    /** Every row with a need must be spanned by some choice. */
    public CoverSearch(CoverProblem problem) {
        counts = new long[problem.choices.size()];
        List<int[]> parts = problem.parts();
        double workPerPair = WORK / Math.min(USUAL_SIZE, (double) problem.size());
        try (Progress.Stage stage = Progress.stage("choosing shifts", parts.size())) {
            for (int[] members : parts) {
                CoverProblem own = problem.restricted(members, problem.needs);
                CoverPart part = new CoverPart(own, (long) (workPerPair * (double) own.size()));
                double cost = own.cost(part.counts);
                slack += CoverBranching.reaches(part.bound, cost) ? 0 : cost - part.bound;
                for (int k = 0; k < members.length; k++) {
                    counts[members[k]] = part.counts[k];
                }
                stage.advance(1);
            }
        }
        if (Arrays.stream(problem.left(counts)).anyMatch(left -> left > 0)) {
            throw new ConvergenceException("the solver's shifts do not cover the plan");
        }
    }

    /** The people on a choice. */
    public long count(int choice) {
        return counts[choice];
    }

    /** How much cheaper another cover could be, at most. */
    public double slack() {
        return slack;
    }
}
