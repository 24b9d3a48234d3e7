package org.cirstaff.cli.internal.command.shared;

import java.io.IOException;
import org.cirstaff.cli.internal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** A command. Only the one that is invoked gets made, so the others cost nothing at start-up. */
public interface Command {
    /** The command that this first argument selects in place of this one, or null. */
    default @Nullable Command subcommand(String word) {
        return null;
    }

    /** Adds the command's flags. */
    void declare(CommandSpec spec);

    /** Does the work and returns the exit code. */
    int run(Flags flags, Terminal terminal) throws IOException;
}
