package org.cirstaff.solver.internal;

/**
 * One side of the x grid: a smooth map from [0, 1] to a distance from the anchor. The spacing starts in proportion to
 * {@code inner}, grows geometrically, and levels off in proportion to {@code outer}. A smooth map is what keeps the
 * error a series in h², which extrapolation needs.
 */
record AxisStretch(double length, double inner, double outer) {
    /** The distances of {@code cells + 1} nodes. */
    double[] nodes(int cells) {
        double step = argument(length) / cells;
        double[] nodes = new double[cells + 1];
        for (int i = 1; i <= cells; i++) {
            nodes[i] = outer * Math.log1p(inner / outer * Math.expm1(i * step));
        }
        return nodes;
    }

    /** The inverse map: the fraction of the cells that lie within this distance. */
    double fraction(double distance) {
        return argument(distance) / argument(length);
    }

    private double argument(double distance) {
        return Math.log1p(outer / inner * Math.expm1(distance / outer));
    }
}
