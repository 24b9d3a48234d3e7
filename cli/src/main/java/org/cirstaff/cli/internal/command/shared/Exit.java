package org.cirstaff.cli.internal.command.shared;

/** The exit codes, which scripts rely on. */
public final class Exit {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_USAGE = 2;

    private Exit() {}
}
