package org.cirstaff.cli.internal.command.shared;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Sweep;
import org.cirstaff.io.UsageException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Declares flags to picocli and reads them back. Its programmatic model starts faster than its annotations. */
public record Flags(ParseResult parsed) {
    public static void declare(CommandSpec spec, List<Input<?>> inputs) {
        for (Input<?> input : inputs) {
            declareText(spec, input.label(), input.help(), input.flag());
        }
    }

    public static void declareText(CommandSpec spec, String label, String help, String... names) {
        spec.addOption(OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .build());
    }

    public static void declareSwitch(CommandSpec spec, String help, String... names) {
        spec.addOption(OptionSpec.builder(names).arity("0").description(help).build());
    }

    public boolean has(String flag) {
        return parsed.hasMatchedOption(flag);
    }

    @Nullable
    public String text(String flag) {
        if (!has(flag)) {
            return null;
        }
        String text = parsed.matchedOption(flag).getValue();
        if (text.isBlank()) {
            throw new UsageException(flag + " needs a value");
        }
        return text;
    }

    /** The single value of a flag. */
    public <T> T get(Input<T> input, T otherwise) {
        String text = text(input.flag());
        return text == null ? otherwise : input.parseFlag(text);
    }

    /** The single value of a flag, or null without it. */
    public <T> @Nullable T find(Input<T> input) {
        String text = text(input.flag());
        return text == null ? null : input.parseFlag(text);
    }

    /** The values of those inputs that were given, in the order of {@code inputs}. */
    public List<Sweep> sweeps(List<Input<?>> inputs) {
        List<Sweep> sweeps = new ArrayList<>();
        for (Input<?> input : inputs) {
            String text = text(input.flag());
            if (text != null) {
                sweeps.add(new Sweep(input, text));
            }
        }
        return sweeps;
    }
}
