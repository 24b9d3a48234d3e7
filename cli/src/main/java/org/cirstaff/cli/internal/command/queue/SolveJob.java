package org.cirstaff.cli.internal.command.queue;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.solver.Density;
import org.cirstaff.staffing.ClosedForms;
import org.cirstaff.staffing.LimitSolution;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code solve}.
 *
 * @param density the exported density of the only scenario, whose mass the row then reports
 * @param delayOnly whether to leave out the mean queue
 */
record SolveJob(
        Staffing staffing, QueueReader queue, @Nullable Density density, boolean delayOnly) implements RowJob {
    private static final OutputColumn DELAY = OutputColumn.number("delay_probability");
    private static final OutputColumn ERROR = OutputColumn.number("error");
    private static final OutputColumn QUEUE = OutputColumn.number("scaled_mean_queue");
    private static final OutputColumn QUEUE_ERROR = OutputColumn.number("scaled_mean_queue_error");
    private static final OutputColumn HEURISTIC = OutputColumn.number("heuristic");
    private static final OutputColumn MASS = OutputColumn.number("mass");
    private static final OutputColumn NEGATIVE_MASS = OutputColumn.number("negative_mass");

    @Override
    public List<OutputColumn> fields() {
        List<OutputColumn> fields = new ArrayList<>(
                delayOnly ? List.of(DELAY, ERROR, HEURISTIC) : List.of(DELAY, ERROR, QUEUE, QUEUE_ERROR, HEURISTIC));
        if (density != null) {
            fields.addAll(List.of(MASS, NEGATIVE_MASS));
        }
        return fields;
    }

    @Override
    public void answer(Scenario scenario, AnswerRow answer) {
        double c = scenario.get(ModelInputs.C);
        Rates rates = queue.rates(scenario);
        if (delayOnly) {
            answer.set(DELAY, ERROR, staffing.delayProbability(c, rates));
        } else {
            LimitSolution solution = staffing.solve(c, rates);
            answer.set(DELAY, ERROR, solution.delayProbability());
            answer.set(QUEUE, QUEUE_ERROR, solution.scaledMeanQueue());
        }
        answer.set(HEURISTIC, ClosedForms.heuristic(c, rates));
        if (density != null) {
            answer.set(MASS, density.mass());
            answer.set(NEGATIVE_MASS, density.negativeMass());
        }
    }
}
