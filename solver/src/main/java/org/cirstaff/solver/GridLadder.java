package org.cirstaff.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.multigrid.GridException;
import org.cirstaff.solver.internal.multigrid.GridSolution;

/**
 * One problem on finer and finer grids, with Richardson extrapolation in h² and its error estimates.
 *
 * <p>The change from the previous extrapolant measures the error of that older, worse value, so it is normally well
 * above the true error. It can vanish by accident, though. The estimates therefore take the largest change over
 * several neighbouring quantities, which do not vanish together, and double it.
 */
final class GridLadder {
    /** Cells in y and on each side of x. Each halves down to 6 or 8, where multigrid ends. */
    private static final int[] CELLS = {16, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512};

    /** Three grids give one extrapolant; a fourth shows how far it can be trusted. */
    private static final int LEAST_GRIDS = 4;

    private static final double SAFETY = 2;
    private static final int TAIL_PROBES = 19;

    private final DensityDomain domain;
    private final Backend backend;
    private final List<MarginalTail> grids = new ArrayList<>();
    private final List<GridStep> record = new ArrayList<>();
    private final double kink;

    /** Solves the first grids, enough for an error estimate. */
    GridLadder(DensityDomain domain, Backend backend) {
        this.backend = backend;
        this.domain = domain;
        kink = domain.position(0);
        while (grids.size() < LEAST_GRIDS) {
            refine();
        }
    }

    GridSolution solveGrid(int cells) {
        Progress.checkInterrupt();
        try {
            return domain.solve(cells, backend.route());
        } catch (GridException e) {
            throw new ConvergenceException(String.valueOf(e.getMessage()));
        }
    }

    /** Adds the next grid, or returns false if there is none. */
    boolean refine() {
        if (grids.size() == CELLS.length) {
            return false;
        }
        GridSolution grid = solveGrid(CELLS[grids.size()]);
        MarginalTail marginal = new MarginalTail(grid, domain.anchor());
        grids.add(marginal);
        double extrapolated = extrapolate(last(), g -> g.tail(kink));
        record.add(new GridStep(
                grid.x().size(),
                grid.y().size(),
                grid.iterations(),
                grid.residual(),
                marginal.tail(kink),
                extrapolated));
        return true;
    }

    List<GridStep> convergence() {
        return List.copyOf(record);
    }

    /** P(X &gt; 0). */
    Estimate delay() {
        double change = 0;
        for (int eighths = -1; eighths <= 2; eighths++) {
            change = Math.max(change, tailChange(Math.max(-1, Math.min(1, kink + eighths / 8.0))));
        }
        return probability(kink, change);
    }

    /** The largest change of P(X &gt; x) over x ≥ 0, for {@link #tail}. */
    double worstTailChange() {
        double change = 0;
        for (int k = -1; k < TAIL_PROBES; k++) {
            change = Math.max(change, tailChange(Math.max(-1, kink + (1 - kink) * k / TAIL_PROBES)));
        }
        return change;
    }

    /** P(X &gt; x), with an error that holds for every x ≥ 0. */
    Estimate tail(double x, double worstChange) {
        double position = domain.position(x);
        return probability(position, Math.max(worstChange, tailChange(position) / SAFETY));
    }

    /** E[X⁺]. Mass that is missing or misplaced counts by its distance. */
    Estimate meanQueue() {
        ToDoubleFunction<MarginalTail> mean = grid -> grid.meanQueue;
        double value = Math.max(0, extrapolate(last(), mean));
        double change = Math.max(change(last(), mean), change(last() - 1, mean) / 20);
        return new Estimate(value, SAFETY * change + floor() * (10 * value + domain.lever()));
    }

    /** The largest difference in the tail function between a single grid and the extrapolated solution. */
    double distanceFrom(GridSolution grid) {
        MarginalTail single = new MarginalTail(grid, domain.anchor());
        double distance = 0;
        for (int i = -single.cells; i <= single.cells; i++) {
            double position = (double) i / single.cells;
            Estimate best = probability(position, tailChange(position));
            distance = Math.max(distance, Math.abs(single.tail(position) - best.value()) + best.error());
        }
        return distance;
    }

    private Estimate probability(double position, double change) {
        double value = extrapolate(last(), grid -> grid.tail(position));
        return new Estimate(Math.max(0, Math.min(1, value)), SAFETY * change + floor());
    }

    /** The error that refinement cannot see: the domain's edges, and the iteration as extrapolation amplifies it. */
    private double floor() {
        double error = domain.truncation();
        for (int i = first(last()); i <= last(); i++) {
            error += Math.abs(weight(i, last())) * grids.get(i).residual;
        }
        return error;
    }

    private double tailChange(double position) {
        return change(last(), grid -> grid.tail(position));
    }

    private double change(int finest, ToDoubleFunction<MarginalTail> quantity) {
        return Math.abs(extrapolate(finest, quantity) - extrapolate(finest - 1, quantity));
    }

    private double extrapolate(int finest, ToDoubleFunction<MarginalTail> quantity) {
        double sum = 0;
        for (int i = first(finest); i <= finest; i++) {
            sum += weight(i, finest) * quantity.applyAsDouble(grids.get(i));
        }
        return sum;
    }

    /** Three grids at first, then four: the coarsest are not yet on the h² series, and would only spoil a longer fit. */
    private static int first(int finest) {
        return Math.max(0, finest - (finest < 6 ? 2 : 3));
    }

    /** The Lagrange weight of grid i at h = 0. */
    private static double weight(int i, int finest) {
        double weight = 1;
        for (int j = first(finest); j <= finest; j++) {
            if (j != i) {
                weight *= (double) CELLS[i] * CELLS[i] / (CELLS[i] * CELLS[i] - CELLS[j] * CELLS[j]);
            }
        }
        return weight;
    }

    private int last() {
        return grids.size() - 1;
    }
}
