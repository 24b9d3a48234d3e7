package org.cirstaff.cli.internal.command.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.cirstaff.cli.internal.batch.Answer;
import org.cirstaff.cli.internal.input.Durations;
import org.cirstaff.cli.internal.output.Column;
import org.cirstaff.cli.internal.output.Precision;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Measures;
import org.cirstaff.staffing.Targets;

/**
 * The output fields of what a queue delivers.
 *
 * @param perHour whether times are in hours, so that the mean wait can be given in seconds too
 */
public record MeasureFields(boolean perHour) {
    private static final Column DELAY = Column.number("delay_probability");
    private static final Column ALL_BUSY = Column.number("all_busy_probability");
    private static final Column TAIL = Column.number("tail_probability");
    private static final Column SERVICE_LEVEL = Column.number("service_level");
    private static final Column MEAN_WAIT = Column.number("mean_wait");
    private static final Column MEAN_WAIT_SECONDS = Column.number("mean_wait_seconds");
    private static final Column ABANDON = Column.number("abandon_probability");
    private static final Column OCCUPANCY = Column.number("occupancy");
    private static final Column ERROR = Column.number("error");

    public List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(DELAY, ALL_BUSY, TAIL, SERVICE_LEVEL, MEAN_WAIT));
        if (perHour) {
            columns.add(MEAN_WAIT_SECONDS);
        }
        columns.addAll(List.of(ABANDON, OCCUPANCY, ERROR));
        return columns;
    }

    /** Without a waiting-time threshold, the two measures that need one stay empty. */
    public void set(Answer answer, Measures measures, boolean withThreshold) {
        forEach(measures, withThreshold, answer::set);
        answer.setError(ERROR, error(measures));
    }

    /** The same, as a cell for each column. */
    public List<String> cells(Measures measures, boolean withThreshold, Precision precision) {
        Map<Column, String> cells = new HashMap<>(Map.of(ERROR, precision.error(error(measures))));
        forEach(measures, withThreshold, (column, value) -> cells.put(column, precision.value(value)));
        return columns().stream().map(column -> cells.getOrDefault(column, "")).toList();
    }

    private void forEach(Measures measures, boolean withThreshold, ObjDoubleConsumer<Column> field) {
        field.accept(DELAY, measures.delayProbability());
        field.accept(ALL_BUSY, measures.allBusyProbability());
        if (withThreshold) {
            field.accept(TAIL, measures.tailProbability());
            field.accept(SERVICE_LEVEL, measures.serviceLevel());
        }
        field.accept(MEAN_WAIT, measures.meanWait());
        if (perHour) {
            field.accept(MEAN_WAIT_SECONDS, measures.meanWait() * Durations.SECONDS_PER_HOUR);
        }
        field.accept(ABANDON, measures.abandonProbability());
        field.accept(OCCUPANCY, measures.occupancy());
    }

    /** No probability, and no mean wait relative to max(1, itself), is rounded more coarsely than 1 is. */
    private static Estimate error(Measures measures) {
        return new Estimate(1, measures.error());
    }

    /** The measure that a kind of target bounds. */
    public static double measure(Targets.Kind kind, Measures measures) {
        return switch (kind) {
            case DELAY -> measures.delayProbability();
            case TAIL -> measures.tailProbability();
            case SERVICE_LEVEL -> measures.serviceLevel();
            case MEAN_WAIT -> measures.meanWait();
            case ABANDONMENT -> measures.abandonProbability();
            case OCCUPANCY -> measures.occupancy();
        };
    }
}
