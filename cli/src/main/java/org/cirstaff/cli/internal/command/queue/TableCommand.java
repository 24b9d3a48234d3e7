package org.cirstaff.cli.internal.command.queue;

import java.io.IOException;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.Flags;
import org.cirstaff.cli.internal.command.shared.Resumption;
import picocli.CommandLine.Model.CommandSpec;

/** {@code table}: many scenarios, each row with its inputs. */
public final class TableCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        BatchRun.declare(spec, LevelJob.INPUTS, true);
        Resumption.declare(spec);
    }

    @Override
    public int run(Flags flags, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(flags, terminal, LevelJob.INPUTS, flags.sweeps(LevelJob.INPUTS))) {
            LevelJob job = LevelJob.of(run);
            return run.run(job.queue().statingUnit(job));
        }
    }
}
