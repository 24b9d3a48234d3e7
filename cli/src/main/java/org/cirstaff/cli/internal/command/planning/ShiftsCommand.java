package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.FileFlags;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.command.shared.Outputs;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.io.RosterFiles;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ReadOptions;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.ForecastQueue;
import org.cirstaff.planning.Roster;
import org.cirstaff.planning.RosterService;
import org.cirstaff.planning.Shift;
import org.cirstaff.planning.StaffNeeds;
import org.cirstaff.report.RosterSummary;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code shifts}: the cheapest people on the allowed shifts for a plan, and what they deliver to a forecast. */
public final class ShiftsCommand implements Command<ShiftsCommand.Request> {
    private static final String SHIFTS = "--shifts";
    private static final String COVERAGE = "--coverage";
    private static final String DELIVERY = "--delivery";

    record Request(
            String plan,
            String shifts,
            ArrivalOptions reading,
            OutputOptions output,
            int threads,
            @Nullable String coverage,
            @Nullable String delivery,
            @Nullable ForecastOptions forecast) {}

    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(String.class)
                .paramLabel("PLAN")
                .description("People by interval, as plan writes them; - is standard input.")
                .build());
        FlagSpecs.addText(spec, "FILE", "Columns shift, start, end; optionally break_start, break_end, cost.", SHIFTS);
        FlagSpecs.addText(spec, "FILE", "Also write the people needed and on duty in each interval.", COVERAGE);
        FlagSpecs.addText(spec, "FILE", "Also write the measures in each row of the forecast.", DELIVERY);
        ForecastOptions.declare(spec, TargetInputs.ALL);
        spec.usageMessage()
                .footer("", "With --forecast, which may be PLAN itself, it also says what the roster delivers.");
    }

    @Override
    public Request parse(Arguments arguments) {
        String shifts = arguments.text(SHIFTS);
        if (arguments.file().isEmpty() || shifts == null) {
            throw new UsageException("missing "
                    + (shifts == null ? SHIFTS + " FILE, the allowed shifts" : "PLAN, such as a file that plan wrote"));
        }
        List<String> files = Stream.of(arguments.file(), shifts, arguments.text(ForecastOptions.FLAG))
                .filter(Objects::nonNull)
                .toList();
        if (Collections.frequency(files, "-") > 1) {
            throw new UsageException("only one file can be standard input");
        }
        boolean forecast = arguments.has(ForecastOptions.FLAG);
        for (String flag : forecast ? List.<String>of() : forecastOnly()) {
            if (arguments.has(flag)) {
                throw new UsageException(flag + " applies only with " + ForecastOptions.FLAG);
            }
        }
        return new Request(
                arguments.file(),
                shifts,
                ArrivalFlags.of(arguments),
                OutputOptions.of(arguments),
                EngineOptions.of(arguments).threads(),
                arguments.text(COVERAGE),
                arguments.text(DELIVERY),
                forecast ? ForecastOptions.of(arguments, TargetInputs.ALL, false) : null);
    }

    /** The flags of a forecast, but for those that read or write any table. */
    private static List<String> forecastOnly() {
        CommandSpec general = CommandSpec.create();
        ArrivalFlags.declare(general);
        OutputOptions.declare(general);
        FlagSpecs.addValues(general, List.of(EngineOptions.THREADS));
        CommandSpec all = CommandSpec.create();
        ForecastOptions.declare(all, TargetInputs.ALL);
        return Stream.concat(all.options().stream().map(OptionSpec::longestName), Stream.of(DELIVERY, "--count-column"))
                .filter(flag -> general.findOption(flag) == null || flag.equals("--count-column"))
                .toList();
    }

    @Override
    public int run(Request request, Terminal terminal) throws IOException {
        try (Outputs outputs = new Outputs(request.output, terminal)) {
            Destination table = outputs.openTable();
            Destination coverage = outputs.openIfNamed(COVERAGE, request.coverage);
            Destination delivery = outputs.openIfNamed(DELIVERY, request.delivery);
            StaffNeeds needs = plan(request, terminal);
            List<Shift> shifts = shifts(request, terminal);
            ForecastOptions forecast = request.forecast;
            ForecastQueue queue = null;
            if (forecast != null) {
                forecast.engine().start();
                queue = forecast.queue(terminal);
            }
            Roster roster = Roster.of(needs, shifts, request.threads);
            RosterSummary summary = RosterSummary.of(roster);
            Notes notes = new Notes();
            if (forecast != null && queue != null) {
                forecast.addNotes(queue, notes);
                RosterService service = RosterService.of(roster, queue, serversPerPerson(forecast, needs, notes));
                Targets targets = forecast.targets();
                List<Boolean> met =
                        targets == null ? null : queue.meets(targets, service.servers(), service.measures());
                summary = summary.withService(service, forecast.threshold(), met);
                if (delivery != null) {
                    TableFormat format = outputs.format(String.valueOf(request.delivery));
                    DatedTable rows = RosterTables.delivery(queue, service, met, forecast, format);
                    delivery.write(out -> rows.write(format, out));
                }
            }
            if (coverage != null) {
                coverage.write(
                        out -> RosterTables.coverage(roster, outputs.format(String.valueOf(request.coverage)), out));
            }
            TableFormat format = outputs.format();
            List<String> lines = summary.lines();
            table.write(out -> {
                if (format == TableFormat.TEXT) {
                    out.write((String.join("\n", lines) + "\n\n").getBytes(UTF_8));
                }
                RosterTables.shifts(roster, format, out);
            });
            outputs.commit();
            if (format != TableFormat.TEXT) {
                lines.forEach(terminal::note);
            }
            notes.print(terminal);
            return Exit.DONE;
        }
    }

    private static StaffNeeds plan(Request request, Terminal terminal) {
        ArrivalOptions options =
                request.reading.withReadOptions(request.reading.readOptions().withNoteListener(terminal::note));
        return request.plan.equals("-")
                ? RosterFiles.readPlan(terminal.in(), "standard input", options)
                : RosterFiles.readPlan(FileFlags.path(request.plan), options);
    }

    /** The flags that read a file describe the plan and the forecast, so the shifts go by their own evidence. */
    private static List<Shift> shifts(Request request, Terminal terminal) {
        ReadOptions options = ReadOptions.DETECT
                .withDecimal(request.reading.readOptions().decimal())
                .withNoteListener(terminal::note);
        return request.shifts.equals("-")
                ? RosterFiles.readShifts(terminal.in(), "standard input", options)
                : RosterFiles.readShifts(FileFlags.path(request.shifts), options);
    }

    private static double serversPerPerson(ForecastOptions forecast, StaffNeeds needs, Notes notes) {
        Double shrinkage = forecast.values().find(TargetInputs.SHRINKAGE);
        double concurrency = forecast.values().get(TargetInputs.CONCURRENCY, 1.0);
        double shown = needs.serversPerPerson();
        if (shrinkage != null || shown == 1) {
            return concurrency * (shrinkage == null ? 1 : 1 - shrinkage);
        }
        notes.add("a person on duty counts as " + RosterTables.SHORT.value(shown)
                + " servers, as in the plan's servers and rostered; --shrinkage gives another share");
        return shown;
    }
}
