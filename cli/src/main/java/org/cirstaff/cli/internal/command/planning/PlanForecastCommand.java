package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.util.Objects;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.Planner;
import org.cirstaff.report.Pages;
import org.cirstaff.report.Summaries;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code plan --forecast}: the least levels for each row of a forecast. */
public final class PlanForecastCommand implements Command<PlanForecastCommand.Request> {
    record Request(
            ForecastOptions forecast,
            Planner planner,
            @Nullable String report,
            boolean fractional) {}

    @Override
    public void declare(CommandSpec spec) {
        ForecastOptions.declare(spec, TargetInputs.ALL);
        TargetPeriodFlags.declare(spec);
        LevelFields.declareFractional(spec);
        FlagSpecs.addText(spec, "FILE", "Write an HTML page with the charts.", PlanOptions.REPORT);
    }

    @Override
    public Request parse(Arguments arguments) {
        ForecastOptions options = ForecastOptions.of(arguments, TargetInputs.ALL, true);
        Targets targets = Objects.requireNonNull(options.targets());
        Double mu = options.mu();
        Double threshold = options.threshold();
        Planner planner = (mu == null ? Planner.of(targets) : Planner.ofRates(mu, 0, targets))
                .withTheta(options.theta())
                .withRules(options.rules())
                .withShrinkage(options.values().get(TargetInputs.SHRINKAGE, 0.0))
                .withTolerance(options.engine().tolerance())
                .withThreads(options.engine().threads());
        Double concurrency = options.values().find(TargetInputs.CONCURRENCY);
        planner = concurrency == null ? planner : planner.withConcurrency(concurrency);
        planner = TargetPeriodFlags.apply(arguments, planner);
        return new Request(
                options,
                threshold == null ? planner : planner.withWait(threshold),
                arguments.text(PlanOptions.REPORT),
                PlanLevelFields.asksFractional(arguments, planner));
    }

    @Override
    public int run(Request request, Terminal terminal) throws IOException {
        ForecastOptions options = request.forecast;
        try (PlanRun run = new PlanRun(options.engine(), options.output(), request.report, terminal)) {
            Forecast forecast = options.read(terminal);
            DatedPlan plan = DatedPlan.of(request.planner, forecast, options.uncertainty(terminal), options.inSystem());
            options.addNotes(plan.queue(), run.notes);
            Summaries.notes(plan).forEach(run.notes::add);
            if (options.theta() > 0 || options.inSystem() > 0) {
                run.notes.add("the table does not carry the patience or --in-system; give them again to evaluate it");
            }
            if (!options.rules().equals(QueueRules.NONE)) {
                run.notes.add(
                        "the table does not carry --queue-limit or --short-abandon; give them again to evaluate it");
            }
            return DatedFields.finish(
                    run,
                    plan,
                    request.fractional,
                    () -> Pages.plan("Staffing plan for " + HistoryOptions.title(options.file()), plan));
        }
    }
}
