package org.cirstaff.cli.internal.batch;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.io.output.TableWriter;
import org.cirstaff.report.ScenarioText;
import org.cirstaff.report.ScenarioText.Origin;

/** The shape of the output: the inputs in their order, then a job's fields. A field replaces an input of its name. */
public final class OutputLayout {
    private static final OutputColumn STATUS = OutputColumn.text("status");

    private final RowJob job;
    private final Precision precision;
    private final List<OutputColumn> columns = new ArrayList<>();
    private final Map<String, Integer> fieldPositions = new HashMap<>();
    private final boolean[] carried;
    private final List<Origin> origins = new ArrayList<>();

    /** With {@code echo} off, the rows hold the job's fields alone. */
    public OutputLayout(ScenarioLayout layout, boolean echo, RowJob job, Precision precision) {
        this.job = job;
        this.precision = precision;
        for (String heading : echo ? layout.headings() : List.<String>of()) {
            columns.add(new OutputColumn(heading, layout.isNumeric(columns.size())));
        }
        for (OutputColumn field : job.fields()) {
            place(field, echo ? layout.position(field.name()) : -1);
        }
        place(STATUS, echo ? layout.position(STATUS.name()) : -1);
        carried = new boolean[columns.size()];
        for (int i = 0; i < carried.length; i++) {
            carried[i] = !fieldPositions.containsValue(i);
            origins.add(!carried[i] ? Origin.RESULT : layout.isInput(i) ? Origin.INPUT : Origin.LABEL);
        }
    }

    public List<OutputColumn> columns() {
        return List.copyOf(columns);
    }

    /** Starts the table. */
    TableWriter open(TableFormat format, OutputStream out) throws IOException {
        return format == TableFormat.TEXT && job.isSummarised()
                ? ScenarioText.open(columns(), origins, out)
                : format.open(columns(), out);
    }

    /** Runs the job on one scenario. Safe on any thread. */
    AnswerRow answer(Scenario scenario) {
        String[] cells = new String[carried.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = carried[i] ? scenario.cell(i) : "";
        }
        AnswerRow answer = new AnswerRow(fieldPositions, precision, cells);
        try {
            scenario.checkShape();
            job.answer(scenario, answer);
            answer.set(STATUS, "ok");
        } catch (RuntimeException e) {
            answer.failure = e;
            answer.reason = scenario.explain(e);
            answer.set(STATUS, answer.reason);
        }
        return answer;
    }

    private void place(OutputColumn field, int replaced) {
        fieldPositions.put(field.name(), replaced < 0 ? columns.size() : replaced);
        if (replaced < 0) {
            columns.add(field);
        } else {
            columns.set(replaced, field);
        }
    }
}
