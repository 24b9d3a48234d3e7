package org.cirstaff.cli.internal.command.shared;

import java.io.IOException;
import org.cirstaff.cli.internal.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * A command. Only the one that is invoked gets made, so the others cost nothing at start-up.
 *
 * @param <R> the immutable request that its flags make
 */
public interface Command<R> {
    /** The command that this first argument selects in place of this one, or null. */
    default @Nullable Command<?> subcommand(String word) {
        return null;
    }

    /** Adds the command's flags. */
    void declare(CommandSpec spec);

    /** Gathers the flags' values, and refuses those that do not go together. Opens no file. */
    R parse(Arguments arguments);

    /** Does the work and returns the exit code. */
    int run(R request, Terminal terminal) throws IOException;
}
