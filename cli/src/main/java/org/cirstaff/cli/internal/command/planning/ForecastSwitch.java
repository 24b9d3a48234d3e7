package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.io.Messages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command that {@code --forecast}, or {@code --days}, turns into another. It offers the flags of both, and refuses
 * those of the idle one.
 */
public final class ForecastSwitch implements Command<ForecastSwitch.Chosen<?>> {
    record Chosen<R>(Command<R> command, R request) {
        int run(Terminal terminal) throws IOException {
            return command.run(request, terminal);
        }
    }

    private final String key;
    private final Command<?> usual;
    private final Command<?> dated;
    private final List<String> usualOnly = new ArrayList<>();
    private final List<String> datedOnly = new ArrayList<>();

    /** A flag that both have must be declared alike. */
    public ForecastSwitch(Command<?> usual, Command<?> dated) {
        this(ForecastOptions.FLAG, usual, dated);
    }

    private ForecastSwitch(String key, Command<?> usual, Command<?> dated) {
        this.key = key;
        this.usual = usual;
        this.dated = dated;
    }

    public static ForecastSwitch onDays(Command<?> usual, Command<?> dated) {
        return new ForecastSwitch(AheadOptions.FLAG, usual, dated);
    }

    @Override
    public void declare(CommandSpec spec) {
        usual.declare(spec);
        CommandSpec other = CommandSpec.create();
        dated.declare(other);
        for (OptionSpec option : spec.options()) {
            if (!other.optionsMap().containsKey(option.longestName())) {
                usualOnly.add(option.longestName());
            }
        }
        for (OptionSpec option : other.options()) {
            if (!spec.optionsMap().containsKey(option.longestName())) {
                datedOnly.add(option.longestName());
                spec.addOption(option.toBuilder().build());
            }
        }
        List<String> footer = new ArrayList<>(List.of(spec.usageMessage().footer()));
        footer.add("");
        footer.add(
                key.equals(AheadOptions.FLAG)
                        ? "With --days the plan is by date, for a forecast made from FILE; without it, for a typical week."
                        : "With --forecast each flag takes one value. Only with it: "
                                + String.join(
                                        ", ",
                                        datedOnly.stream()
                                                .filter(flag -> !flag.equals(key))
                                                .toList()) + ".");
        spec.usageMessage().footer(footer.toArray(String[]::new));
    }

    @Override
    public Chosen<?> parse(Arguments arguments) {
        boolean forecast = arguments.has(key);
        for (String flag : forecast ? usualOnly : datedOnly) {
            if (arguments.has(flag)) {
                boolean either = key.equals(AheadOptions.FLAG) && flag.equals(ForecastOptions.IN_SYSTEM.flag());
                throw new UsageException(flag
                        + (forecast ? " does not apply with " : " applies only with ")
                        + (either ? ForecastOptions.FLAG + " or " : "")
                        + key
                        + (!forecast && flag.equals("--model") ? "; give a model file as the first argument" : ""));
            }
        }
        if (forecast && key.equals(ForecastOptions.FLAG) && !arguments.file().isEmpty()) {
            throw new UsageException("give " + Messages.quote(arguments.file()) + " or " + ForecastOptions.FLAG
                    + ", not both; --model takes a model's kappa and sigma");
        }
        return forecast ? choose(dated, arguments) : choose(usual, arguments);
    }

    private static <R> Chosen<R> choose(Command<R> command, Arguments arguments) {
        return new Chosen<>(command, command.parse(arguments));
    }

    @Override
    public int run(Chosen<?> chosen, Terminal terminal) throws IOException {
        return chosen.run(terminal);
    }
}
