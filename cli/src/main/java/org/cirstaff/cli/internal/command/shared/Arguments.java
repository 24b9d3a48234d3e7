package org.cirstaff.cli.internal.command.shared;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The values that picocli's converters made of a command line. Only for building a request, which never keeps it. */
public final class Arguments {
    private final ParseResult parsed;

    public Arguments(ParseResult parsed) {
        this.parsed = parsed;
    }

    public boolean has(String flag) {
        return parsed.hasMatchedOption(flag);
    }

    public boolean has(Input<?> input) {
        return has(input.flag());
    }

    /** The name that a flag gives, or null without the flag. */
    public @Nullable String text(String flag) {
        return (String) value(flag);
    }

    /** The file that stands without a flag; empty if there is none. */
    public String file() {
        return parsed.matchedPositionalValue(0, "");
    }

    /** The value of a flag that takes one, or null without the flag. */
    @SuppressWarnings("unchecked") // The input's own parser made the value.
    public <T> @Nullable T find(Input<T> input) {
        return (T) value(input.flag());
    }

    public <T> T get(Input<T> input, T otherwise) {
        T value = find(input);
        return value == null ? otherwise : value;
    }

    /** The values of a flag that may be repeated. */
    public <T> List<T> all(Input<T> input) {
        return List.copyOf(parsed.matchedOptionValue(input.flag(), List.<T>of()));
    }

    /** The values of those flags with lists and ranges that were given, in the order of {@code inputs}. */
    public List<FlagValues> lists(List<Input<?>> inputs) {
        List<FlagValues> lists = new ArrayList<>();
        for (Input<?> input : inputs) {
            if (value(input.flag()) instanceof FlagValues values) {
                lists.add(values);
            }
        }
        return lists;
    }

    /** Whether the command has this flag at all. */
    boolean offers(String flag) {
        return parsed.commandSpec().findOption(flag) != null;
    }

    String commandName() {
        return parsed.commandSpec().name();
    }

    /** Each flag with its value as it was typed, by which a checkpoint knows its job. */
    Map<String, String> asTyped() {
        Map<String, String> typed = new LinkedHashMap<>();
        for (OptionSpec option : parsed.matchedOptions()) {
            typed.put(
                    option.longestName(),
                    option.arity().max() == 0
                            ? String.valueOf(option.<Object>getValue())
                            : String.join(",", option.originalStringValues()));
        }
        return typed;
    }

    private @Nullable Object value(String flag) {
        OptionSpec option = parsed.matchedOption(flag);
        return option == null ? null : option.getValue();
    }
}
