package org.cirstaff.planning.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Minimise Σ cⱼ xⱼ over whole xⱼ ≥ 0, such that the xⱼ of the choices that span row i add up to at least its need. */
public final class CoverProblem {
    /** Costs are sought as multiples of this, which holds cents and whole seconds of an hour. */
    private static final double FINEST_COST = 1 / 3600.0;

    /** A column: the rows that it spans, in order, and its cost. */
    public static final class CoverChoice {
        final int[] rows;
        final double cost;

        public CoverChoice(int[] rows, double cost) {
            this.rows = rows;
            this.cost = cost;
        }
    }

    final long[] needs;
    final List<CoverChoice> choices;

    public CoverProblem(long[] needs, List<CoverChoice> choices) {
        this.needs = needs;
        this.choices = choices;
    }

    /** The rows with a need that no choice spans. */
    public int[] uncovered() {
        long[] ones = new long[choices.size()];
        Arrays.fill(ones, 1);
        long[] left = left(ones);
        return IntStream.range(0, needs.length)
                .filter(row -> needs[row] > 0 && left[row] == needs[row])
                .toArray();
    }

    /** What these counts leave of each need; negative where they exceed it. */
    long[] left(long[] counts) {
        long[] left = needs.clone();
        for (int j = 0; j < counts.length; j++) {
            if (counts[j] != 0) {
                for (int row : choices.get(j).rows) {
                    left[row] -= counts[j];
                }
            }
        }
        return left;
    }

    /** Takes off the people whom no row needs, the dearest first. */
    void trim(long[] counts) {
        long[] left = left(counts);
        IntStream.range(0, counts.length)
                .filter(j -> counts[j] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -choices.get(j).cost))
                .forEachOrdered(j -> {
                    int[] rows = choices.get(j).rows;
                    long spare =
                            Arrays.stream(rows).mapToLong(row -> -left[row]).reduce(counts[j], Math::min);
                    counts[j] -= spare;
                    Arrays.stream(rows).forEach(row -> left[row] += spare);
                });
    }

    double cost(long[] counts) {
        return IntStream.range(0, counts.length)
                .mapToDouble(j -> (double) counts[j] * choices.get(j).cost)
                .sum();
    }

    /** The pairs of a choice and a row that it spans. */
    long size() {
        return choices.stream().mapToLong(choice -> choice.rows.length).sum();
    }

    /** The greatest common divisor of the costs, by which any two covers differ at least; 0 if they have none. */
    double costStep() {
        long step = 0;
        for (CoverChoice choice : choices) {
            double units = choice.cost / FINEST_COST;
            if (Math.abs(units - Math.rint(units)) > 8 * Math.ulp(units)) {
                return 0;
            }
            step = BigInteger.valueOf(step)
                    .gcd(BigInteger.valueOf(Math.round(units)))
                    .longValue();
        }
        return (double) step * FINEST_COST;
    }

    /** The problem of meeting other needs with some of the choices, which keep their order. Rows are numbered anew. */
    CoverProblem restricted(int[] kept, long[] wanted) {
        int[] rows = Arrays.stream(kept)
                .flatMap(j -> Arrays.stream(choices.get(j).rows))
                .filter(row -> wanted[row] > 0)
                .distinct()
                .sorted()
                .toArray();
        return new CoverProblem(
                Arrays.stream(rows).mapToLong(row -> wanted[row]).toArray(),
                Arrays.stream(kept)
                        .mapToObj(choices::get)
                        .map(choice -> new CoverChoice(
                                Arrays.stream(choice.rows)
                                        .filter(row -> wanted[row] > 0)
                                        .map(row -> Arrays.binarySearch(rows, row))
                                        .toArray(),
                                choice.cost))
                        .toList());
    }

    /** The numbers of the choices that span a row from one up to another. */
    int[] touching(int from, int to) {
        return IntStream.range(0, choices.size())
                .filter(j -> {
                    int[] rows = choices.get(j).rows;
                    int at = Arrays.binarySearch(rows, from);
                    return at >= 0 || (-at - 1 < rows.length && rows[-at - 1] < to);
                })
                .toArray();
    }

    /** The choices' numbers in groups that share no row, such as days without a night shift between them. */
    List<int[]> parts() {
        int[] parent = IntStream.range(0, needs.length).toArray();
        for (CoverChoice choice : choices) {
            for (int row : choice.rows) {
                int other = root(parent, row);
                parent[other] = root(parent, choice.rows[0]);
            }
        }
        Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
        for (int j = 0; j < choices.size(); j++) {
            parts.computeIfAbsent(root(parent, choices.get(j).rows[0]), key -> new ArrayList<>())
                    .add(j);
        }
        return parts.values().stream()
                .map(part -> part.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }

    private static int root(int[] parent, int row) {
        int at = row;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
