package org.cirstaff.cli.internal.command.queue;

import java.io.IOException;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.ModelFlag;
import org.cirstaff.cli.internal.command.shared.ResumeOptions;
import picocli.CommandLine.Model.CommandSpec;

/** {@code table}: many scenarios, each row with its inputs. */
public final class TableCommand implements Command<BatchOptions> {
    @Override
    public void declare(CommandSpec spec) {
        BatchOptions.declare(spec, LevelJob.INPUTS, true);
        ModelFlag.declare(spec);
        ResumeOptions.declare(spec);
    }

    @Override
    public BatchOptions parse(Arguments arguments) {
        return BatchOptions.withModel(arguments, LevelJob.INPUTS);
    }

    @Override
    public int run(BatchOptions request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request, terminal)) {
            LevelJob job = LevelJob.of(run);
            return run.run(job.queue().statingUnit(job));
        }
    }
}
