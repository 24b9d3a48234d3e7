package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Declares flags, with their converters, in picocli's programmatic model, which starts faster than its annotations. */
public final class FlagSpecs {
    /** One class for all flags, because each lambda would add to the start-up time. */
    private record Converter(String flag, @Nullable Input<?> input, boolean list) implements ITypeConverter<Object> {
        @Override
        public Object convert(String text) {
            if (text.isBlank()) {
                throw new UsageException(flag + " needs a value");
            } else if (input == null) {
                return text;
            }
            return list ? new FlagValues(input, text) : input.parseFlag(text);
        }
    }

    private FlagSpecs() {}

    /** Flags of one value each, for {@link Arguments#find}. */
    public static void addValues(CommandSpec spec, List<Input<?>> inputs) {
        for (Input<?> input : inputs) {
            add(spec, input, new Converter(input.flag(), input, false));
        }
    }

    /** Flags that also take lists and ranges, for {@link Arguments#lists}. */
    public static void addLists(CommandSpec spec, List<Input<?>> inputs) {
        for (Input<?> input : inputs) {
            add(spec, input, new Converter(input.flag(), input, true));
        }
    }

    /** A flag that is written otherwise than a cell of its input. */
    public static void add(CommandSpec spec, Input<?> input, ITypeConverter<?> converter) {
        spec.addOption(
                option(input.label(), input.help(), converter, input.flag()).build());
    }

    /** A flag that may be given several times, for {@link Arguments#all}. */
    public static void addRepeated(CommandSpec spec, Input<?> input) {
        spec.addOption(option(input.label(), input.help(), new Converter(input.flag(), input, false), input.flag())
                .type(List.class)
                .auxiliaryTypes(Object.class)
                .build());
    }

    /** A flag whose value is a name, as of a file, for {@link Arguments#text}. The long name comes last. */
    public static void addText(CommandSpec spec, String label, String help, String... names) {
        spec.addOption(option(label, help, new Converter(names[names.length - 1], null, false), names)
                .build());
    }

    public static void addSwitch(CommandSpec spec, String help, String... names) {
        spec.addOption(OptionSpec.builder(names).arity("0").description(help).build());
    }

    private static OptionSpec.Builder option(String label, String help, ITypeConverter<?> converter, String... names) {
        return OptionSpec.builder(names)
                .type(Object.class)
                .converters(converter)
                .paramLabel(label)
                .description(help);
    }
}
