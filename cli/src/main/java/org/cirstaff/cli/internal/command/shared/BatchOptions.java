package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.options.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The request of a command that answers scenarios with the rows of a table.
 *
 * @param columns the inputs that a scenario may have
 * @param lists those that flags give
 * @param resumption null for a command that keeps no checkpoint
 * @param model the file that supplies the arrival parameters, or null
 */
public record BatchOptions(
        List<Input<?>> columns,
        List<FlagValues> lists,
        @Nullable InputFile input,
        OutputOptions output,
        EngineOptions engine,
        @Nullable ResumeOptions resumption,
        @Nullable String model) {
    /** The file of {@code --input}, and how to read it. */
    public record InputFile(String name, ReadOptions reading) {}

    public BatchOptions {
        columns = List.copyOf(columns);
        lists = List.copyOf(lists);
    }

    /** Declares the inputs, and the flags of every such command. */
    public static void declare(CommandSpec spec, List<Input<?>> inputs, boolean takesMany) {
        FlagSpecs.addLists(spec, inputs);
        if (takesMany) {
            FlagSpecs.addText(spec, "FILE", "CSV or xlsx file with inputs as columns; - is standard input.", "--input");
            FileFlags.declare(spec);
            spec.usageMessage()
                    .footer(
                            "",
                            "Each input is a flag or a column of --input, not both. A flag takes a value, a list",
                            "(0.5,1,2) or a range (START:END:STEP, end included). Lists and rows are crossed.");
        }
        OutputOptions.declare(spec);
        FlagSpecs.addValues(spec, EngineOptions.FLAGS);
    }

    public static BatchOptions of(Arguments arguments, List<Input<?>> columns) {
        String input = arguments.text("--input");
        return new BatchOptions(
                columns,
                arguments.lists(columns),
                input == null ? null : new InputFile(input, FileFlags.of(arguments)),
                OutputOptions.of(arguments),
                EngineOptions.of(arguments),
                arguments.offers(ResumeOptions.FLAG) ? ResumeOptions.of(arguments) : null,
                null);
    }

    /** As {@link #of}, for a command that declares {@link ModelFlag}. */
    public static BatchOptions withModel(Arguments arguments, List<Input<?>> columns) {
        BatchOptions plain = of(arguments, columns);
        return new BatchOptions(
                columns,
                plain.lists,
                plain.input,
                plain.output,
                plain.engine,
                plain.resumption,
                arguments.text(ModelFlag.FLAG));
    }

    public BatchOptions withLists(List<FlagValues> others) {
        return new BatchOptions(columns, others, input, output, engine, resumption, model);
    }

    /** The first flag that makes several scenarios, or null. Several methods are still one scenario. */
    public static @Nullable FlagValues firstList(List<FlagValues> lists) {
        for (FlagValues values : lists) {
            if (values.size() > 1 && !values.input().name().equals(ModelInputs.METHOD.name())) {
                return values;
            }
        }
        return null;
    }
}
