package org.cirstaff.cli.internal.command.queue;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.batch.Answer;
import org.cirstaff.cli.internal.batch.Job;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.output.Column;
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
 */
record SolveJob(
        Staffing staffing, QueueReader queue, @Nullable Density density) implements Job {
    private static final Column DELAY = Column.number("delay_probability");
    private static final Column ERROR = Column.number("error");
    private static final Column QUEUE = Column.number("scaled_mean_queue");
    private static final Column QUEUE_ERROR = Column.number("scaled_mean_queue_error");
    private static final Column HEURISTIC = Column.number("heuristic");
    private static final Column MASS = Column.number("mass");
    private static final Column NEGATIVE_MASS = Column.number("negative_mass");

    @Override
    public List<Column> fields() {
        List<Column> fields = new ArrayList<>(List.of(DELAY, ERROR, QUEUE, QUEUE_ERROR, HEURISTIC));
        if (density != null) {
            fields.addAll(List.of(MASS, NEGATIVE_MASS));
        }
        return fields;
    }

    @Override
    public void answer(Scenario scenario, Answer answer) {
        double c = scenario.get(ModelInputs.C);
        Rates rates = queue.rates(scenario);
        LimitSolution solution = staffing.solve(c, rates);
        answer.set(DELAY, ERROR, solution.delayProbability());
        answer.set(QUEUE, QUEUE_ERROR, solution.scaledMeanQueue());
        answer.set(HEURISTIC, ClosedForms.heuristic(c, rates));
        if (density != null) {
            answer.set(MASS, density.mass());
            answer.set(NEGATIVE_MASS, density.negativeMass());
        }
    }
}
