package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.simulate.SimulatedFields;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.RateLaw;
import org.jspecify.annotations.Nullable;

/** The output fields of a forecast's rows. A plan ends with what it assumed, so that it reads back as a forecast. */
final class DatedFields {

    static final OutputColumn TIMESTAMP = OutputColumn.text("timestamp");
    static final OutputColumn CALLS = OutputColumn.number("calls");

    /** For a program to read back, so text for people leaves them out. */
    static final List<OutputColumn> LAW = Stream.of(
                    "rate_width", "lower_tail", "upper_tail", "storm_chance", "storm_size", "law_sd")
            .map(OutputColumn::number)
            .toList();

    private DatedFields() {}

    /** With the offset wherever there is a zone, which tells apart the two hours that share a name in autumn. */
    static String timestamp(ZonedDateTime start) {
        return start.toLocalDate() + " " + start.toLocalTime()
                + (start.getZone().normalized().equals(ZoneOffset.UTC)
                        ? ""
                        : start.getOffset().getId().replace("Z", "+00:00"));
    }

    static List<String> lawCells(@Nullable RateLaw law, double callsSd, Precision precision) {
        return law == null
                ? Collections.nCopies(LAW.size(), "")
                : Stream.of(law.width(), law.lowerTail(), law.upperTail(), law.stormChance(), law.stormSize(), callsSd)
                        .map(precision::value)
                        .toList();
    }

    /** Writes a plan's table and its page. */
    static int finish(PlanRun run, DatedPlan plan, boolean fractional, Supplier<String> page) throws IOException {
        PlanLevelFields levels = new PlanLevelFields(plan.planner(), fractional ? plan.fractionalServers() : List.of());
        List<DemandInterval> assumed = plan.queue().demand().intervals();
        boolean withLaw = run.format != TableFormat.TEXT && assumed.stream().anyMatch(one -> one.law() != null);
        List<String[]> rows = planRows(plan, levels, assumed, withLaw, Precision.FULL);
        return run.finish(
                run.table(
                        planColumns(plan, levels, withLaw),
                        rows,
                        (text, out) -> text.writePlan(plan.planner(), plan.promised(), out)),
                page);
    }

    private static List<OutputColumn> planColumns(DatedPlan plan, PlanLevelFields levels, boolean withLaw) {
        List<OutputColumn> columns =
                new ArrayList<>(List.of(TIMESTAMP, OutputColumn.text("weekday"), OutputColumn.text("start"), CALLS));
        columns.addAll(levels.columns());
        columns.addAll(MeasureFields.inHours(plan.planner().rules()).columns());
        columns.addAll(List.of(
                SimulatedFields.TIME_UNIT,
                OutputColumn.number("open_minutes"),
                OutputColumn.text("aht"),
                OutputColumn.number("calls_sd"),
                OutputColumn.number("kappa")));
        if (withLaw) {
            columns.addAll(LAW);
        }
        return columns;
    }

    private static List<String[]> planRows(
            DatedPlan plan,
            PlanLevelFields levels,
            List<DemandInterval> assumed,
            boolean withLaw,
            Precision precision) {
        double[] callsSd = plan.queue().callsSd();
        List<String[]> rows = new ArrayList<>();
        for (int i = 0; i < callsSd.length; i++) {
            DatedPlan.Row row = plan.rows().get(i);
            DemandInterval interval = assumed.get(i);
            List<String> cells = new ArrayList<>(List.of(
                    timestamp(row.start()),
                    row.start().getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                    row.start().toLocalTime().toString(),
                    precision.value(row.calls())));
            cells.addAll(levels.cells(i, row.servers(), row.rostered(), row.erlangServers()));
            cells.addAll(MeasureFields.inHours(plan.planner().rules())
                    .cells(row.measures(), plan.planner().threshold().isPresent(), precision));
            cells.addAll(List.of(
                    "hour",
                    precision.value(row.open().toSeconds() / 60.0),
                    precision.value(Durations.SECONDS_PER_HOUR / interval.mu()) + "s",
                    precision.value(callsSd[i]),
                    interval.spread() > 0 || interval.law() != null ? precision.value(interval.kappa()) : ""));
            if (withLaw) {
                cells.addAll(lawCells(interval.law(), callsSd[i], precision));
            }
            rows.add(cells.toArray(String[]::new));
        }
        return rows;
    }
}
