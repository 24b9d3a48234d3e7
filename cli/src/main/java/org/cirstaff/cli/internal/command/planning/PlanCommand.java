package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.simulate.SimulatedFields;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Measures;
import org.cirstaff.staffing.PlannedInterval;
import org.cirstaff.staffing.Staffing;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** {@code plan}: from arrivals or a model to one row for each open interval of the week. */
public final class PlanCommand implements Command<Arguments> {
    private static final MeasureFields MEASURES = new MeasureFields(true);

    /** A model, the interval of the data behind it, whether it fits them, and its part of the report. */
    private record Source(
            ArrivalModel model, Duration resolution, String fits, List<String> warnings, Consumer<HtmlPage> describe) {}

    @Override
    public void declare(CommandSpec spec) {
        Fitting.declare(spec);
        PlanFlags.declare(spec, List.of());
        spec.usageMessage().footer("", "FILE may also be a model that cirstaff fit -o model.json wrote.");
    }

    @Override
    public Arguments parse(Arguments arguments) {
        return arguments;
    }

    @Override
    public int run(Arguments flags, Terminal terminal) throws IOException {
        try (BatchRun run = PlanFlags.start(flags, terminal, List.of())) {
            Destination report = run.outputs.openIfNamed(PlanFlags.REPORT, flags.text(PlanFlags.REPORT));
            PlanFlags planning = new PlanFlags(run, flags);
            Source source = source(flags, run.engine.threads(), terminal);
            PlanFlags.Plans plans = planning.plans(source.model(), source.resolution());
            Precision precision =
                    run.format == TableFormat.TEXT ? Precision.beside(run.engine.tolerance()) : Precision.FULL;
            List<String[]> rows = rows(planning, plans, source.fits(), precision);
            return planning.finish(out -> run.format.write(columns(), rows, out), report, () -> {
                HtmlPage page = HtmlPage.titled("Staffing plan for " + Fitting.title(flags));
                FitReport.addWarnings(page, source.warnings());
                PlanReport.addPlan(page, planning, plans);
                source.describe().accept(page);
                PlanReport.addLevels(page, planning, plans);
                return page;
            });
        }
    }

    private static Source source(Arguments flags, int threads, Terminal terminal) {
        String file = Fitting.file(flags);
        if (ModelFile.isModel(Path.of(file))) {
            refuseFittingFlags(flags, file);
            ModelFile stored = ModelFile.read(Path.of(file));
            ArrivalModel model = stored.model();
            stored.misfits().forEach(message -> terminal.note("warning: " + message));
            Duration resolution = model.profile().length == 1 ? Duration.ZERO : model.slot();
            return new Source(
                    model,
                    resolution,
                    stored.modelFits().map(fits -> fits ? "yes" : "no").orElse(""),
                    stored.misfits(),
                    page -> FitReport.addModel(page, model));
        }
        ArrivalCounts counts = Fitting.read(flags, terminal);
        Fit fit = Fitting.fit(counts, flags, threads, terminal);
        return new Source(
                fit.model(),
                counts.interval(),
                FitFields.fits(fit),
                FitReport.warnings(fit),
                page -> FitReport.addFit(page, fit));
    }

    /** They could only be ignored, and the plan would not be the one that was asked for. */
    private static void refuseFittingFlags(Arguments flags, String file) {
        CommandSpec fitting = CommandSpec.create();
        Fitting.declare(fitting);
        for (OptionSpec option : fitting.options()) {
            if (flags.has(option.longestName())) {
                throw new UsageException(
                        option.longestName() + " applies to an arrivals file, and " + file + " is a model");
            }
        }
    }

    private static List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>(List.of(
                OutputColumn.text("weekday"),
                OutputColumn.text("start"),
                OutputColumn.number("open_minutes"),
                OutputColumn.number("calls"),
                LevelFields.SERVERS,
                LevelFields.ROSTERED,
                OutputColumn.number("erlang_servers")));
        columns.addAll(MEASURES.columns());
        columns.add(SimulatedFields.TIME_UNIT);
        columns.add(FitFields.MODEL_FITS);
        return columns;
    }

    private static List<String[]> rows(PlanFlags planning, PlanFlags.Plans plans, String fits, Precision precision) {
        List<Measures> measures = plans.exact().measures(planning.within());
        List<String[]> rows = new ArrayList<>();
        for (int i = 0; i < measures.size(); i++) {
            PlannedInterval row = plans.exact().intervals().get(i);
            List<String> cells = new ArrayList<>(List.of(
                    PlanReport.name(row.weekday()),
                    row.start().toString(),
                    precision.value(row.open().toSeconds() / 60.0),
                    precision.value(row.calls()),
                    Long.toString(row.servers()),
                    Long.toString(Staffing.rostered(row.servers(), planning.shrinkage)),
                    Long.toString(plans.erlang().intervals().get(i).servers())));
            cells.addAll(MEASURES.cells(measures.get(i), planning.threshold != null, precision));
            cells.add("hour");
            cells.add(fits);
            rows.add(cells.toArray(String[]::new));
        }
        return rows;
    }
}
