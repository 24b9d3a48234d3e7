package org.cirstaff.cli.internal.command.validate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.command.shared.Outputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.ValidationPage;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.validation.Check;
import org.cirstaff.validation.Validation;
import org.cirstaff.validation.ValidationResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code validate}: runs the checks, prints one row for each, and writes the report. */
public final class ValidateCommand implements Command<ValidateCommand.ValidateRequest> {
    private static final String FULL = "--full";
    private static final String REPORT = "--report";
    private static final Input<Check.Group> ONLY = new Input<>(
            "only",
            "GROUP",
            "Run one group of checks, named as in the output.",
            Input.Form.WORD,
            Input.choice("only", "", Check.Group.values()).parser());
    private static final Input<Double> SEED = Input.number(
            "seed",
            "N",
            "Seed of the random checks (default 1).",
            "a whole number from 0 to 2147483647",
            value -> value >= 0 && value <= Integer.MAX_VALUE && value == Math.rint(value));
    private static final List<OutputColumn> COLUMNS = List.of(
            OutputColumn.text("group"),
            OutputColumn.text("scenario"),
            OutputColumn.text("check"),
            OutputColumn.number("reference"),
            OutputColumn.number("result"),
            OutputColumn.number("tolerance"),
            OutputColumn.number("false_alarm_rate"),
            OutputColumn.text("status"));

    /** The checks to run, and where their table and report go. */
    public record ValidateRequest(
            Validation validation,
            EngineOptions engine,
            OutputOptions output,
            @Nullable String report) {}

    private final Function<Validation, ValidationResult> runner;

    /** The runner is {@link Validation#run}, unless a test needs a check to fail. */
    public ValidateCommand(Function<Validation, ValidationResult> runner) {
        this.runner = runner;
    }

    @Override
    public @Nullable Command<?> subcommand(String word) {
        return word.equals("conjecture") ? new ConjectureCommand() : null;
    }

    @Override
    public void declare(CommandSpec spec) {
        FlagSpecs.addSwitch(spec, "Simulate 20 times longer, and add harder cases.", FULL);
        FlagSpecs.addText(spec, "FILE", "Write an HTML page with the tables and figures.", REPORT);
        FlagSpecs.addValues(spec, List.of(ONLY, SEED));
        OutputOptions.declare(spec);
        FlagSpecs.addValues(
                spec,
                EngineOptions.FLAGS.stream()
                        .filter(flag -> !flag.name().equals("tolerance"))
                        .toList());
        spec.usageMessage()
                .footer(
                        "",
                        "cirstaff validate conjecture compares the closed form (32) with the solver; see its --help.");
    }

    @Override
    public ValidateRequest parse(Arguments arguments) {
        EngineOptions engine = EngineOptions.of(arguments);
        Check.Group only = arguments.find(ONLY);
        Validation validation = Validation.create()
                .withGroups(only == null ? EnumSet.allOf(Check.Group.class) : EnumSet.of(only))
                .withFull(arguments.has(FULL))
                .withSeed(arguments.get(SEED, 1.0).intValue())
                .withThreads(engine.threads());
        return new ValidateRequest(validation, engine, OutputOptions.of(arguments), arguments.text(REPORT));
    }

    @Override
    public int run(ValidateRequest request, Terminal terminal) throws IOException {
        Staffing staffing = request.engine().start();
        Validation validation = request.validation();
        try (Outputs outputs = new Outputs(request.output(), terminal)) {
            Destination table = outputs.openTable();
            Destination report = outputs.openIfNamed(REPORT, request.report());
            TableFormat format = outputs.format();
            ValidationResult result = runner.apply(validation);
            List<String[]> rows = result.checks().stream()
                    .map(check -> ValidationPage.cells(check, format == TableFormat.TEXT)
                            .toArray(String[]::new))
                    .toList();
            table.write(out -> format.write(COLUMNS, rows, out));
            if (report != null) {
                String html = ValidationPage.html(validation, result, staffing);
                report.write(out -> out.write(html.getBytes(UTF_8)));
            }
            outputs.commit();
            terminal.note(ValidationPage.verdict(result));
            return result.failures().isEmpty() ? Exit.DONE : Exit.FAILED;
        }
    }
}
