package org.cirstaff.cli.internal.command.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Statistic;

/** The measures of {@code MeasureFields} as a simulation gives them: each followed by its standard error. */
public final class SimulatedFields {
    public static final OutputColumn TIME_UNIT = OutputColumn.text("time_unit");

    private enum Needs {
        NOTHING,
        ARRIVALS,
        THRESHOLD
    }

    private record MeasureField(String name, Needs needs, Function<SimulatedPerformance, Statistic> read) {}

    private final List<MeasureField> fields = new ArrayList<>();
    private final TableFormat format;

    public SimulatedFields(TableFormat format, boolean perHour, boolean withOccupancy, boolean limited) {
        this.format = format;
        fields.add(new MeasureField("delay_probability", Needs.ARRIVALS, SimulatedPerformance::delayProbability));
        fields.add(new MeasureField("all_busy_probability", Needs.NOTHING, SimulatedPerformance::allBusyProbability));
        fields.add(new MeasureField("tail_probability", Needs.THRESHOLD, SimulatedPerformance::tailProbability));
        fields.add(new MeasureField("service_level", Needs.THRESHOLD, SimulatedPerformance::serviceLevel));
        fields.add(new MeasureField("mean_wait", Needs.ARRIVALS, SimulatedPerformance::meanWait));
        if (perHour) {
            fields.add(
                    new MeasureField("mean_wait_seconds", Needs.ARRIVALS, measures -> inSeconds(measures.meanWait())));
        }
        fields.add(new MeasureField("abandon_probability", Needs.ARRIVALS, SimulatedPerformance::abandonProbability));
        if (limited) {
            fields.add(
                    new MeasureField("blocked_probability", Needs.ARRIVALS, SimulatedPerformance::blockedProbability));
        }
        if (withOccupancy) {
            fields.add(new MeasureField("occupancy", Needs.NOTHING, SimulatedPerformance::occupancy));
        }
    }

    public List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>();
        for (MeasureField field : fields) {
            columns.add(OutputColumn.number(field.name()));
            columns.add(OutputColumn.number(field.name() + "_se"));
        }
        columns.add(OutputColumn.number("arrivals"));
        return columns;
    }

    /** A cell for each column. A measure with no arrivals or no threshold to refer to stays empty. */
    public List<String> cells(SimulatedPerformance measures, boolean withThreshold) {
        List<String> cells = new ArrayList<>();
        for (MeasureField field : fields) {
            boolean known = field.needs() == Needs.NOTHING
                    || (measures.arrivals() > 0 && (withThreshold || field.needs() != Needs.THRESHOLD));
            cells.addAll(known ? cells(field.read().apply(measures), format) : List.of("", ""));
        }
        cells.add(Long.toString(measures.arrivals()));
        return cells;
    }

    /** The mean and its standard error; text leaves out the digits that are only noise. */
    static List<String> cells(Statistic statistic, TableFormat format) {
        if (!Double.isFinite(statistic.mean() + statistic.standardError())) {
            return List.of("", "");
        }
        Precision error = format == TableFormat.TEXT ? new Precision(2) : Precision.FULL;
        return List.of(precision(format).value(statistic.mean()), error.value(statistic.standardError()));
    }

    static Precision precision(TableFormat format) {
        return format == TableFormat.TEXT ? new Precision(5) : Precision.FULL;
    }

    private static Statistic inSeconds(Statistic hours) {
        return new Statistic(
                hours.mean() * Durations.SECONDS_PER_HOUR, hours.standardError() * Durations.SECONDS_PER_HOUR);
    }
}
