package org.cirstaff.solver.internal.multigrid;

/** One grid's equation could not be solved. The message is fit for users. */
public final class GridException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    GridException(String message) {
        super(message);
    }
}
