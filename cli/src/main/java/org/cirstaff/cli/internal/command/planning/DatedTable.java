package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.simulate.SimulatedFields;
import org.cirstaff.io.output.Destination;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;

/** A forecast's rows at given levels, to which a command adds its fields. */
final class DatedTable {
    private final long[] servers;
    private final List<OutputColumn> columns = new ArrayList<>();
    private final List<IntFunction<List<String>>> parts = new ArrayList<>();

    DatedTable(Forecast forecast, long[] servers, Precision precision) {
        this.servers = servers;
        add(
                List.of(DatedFields.TIMESTAMP, DatedFields.CALLS, LevelFields.SERVERS),
                i -> List.of(
                        DatedFields.timestamp(forecast.rows().get(i).start()),
                        precision.value(forecast.rows().get(i).calls()),
                        Long.toString(servers[i])));
    }

    void add(List<OutputColumn> more, IntFunction<List<String>> cellsOfRow) {
        columns.addAll(more);
        parts.add(cellsOfRow);
    }

    void addUnitAndRostered(RosterFields people) {
        add(List.of(SimulatedFields.TIME_UNIT), i -> List.of("hour"));
        add(people.columns(), i -> people.cells(servers[i]));
    }

    void write(TableFormat format, OutputStream out) throws IOException {
        format.write(columns, rows(), out);
    }

    Destination.Content in(PlanRun run, PlanRun.TextView view) {
        return run.table(columns, rows(), view);
    }

    private List<String[]> rows() {
        return IntStream.range(0, servers.length)
                .mapToObj(i ->
                        parts.stream().flatMap(part -> part.apply(i).stream()).toArray(String[]::new))
                .toList();
    }
}
