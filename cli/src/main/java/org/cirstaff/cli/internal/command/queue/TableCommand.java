package org.cirstaff.cli.internal.command.queue;

import java.io.IOException;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.ResumeOptions;
import picocli.CommandLine.Model.CommandSpec;

/** {@code table}: many scenarios, each row with its inputs. */
public final class TableCommand implements Command<LevelRequest> {
    @Override
    public void declare(CommandSpec spec) {
        LevelRequest.declare(spec, true);
        ResumeOptions.declare(spec);
    }

    @Override
    public LevelRequest parse(Arguments arguments) {
        return LevelRequest.of(arguments);
    }

    @Override
    public int run(LevelRequest request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request.batch(), terminal)) {
            LevelJob job = LevelJob.of(run, request.fractional());
            return run.run(job.queue().statingUnit(job));
        }
    }
}
