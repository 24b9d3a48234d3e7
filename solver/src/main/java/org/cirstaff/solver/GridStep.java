package org.cirstaff.solver;

/**
 * One line of a convergence record: what happened on one grid.
 *
 * @param xNodes nodes in the head count x
 * @param yNodes nodes in the rate y; 1 when σ = 0
 * @param iterations GMRES iterations
 * @param residual the final preconditioned residual, for a density of mass 1
 * @param value the mass on x &gt; 0 on this grid alone, which is second-order accurate
 * @param extrapolated that mass extrapolated over the grids so far
 */
public record GridStep(int xNodes, int yNodes, int iterations, double residual, double value, double extrapolated) {}
