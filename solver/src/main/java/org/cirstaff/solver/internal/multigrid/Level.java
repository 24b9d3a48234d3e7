package org.cirstaff.solver.internal.multigrid;

/** One grid of the multigrid hierarchy, as the next finer grid sees it. */
interface Level {
    /** Where the finer grid leaves its residual. */
    Field source();

    /** Approximately solves B δ = source. The result is valid until the next call. */
    Field correction();

    /** An approximate null vector of B with mass about 1. The result is valid until the next call. */
    Field stationary();

    /** The row length of this level's fields. */
    int stride();
}
