package org.cirstaff.planning.internal;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.locks.LockSupport;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;

/**
 * A cover as an integer program for CP-SAT, of OR-Tools. It runs on one thread, within a limit of its own count of work
 * and not of time, so the answer never varies.
 */
final class CoverProgram {
    /** A cover that is this close to its bound ends the search. */
    private static final double CLOSE = 1e-4;

    /** CP-SAT takes whole costs. Those with no common divisor are cut to this share of the dearest. */
    private static final double FINEST = 1e-10;

    /** The objective must stay within CP-SAT's 62 bits. */
    private static final double MOST_UNITS = 0x1p60;

    /** Keeps a cost that is a whole number of units from falling just short of it. */
    private static final double ROUNDING = 1e-6;

    /** The cheapest counts found, and a cost that no cover is below. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Cover(long[] counts, double bound) {}

    private final CpModel model;
    private final IntVar[] counts;
    private final double unit;

    /** Every row with a need must be spanned by some choice. */
    CoverProgram(CoverProblem problem) {
        load();
        model = new CpModel();
        counts = new IntVar[problem.choices.size()];
        LinearExprBuilder[] onDuty = new LinearExprBuilder[problem.needs.length];
        Arrays.setAll(onDuty, row -> LinearExpr.newBuilder());
        double dearest = 0;
        double mostCost = 0;
        for (int j = 0; j < counts.length; j++) {
            CoverProblem.CoverChoice choice = problem.choices.get(j);
            long most = Arrays.stream(choice.rows)
                    .mapToLong(row -> problem.needs[row])
                    .reduce(0, Math::max);
            counts[j] = model.newIntVar(0, most, "");
            for (int row : choice.rows) {
                onDuty[row].add(counts[j]);
            }
            dearest = Math.max(dearest, choice.cost);
            mostCost += (double) Math.max(1, most) * choice.cost;
        }
        for (int row = 0; row < onDuty.length; row++) {
            model.addGreaterOrEqual(onDuty[row], problem.needs[row]);
        }
        unit = dearest == 0 ? 1 : Math.max(Math.max(problem.costStep(), FINEST * dearest), mostCost / MOST_UNITS);
        // Rounded down, so that the bound holds for the true costs.
        model.minimize(LinearExpr.weightedSum(
                counts,
                problem.choices.stream()
                        .mapToLong(choice -> (long) (choice.cost / unit + ROUNDING))
                        .toArray()));
    }

    private static void load() {
        try {
            Loader.loadNativeLibraries();
            // The loader passes over some failures in silence.
            OrToolsVersion.getMajorNumber();
        } catch (RuntimeException | LinkageError e) {
            throw new UncheckedIOException(new IOException(
                    "choosing shifts needs the native library of OR-Tools, which did not load; build cirstaff"
                            + " on this kind of machine, and let it write and run code in "
                            + System.getProperty("java.io.tmpdir"),
                    e));
        }
    }

    /** The least cost if people could be divided, by the linear solver GLOP: a bound that needs no search. */
    static double costInFractions(CoverProblem problem) {
        load();
        Progress.checkInterrupt();
        MPSolver solver = MPSolver.createSolver("GLOP");
        try {
            MPConstraint[] onDuty = new MPConstraint[problem.needs.length];
            Arrays.setAll(onDuty, row -> solver.makeConstraint((double) problem.needs[row], Double.POSITIVE_INFINITY));
            for (CoverProblem.CoverChoice choice : problem.choices) {
                MPVariable count = solver.makeNumVar(0, Double.POSITIVE_INFINITY, "");
                solver.objective().setCoefficient(count, choice.cost);
                for (int row : choice.rows) {
                    onDuty[row].setCoefficient(count, 1);
                }
            }
            MPSolver.ResultStatus status = solver.solve();
            if (status != MPSolver.ResultStatus.OPTIMAL) {
                throw new ConvergenceException("the linear program of the shifts ended as " + status);
            }
            return solver.objective().value();
        } finally {
            solver.delete();
        }
    }

    /** Starts the search from a known cover. */
    CoverProgram from(long[] known) {
        for (int j = 0; j < counts.length; j++) {
            model.addHint(counts[j], known[j]);
        }
        return this;
    }

    /** Searches for this much work, in units of a second or two, or on to a first cover if that gives none. */
    Cover solve(double work) {
        CpSolver solver = solver();
        solver.getParameters().setMaxDeterministicTime(work);
        CpSolverStatus status = run(solver);
        if (status == CpSolverStatus.UNKNOWN) {
            solver = solver();
            solver.getParameters().setStopAfterFirstSolution(true);
            status = run(solver);
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            throw new ConvergenceException("the integer program of the shifts ended as " + status);
        }
        return new Cover(
                Arrays.stream(counts).mapToLong(solver::value).toArray(),
                unit * Math.max(0, solver.bestObjectiveBound()));
    }

    private static CpSolver solver() {
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setRelativeGapLimit(CLOSE).setCatchSigintSignal(false);
        return solver;
    }

    /** Native code does not see an interrupt, so it runs on a thread of its own while this one waits. */
    private CpSolverStatus run(CpSolver solver) {
        Progress.checkInterrupt();
        CompletableFuture<CpSolverStatus> status = CompletableFuture.supplyAsync(
                () -> solver.solve(model), task -> new Thread(task, "cirstaff-shifts").start());
        try {
            return status.get();
        } catch (InterruptedException e) {
            // A search that has not yet begun would miss a single request.
            while (!status.isDone()) {
                solver.stopSearch();
                LockSupport.parkNanos(1_000_000);
            }
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            throw new IllegalStateException("the integer program of the shifts failed", e.getCause());
        }
    }
}
