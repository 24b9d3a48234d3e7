package org.cirstaff.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.batch.Answer;
import org.cirstaff.cli.internal.input.Durations;
import org.cirstaff.cli.internal.output.Column;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Measures;

/**
 * The output fields of what a queue delivers.
 *
 * @param perHour whether times are in hours, so that the mean wait can be given in seconds too
 */
record MeasureFields(boolean perHour) {
    private static final Column DELAY = Column.number("delay_probability");
    private static final Column ALL_BUSY = Column.number("all_busy_probability");
    private static final Column TAIL = Column.number("tail_probability");
    private static final Column SERVICE_LEVEL = Column.number("service_level");
    private static final Column MEAN_WAIT = Column.number("mean_wait");
    private static final Column MEAN_WAIT_SECONDS = Column.number("mean_wait_seconds");
    private static final Column ABANDON = Column.number("abandon_probability");
    private static final Column OCCUPANCY = Column.number("occupancy");
    private static final Column ERROR = Column.number("error");

    List<Column> columns() {
        List<Column> columns = new ArrayList<>(List.of(DELAY, ALL_BUSY, TAIL, SERVICE_LEVEL, MEAN_WAIT));
        if (perHour) {
            columns.add(MEAN_WAIT_SECONDS);
        }
        columns.addAll(List.of(ABANDON, OCCUPANCY, ERROR));
        return columns;
    }

    /** Without a waiting-time threshold, the two measures that need one stay empty. */
    void set(Answer answer, Measures measures, boolean withThreshold) {
        answer.set(DELAY, measures.delayProbability());
        answer.set(ALL_BUSY, measures.allBusyProbability());
        if (withThreshold) {
            answer.set(TAIL, measures.tailProbability());
            answer.set(SERVICE_LEVEL, measures.serviceLevel());
        }
        answer.set(MEAN_WAIT, measures.meanWait());
        if (perHour) {
            answer.set(MEAN_WAIT_SECONDS, measures.meanWait() * Durations.SECONDS_PER_HOUR);
        }
        answer.set(ABANDON, measures.abandonProbability());
        answer.set(OCCUPANCY, measures.occupancy());
        // No probability, and no mean wait relative to max(1, itself), is rounded more coarsely than 1 is.
        answer.setError(ERROR, new Estimate(1, measures.error()));
    }
}
