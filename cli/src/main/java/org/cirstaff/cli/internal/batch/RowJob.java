package org.cirstaff.cli.internal.batch;

import java.util.List;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.io.output.OutputColumn;

/** What a command computes for each scenario. */
public interface RowJob {
    /** The output fields, without {@code status}. */
    List<OutputColumn> fields();

    /**
     * Fills in the fields, on any thread. An exception costs this row alone: its message becomes the status, and the
     * fields set before it stay.
     */
    void answer(Scenario scenario, AnswerRow answer);

    /** Whether text gives a summary and the main fields, rounded, in place of every field. */
    default boolean isSummarised() {
        return false;
    }
}
