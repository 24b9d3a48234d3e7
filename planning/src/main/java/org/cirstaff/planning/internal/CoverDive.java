package org.cirstaff.planning.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Turns a cover in fractions into whole people: rounds the largest fractions up, solves for the rest, and repeats. */
final class CoverDive {
    /** The first rounds keep one person less than the floor, so that the next can rearrange. */
    private static final int ROOMY_ROUNDS = 3;

    private CoverDive() {}

    static long[] from(double[] relaxed, CoverProblem problem, CoverRelaxation relaxation) {
        long[] counts = new long[relaxed.length];
        double[] now = relaxed;
        for (int round = 0; ; round++) {
            double[] values = now;
            int[] broken = IntStream.range(0, counts.length)
                    .filter(j -> CoverRelaxation.fraction(values[j]) > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(j -> -CoverRelaxation.fraction(values[j])))
                    .mapToInt(Integer::intValue)
                    .toArray();
            long room = broken.length == 0 || round >= ROOMY_ROUNDS ? 0 : 1;
            for (int j = 0; j < counts.length; j++) {
                counts[j] = Math.max(counts[j], (long) Math.floor(values[j] + CoverRelaxation.WHOLE) - room);
            }
            if (broken.length == 0) {
                return trimmed(problem, counts);
            }
            // Choices that share no row hardly affect each other, so they go up together.
            boolean[] taken = new boolean[problem.needs.length];
            for (int j : broken) {
                int[] rows = problem.choices.get(j).rows;
                if (Arrays.stream(rows).noneMatch(row -> taken[row])) {
                    counts[j] = (long) Math.ceil(values[j]);
                }
                Arrays.stream(rows).forEach(row -> taken[row] = true);
            }
            now = relaxation.solve(problem, counts);
        }
    }

    /** Takes off the people whom no row needs, the dearest first. */
    static long[] trimmed(CoverProblem problem, long[] counts) {
        long[] left = problem.left(counts);
        IntStream.range(0, counts.length)
                .filter(j -> counts[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -problem.choices.get(j).cost))
                .forEachOrdered(j -> {
                    int[] rows = problem.choices.get(j).rows;
                    long spare =
                            Arrays.stream(rows).mapToLong(row -> -left[row]).reduce(counts[j], Math::min);
                    counts[j] -= spare;
                    Arrays.stream(rows).forEach(row -> left[row] += spare);
                });
        return counts;
    }
}
