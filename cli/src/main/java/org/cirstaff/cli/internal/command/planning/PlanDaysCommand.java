package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.ServiceTerms;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.DaysAhead;
import org.cirstaff.planning.PlanAhead;
import org.cirstaff.report.Pages;
import org.cirstaff.report.Summaries;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code plan --days}: forecasts the coming days from arrivals, and staffs them. */
public final class PlanDaysCommand implements Command<PlanDaysCommand.Request> {
    private static final List<Input<?>> OWN = List.of(ForecastOptions.IN_SYSTEM);

    record Request(
            AheadOptions ahead, PlanOptions plan, @Nullable Double inSystem, boolean fractional) {}

    @Override
    public void declare(CommandSpec spec) {
        AheadOptions.declare(spec);
        PlanOptions.declare(spec, OWN);
        LevelFields.declareFractional(spec);
        spec.remove(spec.findOption("--carry-over"));
    }

    @Override
    public Request parse(Arguments arguments) {
        ServiceTerms terms = ServiceTerms.of(arguments, OWN);
        AheadOptions ahead = AheadOptions.of(arguments);
        PlanOptions plan = PlanOptions.of(arguments, terms);
        return new Request(
                ahead,
                plan,
                terms.scenario().find(ForecastOptions.IN_SYSTEM),
                PlanLevelFields.asksFractional(arguments, plan.planner()));
    }

    @Override
    public int run(Request request, Terminal terminal) throws IOException {
        try (PlanRun run = new PlanRun(request.plan, terminal)) {
            AheadOptions.Prospect prospect = request.ahead.read(terminal);
            DaysAhead days = prospect.days();
            PlanAhead ahead = PlanAhead.of(request.plan.planner(), prospect.forecaster(), prospect.counts());
            DatedPlan plan = (request.inSystem == null ? ahead : ahead.withInSystem(request.inSystem.longValue()))
                    .plan(days.origin(), days.from(), days.to())
                    .orElseThrow(prospect::closed);
            prospect.notes().forEach(run.notes::add);
            long present = plan.queue().inSystem();
            if (request.inSystem == null && present > 0) {
                run.notes.add(
                        "the plan starts with the calls left from the time before it; --in-system " + present
                                + " roughly matches that, as for evaluate --forecast, and the true number is better if you have it");
            }
            Summaries.notes(plan).forEach(run.notes::add);
            String title = "Staffing plan for " + request.ahead.history().title();
            return DatedFields.finish(
                    run, plan, request.fractional, () -> Pages.plan(title, plan, prospect.counts(), prospect.notes()));
        }
    }
}
