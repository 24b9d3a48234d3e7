package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.planning.ForecastQueue;
import org.cirstaff.planning.Roster;
import org.cirstaff.planning.RosterService;
import org.cirstaff.planning.StaffNeeds;
import org.jspecify.annotations.Nullable;

/** The tables that {@code shifts} writes. */
final class RosterTables {
    static final Precision SHORT = new Precision(3);

    /** Keeps the cents of any likely cost. */
    private static final Precision MONEY = new Precision(8);

    private RosterTables() {}

    static void shifts(Roster roster, TableFormat format, OutputStream out) throws IOException {
        boolean weekly = roster.needs().isWeekly();
        Precision precision = format == TableFormat.TEXT ? MONEY : Precision.FULL;
        format.write(
                List.of(
                        OutputColumn.text(weekly ? "weekday" : "date"),
                        OutputColumn.text("shift"),
                        OutputColumn.number("people"),
                        OutputColumn.number("cost")),
                roster.assignments().stream()
                        .map(one -> new String[] {
                            weekly
                                    ? name(one.date().getDayOfWeek())
                                    : one.date().toString(),
                            one.shift().name(),
                            Long.toString(one.people()),
                            precision.value(one.cost())
                        })
                        .toList(),
                out);
    }

    static void coverage(Roster roster, TableFormat format, OutputStream out) throws IOException {
        boolean weekly = roster.needs().isWeekly();
        List<OutputColumn> columns = new ArrayList<>(
                weekly
                        ? List.of(OutputColumn.text("weekday"), OutputColumn.text("start"))
                        : List.of(DatedFields.TIMESTAMP));
        Stream.of("open_minutes", "needed", "on_duty").map(OutputColumn::number).forEach(columns::add);
        long[] onDuty = roster.onDuty();
        List<String[]> rows = new ArrayList<>();
        for (int i = 0; i < onDuty.length; i++) {
            StaffNeeds.Need need = roster.needs().rows().get(i);
            List<String> cells = new ArrayList<>(
                    weekly
                            ? List.of(
                                    name(need.start().getDayOfWeek()),
                                    need.start().toLocalTime().toString())
                            : List.of(DatedFields.timestamp(need.start())));
            cells.add(Precision.FULL.value((double) need.open().toSeconds() / 60));
            cells.add(Long.toString(need.people()));
            cells.add(Long.toString(onDuty[i]));
            rows.add(cells.toArray(String[]::new));
        }
        format.write(columns, rows, out);
    }

    /** The fields of {@code evaluate --forecast}. */
    static DatedTable delivery(
            ForecastQueue queue,
            RosterService service,
            @Nullable List<Boolean> met,
            ForecastOptions options,
            TableFormat format) {
        Precision precision = options.engine().precision(format);
        DatedTable table = new DatedTable(queue.forecast(), service.servers(), precision);
        MeasureFields fields = MeasureFields.inHours(options.rules());
        table.add(
                fields.columns(), i -> fields.cells(service.measures().get(i), options.threshold() != null, precision));
        table.addUnitAndRostered(new RosterFields(null, null));
        if (met != null) {
            table.add(List.of(OutputColumn.text("meets_targets")), i -> List.of(met.get(i) ? "yes" : "no"));
        }
        return table;
    }

    private static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }
}
