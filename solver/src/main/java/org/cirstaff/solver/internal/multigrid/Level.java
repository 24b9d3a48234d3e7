package org.cirstaff.solver.internal.multigrid;

import org.cirstaff.solver.internal.kernel.Lines;

/** One grid of the multigrid hierarchy, as the next finer grid sees it: its lines are that grid's even lines. */
interface Level {
    /** Takes the residual left by relaxing the odd lines from before to after, and corrects the even lines. */
    void correct(Lines even, double[] oddAfter, double[] oddBefore, double[] evenField);

    /** Adds the even lines' part of an approximate null vector of mass 1. */
    void addStationary(Lines even, double[] evenField);
}
