package org.cirstaff.cli.internal.command.simulate;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.sim.Simulation;
import org.cirstaff.sim.WaitDistribution;

/** The share of arrivals who would wait longer than each of the given times, or of a round grid if none are given. */
record WaitTable(Simulation simulation, List<Time> given, boolean perHour) implements DetailTable {
    @Override
    public void write(TableFormat format, OutputStream out) throws IOException {
        WaitDistribution waits = given.isEmpty()
                ? WaitDistribution.onRoundGrid(simulation, perHour ? Durations.SECONDS_PER_HOUR : 1)
                : WaitDistribution.at(
                        simulation, given.stream().mapToDouble(Time::value).toArray());
        List<String[]> rows = new ArrayList<>();
        for (int i = 0; i < waits.times().size(); i++) {
            double time = waits.times().get(i);
            List<String> share = SimulatedFields.cells(waits.tails().get(i), format);
            String wait = Precision.FULL.value(time);
            String seconds = Precision.FULL.value(time * Durations.SECONDS_PER_HOUR);
            rows.add(
                    perHour
                            ? new String[] {wait, seconds, share.get(0), share.get(1), "hour"}
                            : new String[] {wait, share.get(0), share.get(1)});
        }
        List<OutputColumn> columns = new ArrayList<>(List.of(
                OutputColumn.number("wait"),
                OutputColumn.number("tail_probability"),
                OutputColumn.number("tail_probability_se")));
        if (perHour) {
            columns.add(1, OutputColumn.number("wait_seconds"));
            columns.add(SimulatedFields.TIME_UNIT);
        }
        format.write(columns, rows, out);
    }
}
