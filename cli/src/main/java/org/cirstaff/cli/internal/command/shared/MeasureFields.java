package org.cirstaff.cli.internal.command.shared;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueRules;

/**
 * The output fields of what a queue delivers.
 *
 * @param perHour whether times are in hours, so that the mean wait can be given in seconds too
 * @param limited whether the queue has a limit, so that the blocked share is given
 */
public record MeasureFields(boolean perHour, boolean limited) {
    private static final OutputColumn DELAY = OutputColumn.number("delay_probability");
    private static final OutputColumn ALL_BUSY = OutputColumn.number("all_busy_probability");
    private static final OutputColumn TAIL = OutputColumn.number("tail_probability");
    private static final OutputColumn SERVICE_LEVEL = OutputColumn.number("service_level");
    private static final OutputColumn MEAN_WAIT = OutputColumn.number("mean_wait");
    private static final OutputColumn MEAN_WAIT_SECONDS = OutputColumn.number("mean_wait_seconds");
    private static final OutputColumn ABANDON = OutputColumn.number("abandon_probability");
    private static final OutputColumn BLOCKED = OutputColumn.number("blocked_probability");
    private static final OutputColumn OCCUPANCY = OutputColumn.number("occupancy");
    private static final OutputColumn ERROR = OutputColumn.number("error");

    /** Those of a plan, whose times are in hours. */
    public static MeasureFields inHours(QueueRules rules) {
        return new MeasureFields(true, rules.isLimited());
    }

    public List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>(List.of(DELAY, ALL_BUSY, TAIL, SERVICE_LEVEL, MEAN_WAIT));
        if (perHour) {
            columns.add(MEAN_WAIT_SECONDS);
        }
        columns.add(ABANDON);
        if (limited) {
            columns.add(BLOCKED);
        }
        columns.addAll(List.of(OCCUPANCY, ERROR));
        return columns;
    }

    /** Without a waiting-time threshold, the two measures that need one stay empty. */
    public void set(AnswerRow answer, Performance measures, boolean withThreshold) {
        forEach(measures, withThreshold, answer::set);
        answer.setError(ERROR, error(measures));
    }

    /** The same, as a cell for each column. */
    public List<String> cells(Performance measures, boolean withThreshold, Precision precision) {
        Map<OutputColumn, String> cells = new HashMap<>(Map.of(ERROR, precision.error(error(measures))));
        forEach(measures, withThreshold, (column, value) -> cells.put(column, precision.value(value)));
        return columns().stream().map(column -> cells.getOrDefault(column, "")).toList();
    }

    private void forEach(Performance measures, boolean withThreshold, ObjDoubleConsumer<OutputColumn> field) {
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
        if (limited) {
            field.accept(BLOCKED, measures.blockedProbability());
        }
        field.accept(OCCUPANCY, measures.occupancy());
    }

    /** No probability, and no mean wait relative to max(1, itself), is rounded more coarsely than 1 is. */
    private static Estimate error(Performance measures) {
        return new Estimate(1, measures.error());
    }
}
