package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.DaysAhead;
import org.cirstaff.report.IntervalText;
import org.cirstaff.report.Pages;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code forecast}: from arrivals to one row for each open interval of the coming days. */
public final class ForecastCommand implements Command<ForecastCommand.Request> {
    private static final Input<Duration> INTERVAL =
            PlanOptions.INTERVAL.withHelp("Length of a row (default: the data's).");

    record Request(
            AheadOptions ahead,
            @Nullable Duration interval,
            EngineOptions engine,
            OutputOptions output,
            @Nullable String report) {}

    @Override
    public void declare(CommandSpec spec) {
        AheadOptions.declare(spec);
        FlagSpecs.addValues(spec, List.of(INTERVAL, EngineOptions.THREADS));
        FlagSpecs.addText(spec, "FILE", "Write an HTML page with the charts.", PlanOptions.REPORT);
        OutputOptions.declare(spec);
    }

    @Override
    public Request parse(Arguments arguments) {
        return new Request(
                AheadOptions.of(arguments),
                arguments.find(INTERVAL),
                EngineOptions.of(arguments),
                OutputOptions.of(arguments),
                arguments.text(PlanOptions.REPORT));
    }

    @Override
    public int run(Request request, Terminal terminal) throws IOException {
        try (PlanRun run = new PlanRun(request.engine, request.output, request.report, terminal)) {
            AheadOptions.Prospect prospect = request.ahead.read(terminal);
            DaysAhead days = prospect.days();
            Duration interval = Objects.requireNonNullElse(
                    request.interval, prospect.counts().interval());
            Forecast forecast = prospect.forecaster()
                    .find(days.origin(), days.from(), days.to(), interval)
                    .orElseThrow(prospect::closed);
            prospect.notes().forEach(run.notes::add);
            boolean withLaw = run.format != TableFormat.TEXT;
            List<String[]> rows;
            try (Progress.Stage stage =
                    Progress.stage("finding the ranges", forecast.rows().size())) {
                rows = Workers.map(forecast.rows(), request.engine.threads(), row -> {
                    stage.advance(1);
                    return cells(row, withLaw, Precision.FULL);
                });
            }
            String title = "Forecast for " + request.ahead.history().title();
            return run.finish(
                    run.table(columns(withLaw), rows, IntervalText::writeForecast),
                    () -> Pages.forecast(title, forecast, prospect.counts(), prospect.notes()));
        }
    }

    private static List<OutputColumn> columns(boolean withLaw) {
        List<OutputColumn> columns = new ArrayList<>(List.of(DatedFields.TIMESTAMP, DatedFields.CALLS));
        Stream.of("calls_sd", "calls_low", "calls_high", "kappa", "open_minutes")
                .map(OutputColumn::number)
                .forEach(columns::add);
        if (withLaw) {
            columns.addAll(DatedFields.LAW);
        }
        return columns;
    }

    private static String[] cells(Forecast.Row row, boolean withLaw, Precision precision) {
        double sd = row.callsSd().orElseThrow();
        List<String> cells = new ArrayList<>(List.of(
                DatedFields.timestamp(row.start()),
                precision.value(row.calls()),
                precision.value(sd),
                Long.toString(row.quantile(0.05)),
                Long.toString(row.quantile(0.95)),
                precision.value(row.kappa().orElseThrow()),
                precision.value(row.length().toSeconds() / 60.0)));
        if (withLaw) {
            cells.addAll(DatedFields.lawCells(row.law().orElseThrow(), sd, precision));
        }
        return cells.toArray(String[]::new);
    }
}
