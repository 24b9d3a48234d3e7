package org.cirstaff.cli.internal.command.queue;

import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.ModelFlag;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code staff} and {@code table} are asked. */
record LevelRequest(BatchOptions batch, boolean fractional) {
    static void declare(CommandSpec spec, boolean takesMany) {
        BatchOptions.declare(spec, LevelJob.INPUTS, takesMany);
        ModelFlag.declare(spec);
        LevelFields.declareFractional(spec);
    }

    static LevelRequest of(Arguments arguments) {
        return new LevelRequest(
                BatchOptions.withModel(arguments, LevelJob.INPUTS), arguments.has(LevelFields.FRACTIONAL_FLAG));
    }
}
