package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.GridLines;

/** One grid of the multigrid hierarchy, as the next finer grid sees it: its lines are that grid's even lines. */
interface MultigridLevel {
    /** Takes the residual left by relaxing the odd lines from before to after, and corrects the even lines. */
    void correct(GridLines even, double[] oddAfter, double[] oddBefore, double[] evenField);

    /** Adds the even lines' part of an approximate null vector of mass 1. */
    void addStationary(GridLines even, double[] evenField);
}
