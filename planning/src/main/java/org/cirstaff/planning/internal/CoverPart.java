package org.cirstaff.planning.internal;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** Solves a cover whose rows all hang together: as one program or in blocks, and then again in short windows. */
final class CoverPart {
    /** The search loses its way in much more than a week of quarter hours, so longer plans go in blocks. */
    private static final int BLOCK_ROWS = 800;

    /** The windows are tried while the gap is above this. */
    private static final double WIDE_GAP = 0.004;

    /** Each sweep of the windows starts a little later, and may take as much work as the whole did. */
    private static final int SWEEPS = 2;

    /** Costs this close are equal, but for rounding. */
    private static final double ACCURACY = 1e-9;

    private final CoverProblem problem;
    private final double workPerPair;

    /** The most rows that a choice spans. */
    private final int reach;

    private long[] counts;
    private double bound;

    /** Tells {@code progress} of the rows as they are covered. */
    CoverPart(CoverProblem problem, double workPerPair, LongConsumer progress) {
        this.problem = problem;
        this.workPerPair = workPerPair;
        reach = problem.choices.stream()
                .mapToInt(choice -> choice.rows.length)
                .max()
                .orElse(1);
        int rows = problem.needs.length;
        counts = new long[problem.choices.size()];
        if (rows <= BLOCK_ROWS) {
            CoverProgram.Cover found = new CoverProgram(problem).solve(work(problem));
            counts = found.counts();
            bound = found.bound();
            progress.accept(rows);
        } else {
            int blocks = (rows + BLOCK_ROWS - 1) / BLOCK_ROWS;
            int length = (rows + blocks - 1) / blocks;
            for (int from = 0; from < rows; from += length) {
                coverBlock(from, Math.min(rows, from + length));
                progress.accept(Math.min(length, rows - from));
            }
        }
        for (int sweep = 0; sweep < SWEEPS && rows > reach; sweep++) {
            for (int from = sweep * reach / SWEEPS; from < rows && isWide(); from += reach) {
                improve(from, from + reach, work(problem) * reach / rows);
            }
        }
        problem.trim(counts);
    }

    /** The people on a choice. */
    long count(int choice) {
        return counts[choice];
    }

    /** How much cheaper another cover could be, at most. */
    double slack() {
        double cost = problem.cost(counts);
        return bound >= cost * (1 - ACCURACY) ? 0 : cost - bound;
    }

    private boolean isWide() {
        return slack() > WIDE_GAP * problem.cost(counts);
    }

    private double work(CoverProblem some) {
        return workPerPair * (double) some.size();
    }

    /** Chooses anew the people of all choices that reach into a window of rows, and keeps the others. */
    private void improve(int from, int to, double work) {
        int[] free = problem.touching(from, to);
        long[] others = counts.clone();
        Arrays.stream(free).forEach(j -> others[j] = 0);
        CoverProblem window = problem.restricted(free, problem.left(others));
        long[] known = Arrays.stream(free).mapToLong(j -> counts[j]).toArray();
        window.trim(known);
        long[] found = new CoverProgram(window).from(known).solve(work).counts();
        long[] best = window.cost(found) <= window.cost(known) ? found : known;
        for (int k = 0; k < free.length; k++) {
            counts[free[k]] = best[k];
        }
    }

    /**
     * A block is covered with a look ahead, past which time is not paid for, and keeps the choices that reach into it.
     * For the bound, a choice's cost is split among the blocks by its rows in each, so that their cheapest covers add
     * up to no more than the whole's.
     */
    private void coverBlock(int from, int to) {
        int[] inside = problem.touching(from, to);
        CoverProblem split = priced(inside, from, to).restricted(all(inside), only(problem.needs, from, to));
        bound += CoverProgram.costInFractions(split);
        int ahead = Math.min(problem.needs.length, to + 3 * reach);
        int[] free = problem.touching(from, ahead);
        CoverProblem next = priced(free, 0, ahead).restricted(all(free), only(problem.left(counts), from, ahead));
        long[] found = new CoverProgram(next).solve(work(next)).counts();
        IntStream.range(0, free.length)
                .filter(k -> Arrays.binarySearch(inside, free[k]) >= 0)
                .forEach(k -> counts[free[k]] += found[k]);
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
