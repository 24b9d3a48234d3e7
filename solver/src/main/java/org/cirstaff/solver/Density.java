package org.cirstaff.solver;

import java.util.ArrayList;
import java.util.List;
import no.uib.cipr.matrix.MatrixEntry;
import org.cirstaff.solver.internal.multigrid.GridSolution;
import org.cirstaff.solver.internal.multigrid.SparseOperator;

/**
 * The stationary density p(x, y) on one grid, second-order accurate. The weights are those of the trapezoid rule, and
 * {@code value × xWeight × yWeight} sums to 1. Small negative values are left as computed. With σ = 0 there is one y
 * node, at 0 with weight 1, and the values are the density of x. Immutable.
 */
public final class Density {
    /** An entry of {@link #operator}. Node (i, j) has the row and column {@code i * yNodes() + j}. */
    public record OperatorEntry(int row, int column, double value) {}

    private final GridSolution grid;
    private final double anchor;
    private final double scale;
    private final double error;

    Density(GridSolution grid, GridLadder converged, double anchor, double scale) {
        this.grid = grid;
        this.anchor = anchor;
        this.scale = scale;
        error = converged.distanceFrom(grid);
    }

    /** The number of nodes in x. */
    public int xNodes() {
        return grid.x().size();
    }

    /** The number of nodes in y. */
    public int yNodes() {
        return grid.y().size();
    }

    /** Node i of the scaled head count, ascending. */
    public double x(int i) {
        return (anchor + grid.x().node(i)) / scale;
    }

    /** Node j of the scaled arrival rate, ascending. */
    public double y(int j) {
        return grid.y().y(j) * scale;
    }

    /** The quadrature weight of node i in x. */
    public double xWeight(int i) {
        return grid.x().volume(i) / scale;
    }

    /** The quadrature weight of node j in y. */
    public double yWeight(int j) {
        return yNodes() == 1 ? 1 : (y(Math.min(j + 1, yNodes() - 1)) - y(Math.max(j - 1, 0))) / 2;
    }

    /** p at node (i, j). */
    public double value(int i, int j) {
        return grid.mass().get(i, j) / (xWeight(i) * yWeight(j));
    }

    /** The integral of the values. */
    public double mass() {
        return grid.mass().sum();
    }

    /** The size of the integral of the negative values, which central fluxes leave where a grid is too coarse. */
    public double negativeMass() {
        double negative = 0;
        for (int i = 0; i < xNodes(); i++) {
            for (int j = 0; j < yNodes(); j++) {
                negative -= Math.min(0, grid.mass().get(i, j));
            }
        }
        return negative;
    }

    /** The largest error of P(X &gt; x) taken from this one grid, judged against the extrapolated solution. */
    public double error() {
        return error;
    }

    /** The share of node i's cell that lies in x &gt; 0. */
    public double delayedShare(int i) {
        double low = (x(Math.max(i - 1, 0)) + x(i)) / 2;
        double high = (x(Math.min(i + 1, xNodes() - 1)) + x(i)) / 2;
        return Math.max(0, Math.min(1, high / (high - low)));
    }

    /** P(X &gt; 0) on this one grid, to within {@link #error}. */
    public double delayProbability() {
        double delayed = 0;
        for (int i = 0; i < xNodes(); i++) {
            delayed += delayedShare(i) * grid.mass().rowSum(i);
        }
        return delayed;
    }

    /**
     * The sparse matrix B of this grid's equation, row by row: outflow minus inflow, in the time unit 1/μ. Its columns
     * sum to zero, and the masses {@code value × xWeight × yWeight} solve B m = 0.
     */
    public List<OperatorEntry> operator() {
        List<OperatorEntry> entries = new ArrayList<>();
        for (MatrixEntry entry : SparseOperator.of(grid.x(), grid.y())) {
            entries.add(new OperatorEntry(entry.row(), entry.column(), entry.get()));
        }
        return entries;
    }
}
