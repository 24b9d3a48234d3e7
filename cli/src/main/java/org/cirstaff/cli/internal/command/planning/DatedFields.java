package org.cirstaff.cli.internal.command.planning;

import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.simulate.SimulatedFields;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.staffing.DemandInterval;

/** The output fields of a forecast's rows. A plan ends with what it assumed, so that it reads back as a forecast. */
final class DatedFields {
    static final MeasureFields MEASURES = new MeasureFields(true);
    static final OutputColumn TIMESTAMP = OutputColumn.text("timestamp");
    static final OutputColumn CALLS = OutputColumn.number("calls");

    private DatedFields() {}

    /** With the offset wherever there is a zone, which tells apart the two hours that share a name in autumn. */
    static String timestamp(ZonedDateTime start) {
        return start.toLocalDate() + " " + start.toLocalTime()
                + (start.getZone().normalized().equals(ZoneOffset.UTC)
                        ? ""
                        : start.getOffset().getId().replace("Z", "+00:00"));
    }

    static List<OutputColumn> planColumns() {
        List<OutputColumn> columns = new ArrayList<>(List.of(
                TIMESTAMP,
                OutputColumn.text("weekday"),
                OutputColumn.text("start"),
                CALLS,
                LevelFields.SERVERS,
                LevelFields.ROSTERED,
                OutputColumn.number("erlang_servers")));
        columns.addAll(MEASURES.columns());
        columns.addAll(List.of(
                SimulatedFields.TIME_UNIT,
                OutputColumn.number("open_minutes"),
                OutputColumn.text("aht"),
                OutputColumn.number("calls_sd"),
                OutputColumn.number("kappa")));
        return columns;
    }

    static List<String[]> planRows(DatedPlan plan, Precision precision) {
        List<DemandInterval> assumed = plan.queue().demand().intervals();
        double[] callsSd = plan.queue().callsSd();
        List<String[]> rows = new ArrayList<>();
        for (int i = 0; i < callsSd.length; i++) {
            DatedPlan.Row row = plan.rows().get(i);
            DemandInterval interval = assumed.get(i);
            List<String> cells = new ArrayList<>(List.of(
                    timestamp(row.start()),
                    row.start().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                    row.start().toLocalTime().toString(),
                    precision.value(row.calls()),
                    Long.toString(row.servers()),
                    Long.toString(row.rostered()),
                    Long.toString(row.erlangServers())));
            cells.addAll(
                    MEASURES.cells(row.measures(), plan.planner().threshold().isPresent(), precision));
            cells.addAll(List.of(
                    "hour",
                    precision.value(row.open().toSeconds() / 60.0),
                    precision.value(Durations.SECONDS_PER_HOUR / interval.mu()) + "s",
                    precision.value(callsSd[i]),
                    interval.spread() > 0 ? precision.value(interval.kappa()) : ""));
            rows.add(cells.toArray(String[]::new));
        }
        return rows;
    }
}
