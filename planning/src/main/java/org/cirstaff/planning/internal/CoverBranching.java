package org.cirstaff.planning.internal;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Branch and bound, depth first, from a known cover and within a limit of work. */
final class CoverBranching {
    /** The relative error allowed in the value of a linear program. */
    private static final double ACCURACY = 1e-9;

    /** The limits on the counts in one branch, and a bound on its cost. */
    private static final class CountLimits {
        final long[] least;
        final long[] most;
        final double bound;

        CountLimits(long[] least, long[] most, double bound) {
            this.least = least;
            this.most = most;
            this.bound = bound;
        }
    }

    /** The cheapest cover found. */
    long[] best;

    /** No cover costs less. */
    final double bound;

    CoverBranching(CoverProblem problem, long[] known, CoverRelaxation relaxation, long work) {
        best = known;
        double cost = problem.cost(known);
        double step = problem.costStep();
        long stop = relaxation.work() + work;
        long[] unlimited = new long[known.length];
        Arrays.fill(unlimited, CoverRelaxation.UNLIMITED);
        Deque<CountLimits> open = new ArrayDeque<>();
        open.push(new CountLimits(new long[known.length], unlimited, 0));
        while (!open.isEmpty() && relaxation.work() < stop) {
            CountLimits branch = open.pop();
            double[] counts = reaches(branch.bound, cost) ? null : relaxation.solve(problem, branch.least, branch.most);
            double value = counts == null ? cost : raised(CoverRelaxation.cost(problem, counts), step);
            if (counts == null || reaches(value, cost)) {
                continue;
            }
            int j = mostBroken(counts);
            if (j < 0) {
                best = Arrays.stream(counts).mapToLong(Math::round).toArray();
                cost = problem.cost(best);
                continue;
            }
            long[] fewer = branch.most.clone();
            fewer[j] = (long) counts[j];
            long[] more = branch.least.clone();
            more[j] = fewer[j] + 1;
            open.push(new CountLimits(branch.least, fewer, value));
            open.push(new CountLimits(more, branch.most, value));
        }
        bound = open.stream().mapToDouble(branch -> branch.bound).reduce(cost, Math::min);
    }

    /** The least multiple of the step that a bound allows. */
    static double raised(double bound, double step) {
        return step == 0 ? bound : step * Math.ceil(bound * (1 - ACCURACY) / step - CoverRelaxation.WHOLE);
    }

    /** Whether nothing above the bound is cheaper than this cost. */
    static boolean reaches(double bound, double cost) {
        return bound >= cost * (1 - ACCURACY);
    }

    private static int mostBroken(double[] counts) {
        int found = -1;
        double largest = 0;
        for (int j = 0; j < counts.length; j++) {
            if (CoverRelaxation.fraction(counts[j]) > largest) {
                largest = CoverRelaxation.fraction(counts[j]);
                found = j;
            }
        }
        return found;
    }
}
