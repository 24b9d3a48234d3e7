package org.cirstaff.cli.internal.command.validate;

import java.util.List;
import java.util.Objects;
import org.cirstaff.cli.internal.batch.Answer;
import org.cirstaff.cli.internal.batch.Job;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.output.Column;
import org.cirstaff.cli.internal.output.Precision;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.validation.Conjecture;

/** A row of {@code validate conjecture}. */
record ConjectureJob(Staffing staffing, QueueReader queue, Gaps gaps) implements Job {
    /** The load α/μ at which the gap is priced when a row has no α. */
    static final double DEFAULT_LOAD = 1000;

    private static final Column C = Column.number("c");
    private static final Column EXCESS = Column.number("excess_variance");
    private static final Column PDE = Column.number("pde");
    private static final Column ERROR = Column.number("error");
    private static final Column HEURISTIC = Column.number("heuristic");
    private static final Column GAP = Column.number("gap");
    private static final Column ALPHA = Column.number("alpha");
    private static final Column SHORT = Column.number("servers_short");

    @Override
    public List<Column> fields() {
        return List.of(C, EXCESS, PDE, ERROR, HEURISTIC, GAP, ALPHA, SHORT);
    }

    @Override
    public void answer(Scenario scenario, Answer answer) {
        Double c = scenario.find(ModelInputs.C);
        if (c != null) {
            answer.set(C, Precision.FULL.value(c));
        }
        Rates rates = queue.rates(scenario);
        double alpha = Objects.requireNonNullElse(queue.findAlpha(scenario, rates), DEFAULT_LOAD * rates.mu());
        answer.set(ALPHA, Precision.FULL.value(alpha));
        Conjecture point;
        if (c == null) {
            Double delay = scenario.find(TargetInputs.DELAY);
            if (delay == null) {
                throw scenario.missing(ModelInputs.C, TargetInputs.DELAY);
            }
            point = Conjecture.atTarget(delay, rates, staffing);
            answer.set(C, point.c());
        } else {
            point = Conjecture.at(c, rates, staffing);
        }
        answer.set(EXCESS, rates.excessVariance());
        answer.set(PDE, ERROR, point.pde());
        answer.set(HEURISTIC, point.heuristic());
        answer.set(GAP, point.gap());
        answer.set(SHORT, Long.toString(gaps.add(point, alpha)));
    }
}
