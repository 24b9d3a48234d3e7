package org.cirstaff.cli.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.cirstaff.cli.internal.ProgressBar;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.ProgramVersion;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.InputException;
import org.cirstaff.io.Messages;
import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.Progress;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Picks the command, and turns every failure into one line and an exit code. */
public final class Cli {

    private Cli() {}

    /** Runs one command line and returns its exit code. */
    public static int run(Terminal terminal, String... args) {
        try {
            return terminal.errIsTerminal() ? dispatchWatched(terminal, args) : dispatch(terminal, args);
        } catch (UsageException e) {
            terminal.note(String.valueOf(e.getMessage()));
            return Exit.BAD_USAGE;
        } catch (InputException | IllegalArgumentException e) {

            terminal.note(Messages.reason(e));
            return Exit.BAD_USAGE;
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
            terminal.note(Messages.reason(e));
            return Exit.FAILED;
        }
    }

    @SuppressWarnings("try") // the watch works by being open
    private static int dispatchWatched(Terminal terminal, String[] args) throws IOException {
        try (ProgressBar bar = ProgressBar.start(terminal);
                Progress.Watch watch = Progress.watch(bar)) {
            return dispatch(bar.terminal(), args);
        }
    }

    private static int dispatch(Terminal terminal, String[] args) throws IOException {
        if (args.length == 0) {
            terminal.err().print(HelpText.overview());
            return Exit.BAD_USAGE;
        }
        return switch (args[0]) {
            case "-V", "--version" -> print(terminal, version());
            case "-h", "--help", "help" ->
                args.length == 1 ? print(terminal, HelpText.overview()) : invoke(find(args[1]), terminal, "--help");
            default -> invoke(find(args[0]), terminal, Arrays.copyOfRange(args, 1, args.length));
        };
    }

    private static Commands find(String word) {
        for (Commands entry : Commands.values()) {
            if (Input.word(entry).equals(word)) {
                return entry;
            }
        }
        List<String> words = Arrays.stream(Commands.values()).map(Input::word).toList();
        throw new UsageException("unknown " + (word.startsWith("-") ? "flag " : "command ") + Messages.quote(word)
                + "; start with one of " + String.join(", ", words));
    }

    private static int invoke(Commands entry, Terminal terminal, String... args) throws IOException {
        Command<?> command = entry.create();
        String name = "cirstaff " + Input.word(entry);
        Command<?> inner = args.length == 0 ? null : command.subcommand(args[0]);
        return inner == null
                ? invoke(command, name, entry.summary, terminal, args)
                : invoke(
                        inner, name + " " + args[0], entry.summary, terminal, Arrays.copyOfRange(args, 1, args.length));
    }

    private static <R> int invoke(Command<R> command, String name, String summary, Terminal terminal, String... args)
            throws IOException {
        CommandSpec spec = CommandSpec.create().name(name);
        spec.usageMessage().description(summary);
        spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
        command.declare(spec);
        FlagSpecs.addSwitch(spec, "Show this help.", "-h", "--help");
        CommandLine line = new CommandLine(spec).setSeparator("=");
        Arguments arguments;
        try {
            arguments = new Arguments(line.parseArgs(args));
        } catch (ParameterException e) {
            if (!(e.getCause() instanceof RuntimeException badValue)
                    || badValue instanceof CommandLine.PicocliException) {
                throw new UsageException(explain(e) + "; see " + spec.name() + " --help");
            } else if (Collections.disjoint(List.of(args), List.of("-h", "--help"))) {
                throw badValue;
            }
            return print(terminal, HelpText.of(spec));
        }
        return arguments.has("--help")
                ? print(terminal, HelpText.of(spec))
                : command.run(command.parse(arguments), terminal);
    }

    private static String explain(ParameterException failure) {
        if (failure instanceof UnmatchedArgumentException e && !e.getUnmatched().isEmpty()) {
            String first = e.getUnmatched().get(0);
            return (first.startsWith("-") ? "unknown flag " : "unexpected argument ") + Messages.quote(first);
        }
        return String.valueOf(failure.getMessage());
    }

    private static String version() {
        return "cirstaff " + ProgramVersion.number() + "\n"
                + "Java " + Runtime.version() + "\n"
                + describe("Vector API", Acceleration.vectorStatus())
                + describe("Native BLAS", Acceleration.nativeBlasStatus());
    }

    private static String describe(String path, Acceleration.Status status) {
        return path + ": " + (status.available() ? "available" : "not available") + " (" + status.detail() + ")\n";
    }

    private static int print(Terminal terminal, String text) throws IOException {
        terminal.out().write(text.getBytes(UTF_8));
        terminal.out().flush();
        return Exit.DONE;
    }
}
