package org.cirstaff.cli.internal.command.shared;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.KAPPA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SIGMA;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.ScenarioFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code --model} of a command for steady queues. Its parameters join the scenarios as if flags gave them. */
public final class ModelFlag {
    static final String FLAG = "--model";

    private ModelFlag() {}

    public static void declare(CommandSpec spec) {
        FlagSpecs.addText(
                spec, "FILE", "A model from fit: gives kappa and sigma, and alpha if nothing else does.", FLAG);
    }

    /** The model's values, then the flags' own. */
    static List<FlagValues> supply(String model, BatchOptions options, @Nullable ScenarioFile table, Notes notes) {
        List<FlagValues> flags = options.lists();
        Set<String> given = new HashSet<>();
        flags.forEach(flag -> given.add(flag.input().name()));
        for (int column = 0; table != null && column < table.headings().size(); column++) {
            given.add(ScenarioFile.key(table.nameWithoutUnit(column)));
        }
        for (Input<Double> input : List.of(KAPPA, SIGMA)) {
            if (given.contains(input.name())) {
                boolean isFlag =
                        flags.stream().anyMatch(flag -> flag.input().name().equals(input.name()));
                throw new UsageException(FLAG + " gives " + input.name() + ", and so does "
                        + (isFlag || table == null ? input.flag() : "a column of " + table.name()) + "; keep one");
            }
        }
        ModelFile stored = ModelFile.read(FileFlags.path(model));
        stored.misfits().forEach(message -> notes.warnOnce(message, message));
        List<FlagValues> all = new ArrayList<>();
        if (options.columns().contains(ALPHA) && !given.contains(ALPHA.name()) && !given.contains(CALLS.name())) {
            all.add(value(ALPHA, stored.model().alpha()));
            notes.add(
                    "alpha is the model's mean rate over its open hours; --calls gives another, and plan follows the week");
        }
        all.add(value(KAPPA, stored.model().kappa()));
        all.add(value(SIGMA, stored.model().sigma()));
        all.addAll(flags);
        return all;
    }

    private static FlagValues value(Input<Double> input, double value) {
        return new FlagValues(
                input, BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
}
