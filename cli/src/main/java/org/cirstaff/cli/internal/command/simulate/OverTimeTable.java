package org.cirstaff.cli.internal.command.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.sim.SimulatedPeriod;
import org.cirstaff.sim.Simulation;

/** The measures in each interval of the horizon. */
record OverTimeTable(
        Simulation simulation, HorizonIntervals intervals, boolean withThreshold, boolean perHour, boolean limited)
        implements DetailTable {
    @Override
    public void write(TableFormat format, OutputStream out) throws IOException {
        SimulatedFields fields = new SimulatedFields(format, perHour, false, limited);
        List<OutputColumn> columns = new ArrayList<>(List.of(OutputColumn.number("start"), OutputColumn.number("end")));
        columns.addAll(fields.columns());
        if (perHour) {
            columns.add(SimulatedFields.TIME_UNIT);
        }
        List<String[]> rows = new ArrayList<>();
        for (SimulatedPeriod period : simulation.periods(Math.toIntExact(intervals.count()))) {
            List<String> cells = new ArrayList<>();
            cells.add(Precision.FULL.value(period.start()));
            cells.add(Precision.FULL.value(period.end()));
            cells.addAll(fields.cells(period.measures(), withThreshold));
            if (perHour) {
                cells.add("hour");
            }
            rows.add(cells.toArray(String[]::new));
        }
        format.write(columns, rows, out);
    }
}
