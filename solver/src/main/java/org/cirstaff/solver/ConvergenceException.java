package org.cirstaff.solver;

/** A computation could not reach the accuracy asked of it. No approximate answer comes with it. */
public final class ConvergenceException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a one-line reason. */
    public ConvergenceException(String message) {
        super(message);
    }
}
