package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.TableFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Where a command's table goes, and which files its outputs must leave alone.
 *
 * @param file null without {@code -o}
 * @param format null if the user left it open
 * @param sources the arrivals, forecast, model and holiday files
 * @param scenarioFile the table carries all of its columns, so the table alone may take its place
 */
public record OutputOptions(
        @Nullable String file,
        @Nullable TableFormat format,
        List<String> sources,
        @Nullable String scenarioFile) {
    public static final Input<TableFormat> FORMAT = Input.choice(
            "format", "Default: text on a terminal, json or xlsx by the name of -o, else csv.", TableFormat.values());

    public static void declare(CommandSpec spec) {
        FlagSpecs.addText(spec, "FILE", "Write the table to a file.", "-o", "--output");
        FlagSpecs.addValues(spec, List.of(FORMAT));
    }

    public static OutputOptions of(Arguments arguments) {
        String holidays = Objects.requireNonNullElse(arguments.text("--holidays"), "");
        return new OutputOptions(
                arguments.text("--output"),
                arguments.find(FORMAT),
                Stream.concat(
                                Stream.of(
                                        arguments.file(),
                                        arguments.text("--model"),
                                        arguments.text("--forecast"),
                                        arguments.text("--shifts"),
                                        holidays),
                                Stream.of(holidays.split(",", -1)))
                        .filter(Objects::nonNull)
                        .toList(),
                arguments.text("--input"));
    }
}
