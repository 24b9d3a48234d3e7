package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.simulate.SimulationInputs;
import org.cirstaff.cli.internal.command.simulate.SimulationReader;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Messages;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.sim.Replay;
import org.cirstaff.sim.Service;
import picocli.CommandLine.Model.CommandSpec;

/** {@code backtest}: fits and plans on the earlier days, and replays the later ones through each plan. */
public final class BacktestCommand implements Command<Arguments> {
    private static final Input<LocalDate> TRAIN_UNTIL = new Input<>(
            "train_until",
            "DATE",
            "The last day used to fit, as 2025-03-31; later days are replayed.",
            Input.Form.WORD,
            BacktestCommand::date);
    private static final List<Input<?>> INPUTS = List.of(
            SimulationInputs.SERVICE,
            SimulationInputs.SERVICE_CV,
            SimulationInputs.SEED,
            SimulationInputs.REPLICATIONS.withHelp("Replays of the later days (default 20)."));

    @Override
    public void declare(CommandSpec spec) {
        Fitting.declare(spec);
        FlagSpecs.addValues(spec, List.of(TRAIN_UNTIL));
        PlanFlags.declare(spec, INPUTS);
    }

    @Override
    public Arguments parse(Arguments arguments) {
        return arguments;
    }

    @Override
    public int run(Arguments flags, Terminal terminal) throws IOException {
        try (BatchRun run = PlanFlags.start(flags, terminal, INPUTS)) {
            Destination report = run.outputs.openIfNamed(PlanFlags.REPORT, flags.text(PlanFlags.REPORT));
            PlanFlags planning = new PlanFlags(run, flags);
            Service service = SimulationReader.service(planning.scenario);
            long seed = SimulationReader.seed(planning.scenario);
            if (!flags.has(TRAIN_UNTIL.flag())) {
                throw new UsageException("missing --train-until, the last day used to fit");
            }
            LocalDate until = flags.get(TRAIN_UNTIL, LocalDate.MAX);
            if (ModelFile.isModel(Path.of(Fitting.file(flags)))) {
                throw new UsageException(Fitting.file(flags) + " is a model; backtest needs the arrivals themselves");
            }
            ArrivalCounts counts = Fitting.read(flags, terminal);
            ArrivalCounts earlier = side(counts, until, false);
            RecordedDays later = new RecordedDays(side(counts, until, true));
            if (later.calls() == 0) {
                throw new UsageException("--train-until " + until + " leaves no calls to replay");
            }
            Replay replay = later.replay(planning.mu, planning.theta)
                    .withWait(planning.within())
                    .withService(service)
                    .withSeed(seed)
                    .withThreads(run.engine.threads());
            Double replications = planning.scenario.find(SimulationInputs.REPLICATIONS);
            if (replications != null) {
                replay = replay.withReplications(replications.intValue());
            }
            Fit fit = Fitting.fit(earlier, flags, run.engine.threads(), terminal);
            PlanFlags.Plans plans = planning.plans(fit.model(), counts.interval());
            Backtest backtest = Backtest.run(later, replay, fit.model(), plans, planning.within());
            run.notes.add(Backtest.ERRORS);
            backtest.unplanned().forEach(run.notes::add);
            BacktestReport summary = new BacktestReport(planning, backtest);
            Destination.Content table = run.format == TableFormat.TEXT
                    ? summary::writeText
                    : out -> new BacktestFields(planning, backtest, FitFields.fits(fit)).write(run.format, out);
            return planning.finish(table, report, () -> {
                HtmlPage page = HtmlPage.titled("Back-test on " + Fitting.title(flags) + " after " + until);
                FitReport.addWarnings(page, FitReport.warnings(fit));
                summary.addTo(page);
                PlanReport.addPlan(page, planning, plans);
                FitReport.addFit(page, fit);
                return page;
            });
        }
    }

    private static ArrivalCounts side(ArrivalCounts counts, LocalDate until, boolean later) {
        ArrivalCounts side = counts.onDays(day -> day.isAfter(until) == later);
        if (side.size() == 0) {
            throw new UsageException("--train-until " + until + " leaves no days to " + (later ? "replay" : "fit")
                    + "; the counts run from " + counts.start(0).toLocalDate() + " to "
                    + counts.start(counts.size() - 1).toLocalDate());
        }
        return side;
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw Messages.mustBe("a date written as 2025-03-31", text);
        }
    }
}
