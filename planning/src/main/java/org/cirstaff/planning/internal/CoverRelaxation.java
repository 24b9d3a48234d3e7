package org.cirstaff.planning.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Solves covers in fractions of a person, by ojAlgo's simplex method, and counts the work. */
final class CoverRelaxation {
    /** For a count that has no upper limit. */
    static final long UNLIMITED = Long.MAX_VALUE;

    /** A count this close to a whole number is that number. */
    static final double WHOLE = 1e-6;

    /** Setting up any program takes about as long as this many of its coefficients. */
    private static final long SET_UP = 300;

    /** The pivots allowed for each row and column. ojAlgo's simplex can cycle for ever among ties. */
    private static final int PIVOTS_EACH = 3;

    /** Another order of the rows breaks ties otherwise. */
    private static final int ATTEMPTS = 8;

    static {
        // Otherwise ojAlgo prints a notice about hardware into the table on standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
    }

    private long work;

    /** The coefficients of all programs so far: a measure of time that is the same on any machine. */
    long work() {
        return work;
    }

    /** The cheapest counts from {@code least} upward. */
    double[] solve(CoverProblem problem, long[] least) {
        long[] most = new long[least.length];
        Arrays.fill(most, UNLIMITED);
        double[] counts = solve(problem, least, most);
        if (counts == null) {
            throw new IllegalArgumentException("the shifts cannot cover the plan");
        }
        return counts;
    }

    /** The cheapest counts within the limits, or null if none cover the needs. */
    double @Nullable [] solve(CoverProblem problem, long[] least, long[] most) {
        Progress.checkInterrupt();
        List<Map.Entry<List<Integer>, Long>> rows =
                new ArrayList<>(openRows(problem, least, most).entrySet());
        for (Map.Entry<List<Integer>, Long> row : rows) {
            if (row.getKey().stream()
                            .mapToDouble(j -> (double) (most[j] - least[j]))
                            .sum()
                    < (double) row.getValue()) {
                return null;
            }
        }
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            work += SET_UP + rows.stream().mapToLong(row -> row.getKey().size()).sum();
            double[] counts = simplex(problem, rows, least, most);
            if (counts != null) {
                return counts;
            }
            Progress.checkInterrupt();
            Collections.shuffle(rows, new Random(attempt));
        }
        throw new ConvergenceException("the linear program of the shifts did not converge");
    }

    /** Null if the optimum was not reached. */
    private static double @Nullable [] simplex(
            CoverProblem problem, List<Map.Entry<List<Integer>, Long>> rows, long[] least, long[] most) {
        double[] counts = Arrays.stream(least).asDoubleStream().toArray();
        if (rows.isEmpty()) {
            return counts;
        }
        double dearest = problem.choices.stream()
                .mapToDouble(choice -> choice.cost)
                .max()
                .orElse(0);
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        Map<Integer, Variable> variables = new LinkedHashMap<>();
        for (Map.Entry<List<Integer>, Long> row : rows) {
            Expression sum = model.addExpression().lower(row.getValue());
            for (int j : row.getKey()) {
                sum.set(
                        variables.computeIfAbsent(j, key -> {
                            Variable more = model.addVariable()
                                    .lower(0)
                                    .weight(dearest == 0 ? 1 : problem.choices.get(j).cost / dearest);
                            return most[j] == UNLIMITED ? more : more.upper(most[j] - least[j]);
                        }),
                        1);
            }
        }
        model.options.iterations_abort = PIVOTS_EACH * (rows.size() + variables.size());
        Optimisation.Result result = model.minimise();
        if (!result.getState().isOptimal()) {
            return null;
        }
        int at = 0;
        for (int j : variables.keySet()) {
            counts[j] += Math.max(0, result.doubleValue(at++));
        }
        return counts;
    }

    /** Each set of choices that can still serve a row, with the most that such a row lacks. */
    private static Map<List<Integer>, Long> openRows(CoverProblem problem, long[] least, long[] most) {
        long[] left = problem.left(least);
        List<List<Integer>> serving = new ArrayList<>();
        for (int row = 0; row < left.length; row++) {
            serving.add(new ArrayList<>());
        }
        for (int j = 0; j < least.length; j++) {
            for (int row : problem.choices.get(j).rows) {
                if (left[row] > 0 && least[j] < most[j]) {
                    serving.get(row).add(j);
                }
            }
        }
        Map<List<Integer>, Long> rows = new LinkedHashMap<>();
        for (int row = 0; row < left.length; row++) {
            if (left[row] > 0) {
                rows.merge(serving.get(row), left[row], Math::max);
            }
        }
        return rows;
    }

    static double cost(CoverProblem problem, double[] counts) {
        double cost = 0;
        for (int j = 0; j < counts.length; j++) {
            cost += counts[j] * problem.choices.get(j).cost;
        }
        return cost;
    }

    /** The part of a count above a whole number; 0 for a whole one. */
    static double fraction(double count) {
        double part = count - Math.floor(count + WHOLE);
        return part < WHOLE ? 0 : part;
    }
}
