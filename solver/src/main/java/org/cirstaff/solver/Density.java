package org.cirstaff.solver;

import org.cirstaff.solver.internal.multigrid.GridSolution;

/**
 * The stationary density p(x, y) on one grid, second-order accurate. The weights are those of the trapezoid rule, and
 * {@code value × xWeight × yWeight} sums to 1. Small negative values are left as computed. With σ = 0 there is one y
 * node, at 0 with weight 1, and the values are the density of x. Immutable.
 */
public final class Density {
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
}
