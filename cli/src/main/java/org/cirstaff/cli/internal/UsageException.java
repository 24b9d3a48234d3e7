package org.cirstaff.cli.internal;

/** Bad usage: it ends the whole run with exit code 2, where a bad row costs only itself. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
