package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.FileFlags;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.shared.ServiceTerms;
import org.cirstaff.cli.internal.command.simulate.SimulatedFields;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.report.Pages;
import org.cirstaff.report.Summaries;
import picocli.CommandLine.Model.CommandSpec;

/** {@code plan}: from arrivals or a model to one row for each open interval of the week. */
public final class PlanCommand implements Command<PlanCommand.Request> {

    record Request(HistoryOptions history, PlanOptions plan, boolean fractional) {}

    @Override
    public void declare(CommandSpec spec) {
        HistoryOptions.declare(spec);
        PlanOptions.declare(spec, List.of());
        LevelFields.declareFractional(spec);
        spec.usageMessage().footer("", "FILE may also be a model that cirstaff fit -o model.json wrote.");
    }

    @Override
    public Request parse(Arguments arguments) {
        PlanOptions plan = PlanOptions.of(arguments, ServiceTerms.of(arguments, List.of()));
        return new Request(
                HistoryOptions.of(arguments), plan, PlanLevelFields.asksFractional(arguments, plan.planner()));
    }

    @Override
    public int run(Request request, Terminal terminal) throws IOException {
        HistoryOptions history = request.history;
        String title = "Staffing plan for " + history.title();
        try (PlanRun run = new PlanRun(request.plan, terminal)) {
            if (!history.isModel()) {
                Fit fit = history.fit(history.read(terminal), terminal);
                WeekPlan plan = WeekPlan.of(request.plan.planner(), fit);
                return finish(run, plan, request.fractional, FitFields.fits(fit), () -> Pages.plan(title, plan, fit));
            } else if (history.firstFlag() != null) {
                // It could only be ignored, and the plan would not be the one that was asked for.
                throw new UsageException(
                        history.firstFlag() + " applies to an arrivals file, and " + history.file() + " is a model");
            }
            ModelFile stored = ModelFile.read(FileFlags.path(history.file()));
            stored.misfits().forEach(message -> terminal.note("warning: " + message));
            WeekPlan plan = WeekPlan.of(request.plan.planner(), stored.model());
            String fits = stored.modelFits().map(yes -> yes ? "yes" : "no").orElse("");
            return finish(run, plan, request.fractional, fits, () -> Pages.plan(title, plan, stored.misfits()));
        }
    }

    private static int finish(PlanRun run, WeekPlan plan, boolean fractional, String fits, Supplier<String> page)
            throws IOException {
        Summaries.notes(plan).forEach(run.notes::add);
        PlanLevelFields levels = new PlanLevelFields(plan.planner(), fractional ? plan.fractionalServers() : List.of());
        List<String[]> rows = IntStream.range(0, plan.rows().size())
                .mapToObj(i -> cells(plan, levels, i, fits, Precision.FULL))
                .toList();
        return run.finish(
                run.table(
                        columns(plan, levels),
                        rows,
                        (text, out) -> text.writePlan(plan.planner(), plan.promised(), out)),
                page);
    }

    private static List<OutputColumn> columns(WeekPlan plan, PlanLevelFields levels) {
        List<OutputColumn> columns = new ArrayList<>(List.of(
                OutputColumn.text("weekday"),
                OutputColumn.text("start"),
                OutputColumn.number("open_minutes"),
                OutputColumn.number("calls")));
        columns.addAll(levels.columns());
        columns.addAll(MeasureFields.inHours(plan.planner().rules()).columns());
        columns.add(SimulatedFields.TIME_UNIT);
        columns.add(FitFields.MODEL_FITS);
        columns.add(PlanOptions.CARRIED_OVER);
        return columns;
    }

    private static String[] cells(WeekPlan plan, PlanLevelFields levels, int index, String fits, Precision precision) {
        WeekPlan.Row row = plan.rows().get(index);
        List<String> cells = new ArrayList<>(List.of(
                row.weekday().getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                row.start().toString(),
                precision.value(row.open().toSeconds() / 60.0),
                precision.value(row.calls())));
        cells.addAll(levels.cells(index, row.servers(), row.rostered(), row.erlangServers()));
        cells.addAll(MeasureFields.inHours(plan.planner().rules())
                .cells(row.measures(), plan.planner().threshold().isPresent(), precision));
        cells.add("hour");
        cells.add(fits);
        cells.add(PlanOptions.carriedOver(plan.carriesOver()));
        return cells.toArray(String[]::new);
    }
}
