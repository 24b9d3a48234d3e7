package org.cirstaff.planning.internal;

import java.util.Arrays;
import java.util.List;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;

/** The cheapest cover found, part by part, within a limit of work and not of time, so that it never varies. */
public final class CoverSearch {
    /** In the units of {@link CoverProgram#solve}: about five seconds. */
    private static final double WORK = 3;

    /** The size of a week of quarter hours with 200 shifts a day. Larger problems get more work in proportion. */
    private static final double USUAL_SIZE = 40_000;

    private final long[] counts;
    private double slack;

    /** Every row with a need must be spanned by some choice. */
    public CoverSearch(CoverProblem problem, int threads) {
        counts = new long[problem.choices.size()];
        List<int[]> parts = problem.parts();
        double workPerPair = WORK / Math.min(USUAL_SIZE, (double) problem.size());
        long rows = Arrays.stream(problem.needs).filter(need -> need > 0).count();
        try (Progress.Stage stage = Progress.stage("choosing shifts", rows)) {
            List<CoverPart> solved = Workers.map(
                    parts,
                    threads,
                    members -> new CoverPart(problem.restricted(members, problem.needs), workPerPair, stage::advance));
            for (int part = 0; part < parts.size(); part++) {
                slack += solved.get(part).slack();
                for (int k = 0; k < parts.get(part).length; k++) {
                    counts[parts.get(part)[k]] = solved.get(part).count(k);
                }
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
