package org.cirstaff.planning.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Solves a cover whose rows all hang together: a bound and a dive, then a search of windows, then of the whole. */
final class CoverPart {
    /** The simplex method's time and memory grow with the square of the rows, so longer plans go in blocks. */
    private static final int BLOCK_ROWS = 1000;

    /** A gap this small earns only a part of the search. */
    private static final double CLOSE = 1e-3;

    private static final int CLOSE_DIVISOR = 5;

    /** A window's search stops after the work of about this many of its programs. */
    private static final int WINDOW_PROGRAMS = 12;

    private final CoverProblem problem;
    private final CoverRelaxation relaxation = new CoverRelaxation();

    /** The most rows that a choice spans. */
    private final int reach;

    long[] counts;
    double bound;

    CoverPart(CoverProblem problem, long work) {
        this.problem = problem;
        reach = problem.choices.stream()
                .mapToInt(choice -> choice.rows.length)
                .max()
                .orElse(1);
        counts = new long[problem.choices.size()];
        boolean whole = problem.needs.length <= BLOCK_ROWS;
        if (whole) {
            double[] relaxed = relaxation.solve(problem, counts);
            bound = CoverRelaxation.cost(problem, relaxed);
            counts = CoverDive.from(relaxed, problem, relaxation);
        } else {
            solveInBlocks();
        }
        bound = CoverBranching.raised(bound, problem.costStep());
        long start = relaxation.work();
        for (int width = reach; width < problem.needs.length && width <= 4 * reach; width += Math.max(1, reach / 2)) {
            for (int from = 0;
                    from < problem.needs.length && workLeft(start, work) > 0;
                    from += Math.max(1, width / 2)) {
                improve(from, from + width, workLeft(start, work));
            }
        }
        if (whole && workLeft(start, work) > 0) {
            CoverBranching search = new CoverBranching(problem, counts, relaxation, workLeft(start, work));
            counts = search.best;
            bound = Math.max(bound, search.bound);
        }
        counts = CoverDive.trimmed(problem, counts);
    }

    private long workLeft(long start, long work) {
        double cost = problem.cost(counts);
        return CoverBranching.reaches(bound, cost)
                ? 0
                : (bound >= cost * (1 - CLOSE) ? work / CLOSE_DIVISOR : work) - (relaxation.work() - start);
    }

    /** Chooses anew the people of all choices that reach into a window of rows, and keeps the others. */
    private void improve(int from, int to, long work) {
        int[] free = problem.touching(from, to);
        long[] others = counts.clone();
        Arrays.stream(free).forEach(j -> others[j] = 0);
        CoverProblem window = problem.restricted(free, problem.left(others));
        long[] known = Arrays.stream(free).mapToLong(j -> counts[j]).toArray();
        long[] found =
                new CoverBranching(window, known, relaxation, Math.min(work, WINDOW_PROGRAMS * window.size())).best;
        for (int k = 0; k < free.length; k++) {
            counts[free[k]] = found[k];
        }
    }

    /**
     * Each block is covered with a look ahead, past which time is not paid for, and keeps the choices that reach into it. For the bound, a choice's cost
     * is split among the blocks by its rows in each, so that their cheapest covers add up to no more than the whole's.
     */
    private void solveInBlocks() {
        int rows = problem.needs.length;
        int blocks = (rows + BLOCK_ROWS - 1) / BLOCK_ROWS;
        int length = (rows + blocks - 1) / blocks;
        for (int from = 0; from < rows; from += length) {
            int to = Math.min(rows, from + length);
            int[] inside = problem.touching(from, to);
            CoverProblem split = priced(inside, from, to).restricted(all(inside), only(problem.needs, from, to));
            bound += CoverRelaxation.cost(split, relaxation.solve(split, new long[inside.length]));

            int ahead = Math.min(rows, to + 3 * reach);
            int[] free = problem.touching(from, ahead);
            CoverProblem next = priced(free, 0, ahead).restricted(all(free), only(problem.left(counts), from, ahead));
            long[] found = CoverDive.from(relaxation.solve(next, new long[free.length]), next, relaxation);
            IntStream.range(0, free.length)
                    .filter(k -> Arrays.binarySearch(inside, free[k]) >= 0)
                    .forEach(k -> counts[free[k]] += found[k]);
        }
    }

    /** Some of the choices, each at the share of its cost that falls on the rows from one up to another. */
    private CoverProblem priced(int[] kept, int from, int to) {
        return new CoverProblem(
                problem.needs,
                Arrays.stream(kept)
                        .mapToObj(problem.choices::get)
                        .map(choice -> new CoverProblem.CoverChoice(
                                choice.rows,
                                choice.cost
                                        * (double) Arrays.stream(choice.rows)
                                                .filter(row -> row >= from && row < to)
                                                .count()
                                        / choice.rows.length))
                        .toList());
    }

    private static int[] all(int[] kept) {
        return IntStream.range(0, kept.length).toArray();
    }

    private static long[] only(long[] needs, int from, int to) {
        long[] some = new long[needs.length];
        System.arraycopy(needs, from, some, from, to - from);
        return some;
    }
}
