package org.cirstaff.solver;

import java.util.Locale;
import org.cirstaff.solver.internal.DensityDomain;

/**
 * Solves a {@link Problem} by central finite volumes, multigrid-preconditioned GMRES and extrapolation in h². Every
 * problem takes this route, those with a closed form too. Calls share no state and may run on any number of threads.
 */
public final class FokkerPlanck {
    /** What must reach the tolerance. */
    public enum Goal {
        /** The delay probability. */
        DELAY,
        /** The delay probability, and the mean queue relative to the larger of itself and 1. */
        MEAN_QUEUE,
        /** P(x &gt; threshold) for every threshold from 0 up. */
        TAIL
    }

    private static final double MIN_TOLERANCE = 1e-10;
    private static final double MAX_TOLERANCE = 1e-2;
    private static final int[] DENSITY_CELLS = {128, 192, 256, 384, 512};

    private FokkerPlanck() {}

    /**
     * Refines the grid until the goal is met.
     *
     * @param tolerance absolute on probabilities, from 1e-10 to 0.01
     * @throws ConvergenceException if the finest grid does not meet it
     */
    public static Solution solve(Problem problem, double tolerance, Goal goal) {
        return solve(problem, tolerance, goal, Backend.chosen());
    }

    /** The same on this back end, whatever {@link Acceleration#setBackend} has chosen. */
    public static Solution solve(Problem problem, double tolerance, Goal goal, Backend backend) {
        return new Solution(converge(domain(problem, tolerance, goal), tolerance, goal, backend));
    }

    /**
     * The density on the first grid, from 257 by 128 nodes up, whose negative mass is under the tolerance.
     *
     * @param mu the service rate of the units to report in: x is divided by √μ and y is multiplied by it
     * @throws ConvergenceException if there is no such grid
     */
    public static Density density(Problem problem, double tolerance, double mu) {
        if (!(mu > 0 && Double.isFinite(mu))) {
            throw new IllegalArgumentException("mu must be finite and positive, not " + mu);
        }
        DensityDomain domain = domain(problem, tolerance, Goal.TAIL);
        GridLadder ladder = converge(domain, tolerance, Goal.TAIL, Backend.chosen());
        double negative = Double.NaN;
        try (Progress.Stage grids = Progress.stage("resolving the density", Progress.UNKNOWN)) {
            for (int cells : DENSITY_CELLS) {
                Density density = new Density(ladder.solveGrid(cells), ladder, domain.anchor(), Math.sqrt(mu));
                negative = density.negativeMass();
                if (negative < tolerance) {
                    return density;
                }
                grids.advance(1);
            }
        }
        throw missed("the density's negative mass", negative, tolerance);
    }

    private static DensityDomain domain(Problem problem, double tolerance, Goal goal) {
        if (!(tolerance >= MIN_TOLERANCE && tolerance <= MAX_TOLERANCE)) {
            throw new IllegalArgumentException("tolerance must be from 1e-10 to 0.01, not " + tolerance);
        }
        // However loose the tolerance, the domain must be wide enough for the error series to hold.
        double cut = Math.min(tolerance, 1e-4);
        DensityDomain domain = problem.domain(cut);
        // What is cut off weighs on a mean by its distance.
        return goal == Goal.MEAN_QUEUE ? problem.domain(cut / (4 + domain.lever())) : domain;
    }

    private static GridLadder converge(DensityDomain domain, double tolerance, Goal goal, Backend backend) {
        try (Progress.Stage grids = Progress.stage("refining the grid", Progress.UNKNOWN)) {
            GridLadder ladder = new GridLadder(domain, backend);
            while (true) {
                double error = goal == Goal.TAIL
                        ? ladder.tail(0, ladder.worstTailChange()).error()
                        : ladder.delay().error();
                if (goal == Goal.MEAN_QUEUE) {
                    Estimate mean = ladder.meanQueue();
                    error = Math.max(error, mean.error() / Math.max(1, mean.value()));
                }
                if (error <= tolerance) {
                    return ladder;
                }
                if (!ladder.refine()) {
                    throw missed("the error estimate", error, tolerance);
                }
                grids.advance(1);
            }
        }
    }

    private static ConvergenceException missed(String what, double reached, double tolerance) {
        return new ConvergenceException(String.format(
                Locale.ROOT,
                "the solve did not converge: %s is %.1e on the finest grid, above the tolerance %.1e",
                what,
                reached,
                tolerance));
    }
}
