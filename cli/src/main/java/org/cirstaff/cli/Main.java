package org.cirstaff.cli;

import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.Cli;

/** The {@code cirstaff} program. */
public final class Main {
    private Main() {}

    /** Exits with 0 when all is done, 1 when a computation failed, and 2 on bad usage or unreadable input. */
    public static void main(String[] args) {
        System.exit(Cli.run(Terminal.ofProcess(), args));
    }
}
