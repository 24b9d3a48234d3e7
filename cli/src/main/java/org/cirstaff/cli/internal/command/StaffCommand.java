package org.cirstaff.cli.internal.command;

import static org.cirstaff.cli.internal.command.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.ModelInputs.METHOD;

import java.io.IOException;
import java.util.List;
import java.util.StringJoiner;
import org.cirstaff.cli.internal.Streams;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Sweep;
import org.cirstaff.staffing.Method;
import picocli.CommandLine.Model.CommandSpec;

/** {@code staff}: one scenario, one row a method. */
final class StaffCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        BatchRun.declare(spec, LevelJob.INPUTS, false);
    }

    @Override
    public int run(Flags flags, Streams streams) throws IOException {
        List<Sweep> sweeps = flags.sweeps(LevelJob.INPUTS);
        Sweep list = BatchRun.firstList(sweeps);
        if (list != null) {
            throw new UsageException("staff takes one value of " + list.input().flag() + "; table takes many");
        }
        if (!flags.has(METHOD.flag())) {
            StringJoiner all = new StringJoiner(",");
            for (Method method : Method.values()) {
                all.add(Input.word(method));
            }
            sweeps.add(new Sweep(METHOD, all.toString()));
        }
        try (BatchRun run = new BatchRun(flags, streams, LevelJob.INPUTS, sweeps)) {
            run.scenarios.layout().require("", ALPHA);
            return run.run(LevelJob.of(flags, run), false);
        }
    }
}
