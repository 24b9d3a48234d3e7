package org.cirstaff.cli.internal.command.validate;

import java.util.List;
import java.util.Objects;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.validation.Conjecture;
import org.cirstaff.validation.ConjectureSurvey;

/** A row of {@code validate conjecture}. */
record ConjectureJob(Staffing staffing, QueueReader queue, ConjectureSurvey survey) implements RowJob {
    private static final OutputColumn C = OutputColumn.number("c");
    private static final OutputColumn EXCESS = OutputColumn.number("excess_variance");
    private static final OutputColumn PDE = OutputColumn.number("pde");
    private static final OutputColumn ERROR = OutputColumn.number("error");
    private static final OutputColumn HEURISTIC = OutputColumn.number("heuristic");
    private static final OutputColumn GAP = OutputColumn.number("gap");
    private static final OutputColumn ALPHA = OutputColumn.number("alpha");
    private static final OutputColumn SHORT = OutputColumn.number("servers_short");

    @Override
    public List<OutputColumn> fields() {
        return List.of(C, EXCESS, PDE, ERROR, HEURISTIC, GAP, ALPHA, SHORT);
    }

    @Override
    public void answer(Scenario scenario, AnswerRow answer) {
        Double c = scenario.find(ModelInputs.C);
        if (c != null) {
            answer.set(C, Precision.FULL.value(c));
        }
        Rates rates = queue.rates(scenario);
        double alpha = Objects.requireNonNullElse(
                queue.findAlpha(scenario, rates), ConjectureSurvey.DEFAULT_LOAD * rates.mu());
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
        answer.set(SHORT, Long.toString(survey.add(point, alpha).serversShort()));
    }
}
