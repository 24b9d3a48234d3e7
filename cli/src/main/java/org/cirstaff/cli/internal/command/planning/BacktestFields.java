package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.simulate.SimulatedFields;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.Delivery;
import org.cirstaff.planning.ForecastAccuracy;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.sim.ReplayedPeriod;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Targets.Kind;

/** The rows of {@code backtest} for programs: one a method, with every measure. */
record BacktestFields(BacktestResult backtest, long seed, String modelFits, boolean carriesOver) {
    /** The measures that have their spread and worst day. */
    private List<Kind> kinds() {
        return Stream.of(Kind.values())
                .filter(kind -> kind != Kind.BLOCKED || promised().limited())
                .toList();
    }

    private MeasureFields promised() {
        return MeasureFields.inHours(backtest.planner().rules());
    }

    void write(TableFormat format, OutputStream out) throws IOException {
        SimulatedFields achieved =
                new SimulatedFields(format, true, true, promised().limited());
        List<OutputColumn> columns = new ArrayList<>(List.of(LevelFields.METHOD));
        for (String name : List.of("mean_servers", "staffed_hours", "rostered_hours")) {
            columns.add(OutputColumn.number(name));
        }
        columns.addAll(achieved.columns());
        promised().columns().forEach(column -> columns.add(OutputColumn.number("promised_" + column.name())));
        for (Kind kind : kinds()) {
            columns.add(OutputColumn.number(kind.field() + "_day_sd"));
        }
        for (String name : List.of("days", "open_hours", "calls", "unplanned_calls", "seed", "replications")) {
            columns.add(OutputColumn.number(name));
        }
        columns.add(SimulatedFields.TIME_UNIT);
        columns.add(FitFields.MODEL_FITS);
        columns.add(PlanOptions.CARRIED_OVER);
        columns.add(OutputColumn.number("days_on_target"));
        for (Kind kind : kinds()) {
            columns.add(OutputColumn.number(kind.field() + "_worst_day"));
        }
        accuracy().keySet().forEach(name -> columns.add(OutputColumn.number(name)));
        format.write(
                columns,
                Stream.of(backtest.erlang(), backtest.exact())
                        .map(trial -> row(trial, achieved))
                        .toList(),
                out);
    }

    private String[] row(Delivery trial, SimulatedFields achieved) {
        Precision precision = Precision.FULL;
        boolean withThreshold = backtest.planner().threshold().isPresent();
        ReplayedPeriod total = trial.total();
        List<String> cells = new ArrayList<>(List.of(
                Input.word(trial.method()),
                precision.value(total.meanServers()),
                precision.value(total.staffedTime()),
                precision.value(backtest.planner().rosteredHours(total.staffedTime()))));
        cells.addAll(achieved.cells(total.measures(), withThreshold));
        cells.addAll(promised().cells(trial.promised(), withThreshold, precision));
        cells.addAll(byKind(trial::spread));
        cells.addAll(List.of(
                Integer.toString(backtest.days().size()),
                precision.value(total.openTime()),
                Long.toString(backtest.calls()),
                precision.value(total.turnedAway()),
                Long.toString(seed),
                Integer.toString(backtest.replications()),
                "hour",
                modelFits,
                PlanOptions.carriedOver(carriesOver && trial.method() == Method.EXACT)));
        cells.add(Integer.toString(trial.daysOnTarget()));
        cells.addAll(byKind(trial::worstDay));
        accuracy().values().forEach(value -> cells.add(precision.value(value)));
        return cells.toArray(String[]::new);
    }

    /** A measure that needs a threshold is empty without one. */
    private List<String> byKind(ToDoubleFunction<Kind> measure) {
        boolean withThreshold = backtest.planner().threshold().isPresent();
        return kinds().stream()
                .map(kind -> {
                    double value = measure.applyAsDouble(kind);
                    boolean meaningful = withThreshold || (kind != Kind.TAIL && kind != Kind.SERVICE_LEVEL);
                    return meaningful && Double.isFinite(value) ? Precision.FULL.value(value) : "";
                })
                .toList();
    }

    /** The same in both rows, which share the forecast. */
    private Map<String, Double> accuracy() {
        Map<String, Double> fields = new LinkedHashMap<>();
        if (backtest instanceof RollingResult rolling) {
            ForecastAccuracy found = rolling.accuracy();
            fields.put("forecast_rmse", found.forecast().rmse());
            fields.put("forecast_daily_rmse", found.forecast().meanDailyRmse());
            fields.put("forecast_coverage", found.coverage());
            fields.put("weekday_average_rmse", found.weekdayAverage().rmse());
            fields.put("weekday_average_daily_rmse", found.weekdayAverage().meanDailyRmse());
        }
        return fields;
    }
}
