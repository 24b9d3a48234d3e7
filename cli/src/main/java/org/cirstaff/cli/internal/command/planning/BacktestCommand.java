package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.ServiceTerms;
import org.cirstaff.cli.internal.command.simulate.SimulationInputs;
import org.cirstaff.cli.internal.command.simulate.SimulationReader;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.Backtest;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.Lead;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.report.Pages;
import org.cirstaff.report.Summaries;
import org.cirstaff.sim.Service;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code backtest}: plans the later days from the earlier ones, once or rolling, and replays them through each plan. */
public final class BacktestCommand implements Command<BacktestCommand.Request> {
    private static final Input<LocalDate> TRAIN_UNTIL = new Input<>(
            "train_until",
            "DATE",
            "The last day used to fit, as 2025-03-31; later days are replayed.",
            Input.Form.WORD,
            DateRange::parseDate);
    private static final Input<Lead> LEAD = new Input<>(
            "lead",
            "WHEN",
            "Forecast and plan afresh: each week, each day, or a time such as 1h ahead.",
            Input.Form.WORD,
            BacktestCommand::parseLead);
    private static final List<String> WEEKLY_ONLY = Stream.concat(
                    HistoryOptions.FIT_FLAGS.stream(), Stream.of("--carry-over"))
            .toList();
    private static final List<Input<?>> INPUTS = List.of(
            SimulationInputs.SERVICE,
            SimulationInputs.SERVICE_CV,
            SimulationInputs.SEED,
            SimulationInputs.REPLICATIONS.withHelp("Replays of the later days (default 20)."));

    record Request(
            HistoryOptions history,
            PlanOptions plan,
            LocalDate until,
            @Nullable Lead lead,
            HolidayOptions holidays,
            Service service,
            long seed,
            @Nullable Double replications) {}

    @Override
    public void declare(CommandSpec spec) {
        HistoryOptions.declare(spec);
        FlagSpecs.addValues(spec, List.of(TRAIN_UNTIL, LEAD));
        HolidayOptions.declare(spec);
        PlanOptions.declare(spec, INPUTS);
    }

    @Override
    public Request parse(Arguments arguments) {
        ServiceTerms terms = ServiceTerms.of(arguments, INPUTS);
        LocalDate until = arguments.find(TRAIN_UNTIL);
        if (until == null) {
            throw new UsageException("missing --train-until, the last day used to fit");
        }
        Lead lead = arguments.find(LEAD);
        for (String flag : WEEKLY_ONLY) {
            if (lead != null && arguments.has(flag)) {
                throw new UsageException(flag + " does not apply with " + LEAD.flag());
            }
        }
        if (lead == null && arguments.has(HolidayOptions.FLAG)) {
            throw new UsageException(HolidayOptions.FLAG + " applies only with " + LEAD.flag());
        }
        return new Request(
                HistoryOptions.of(arguments),
                PlanOptions.of(arguments, terms),
                until,
                lead,
                HolidayOptions.of(arguments),
                SimulationReader.service(terms.scenario()),
                SimulationReader.seed(terms.scenario()),
                terms.scenario().find(SimulationInputs.REPLICATIONS));
    }

    @Override
    public int run(Request request, Terminal terminal) throws IOException {
        HistoryOptions history = request.history;
        try (PlanRun run = new PlanRun(request.plan, terminal)) {
            if (history.isModel()) {
                throw new UsageException(history.file() + " is a model; backtest needs the arrivals themselves");
            }
            Backtest test = split(history.read(terminal), request);
            String title = "Back-test on " + history.title() + " after " + request.until;
            if (request.lead != null) {
                RollingResult result = test.roll(request.plan.planner(), request.lead, request.holidays.read(terminal));
                return finish(
                        run, new BacktestFields(result, request.seed, "", true), () -> Pages.backtest(title, result));
            }
            Fit fit = history.fit(test.earlier(), terminal);
            WeekPlan plan = WeekPlan.of(request.plan.planner(), fit);
            BacktestResult result = test.run(plan);
            Summaries.notes(plan).forEach(run.notes::add);
            return finish(
                    run,
                    new BacktestFields(result, request.seed, FitFields.fits(fit), plan.carriesOver()),
                    () -> Pages.backtest(title, result, plan, fit));
        }
    }

    private static int finish(PlanRun run, BacktestFields fields, Supplier<String> page) throws IOException {
        Summaries.notes(fields.backtest()).forEach(run.notes::add);
        return run.finish(
                run.format == TableFormat.TEXT
                        ? out -> out.write(Summaries.of(fields.backtest()).getBytes(UTF_8))
                        : out -> fields.write(run.format, out),
                page);
    }

    private static Lead parseLead(String text) {
        try {
            return switch (text.toLowerCase(Locale.ROOT)) {
                case "week" -> Lead.WEEK;
                case "day" -> Lead.DAY;
                default -> Lead.of(Duration.ofSeconds(Math.round(Durations.seconds(text))));
            };
        } catch (IllegalArgumentException e) {
            throw Messages.mustBe("week, day, or a time such as 1h or 30m, up to 366 days", text);
        }
    }

    private static Backtest split(ArrivalCounts counts, Request request) {
        try {
            Backtest test = Backtest.of(counts, request.until)
                    .withService(request.service)
                    .withSeed(request.seed);
            return request.replications == null ? test : test.withReplications(request.replications.intValue());
        } catch (IllegalArgumentException e) {
            throw new UsageException(TRAIN_UNTIL.flag() + " " + e.getMessage());
        }
    }
}
