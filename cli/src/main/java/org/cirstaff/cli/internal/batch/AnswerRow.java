package org.cirstaff.cli.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.RowTally;
import org.cirstaff.solver.Estimate;
import org.jspecify.annotations.Nullable;

/** One output row while a {@link RowJob} fills it in. */
public final class AnswerRow {
    private final Map<String, Integer> positions;
    private final Precision precision;
    final String[] cells;

    @Nullable
    RuntimeException failure;

    /** The failure in words, with its place in the input. */
    String reason = "";

    AnswerRow(Map<String, Integer> positions, Precision precision, String[] cells) {
        this.positions = positions;
        this.precision = precision;
        this.cells = cells;
    }

    static RowTally tally(List<AnswerRow> answers) {
        RowTally tally = RowTally.NONE;
        for (AnswerRow answer : answers) {
            tally = tally.plus(answer.failure == null ? new RowTally(1, 0, "") : new RowTally(1, 1, answer.reason));
        }
        return tally;
    }

    static List<String[]> cells(List<AnswerRow> answers) {
        List<String[]> rows = new ArrayList<>(answers.size());
        for (AnswerRow answer : answers) {
            rows.add(answer.cells);
        }
        return rows;
    }

    public void set(OutputColumn field, String text) {
        cells[Objects.requireNonNull(positions.get(field.name()), field.name())] = text;
    }

    public void set(OutputColumn field, double value) {
        set(field, precision.value(value));
    }

    /** Sets a value and its error, which then also covers the rounding of the printed value. */
    public void set(OutputColumn field, OutputColumn errorField, Estimate estimate) {
        String error = precision.error(estimate);
        set(field, estimate.value());
        set(errorField, error);
    }

    /** Sets an error that serves several fields, and covers the rounding of a value as large as the estimate's. */
    public void setError(OutputColumn errorField, Estimate estimate) {
        set(errorField, precision.error(estimate));
    }
}
