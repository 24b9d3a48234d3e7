package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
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
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.Backtest;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.report.Pages;
import org.cirstaff.report.Summaries;
import org.cirstaff.sim.Service;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code backtest}: fits and plans on the earlier days, and replays the later ones through each plan. */
public final class BacktestCommand implements Command<BacktestCommand.Request> {
    private static final Input<LocalDate> TRAIN_UNTIL = new Input<>(
            "train_until",
            "DATE",
            "The last day used to fit, as 2025-03-31; later days are replayed.",
            Input.Form.WORD,
            DateRange::parseDate);
    private static final List<Input<?>> INPUTS = List.of(
            SimulationInputs.SERVICE,
            SimulationInputs.SERVICE_CV,
            SimulationInputs.SEED,
            SimulationInputs.REPLICATIONS.withHelp("Replays of the later days (default 20)."));

    record Request(
            HistoryOptions history,
            PlanOptions plan,
            LocalDate until,
            Service service,
            long seed,
            @Nullable Double replications) {}

    @Override
    public void declare(CommandSpec spec) {
        HistoryOptions.declare(spec);
        FlagSpecs.addValues(spec, List.of(TRAIN_UNTIL));
        PlanOptions.declare(spec, INPUTS);
    }

    @Override
    public Request parse(Arguments arguments) {
        ServiceTerms terms = ServiceTerms.of(arguments, INPUTS);
        LocalDate until = arguments.find(TRAIN_UNTIL);
        if (until == null) {
            throw new UsageException("missing --train-until, the last day used to fit");
        }
        return new Request(
                HistoryOptions.of(arguments),
                PlanOptions.of(arguments, terms),
                until,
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
            Fit fit = history.fit(test.earlier(), terminal);
            WeekPlan plan = WeekPlan.of(request.plan.planner(), fit);
            BacktestResult result = test.run(plan);
            Summaries.notes(plan).forEach(run.notes::add);
            Summaries.notes(result).forEach(run.notes::add);
            return run.finish(
                    run.format == TableFormat.TEXT
                            ? out -> out.write(Summaries.of(result).getBytes(UTF_8))
                            : out -> new BacktestFields(result, request.seed, FitFields.fits(fit), plan.carriesOver())
                                    .write(run.format, out),
                    () -> Pages.backtest(
                            "Back-test on " + history.title() + " after " + request.until, result, plan, fit));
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
