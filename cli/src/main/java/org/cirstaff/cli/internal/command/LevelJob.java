package org.cirstaff.cli.internal.command;

import static org.cirstaff.cli.internal.command.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.ModelInputs.DELAY;
import static org.cirstaff.cli.internal.command.ModelInputs.KAPPA;
import static org.cirstaff.cli.internal.command.ModelInputs.METHOD;
import static org.cirstaff.cli.internal.command.ModelInputs.MU;
import static org.cirstaff.cli.internal.command.ModelInputs.SIGMA;
import static org.cirstaff.cli.internal.command.ModelInputs.TAIL;
import static org.cirstaff.cli.internal.command.ModelInputs.THETA;
import static org.cirstaff.cli.internal.command.ModelInputs.WAIT;

import java.util.List;
import org.cirstaff.cli.internal.batch.Answer;
import org.cirstaff.cli.internal.batch.Job;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.output.Column;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.cirstaff.staffing.Targets;

/** A row of {@code staff} or {@code table}: the safety factor by one method, and the servers where α is known. */
record LevelJob(Staffing staffing, boolean withServers) implements Job {
    /** The method comes last, so that it varies fastest and a scenario's methods stand together. */
    static final List<Input<?>> INPUTS = List.of(ALPHA, MU, THETA, KAPPA, SIGMA, DELAY, TAIL, WAIT, METHOD);

    private static final Column METHOD_USED = Column.text("method");
    private static final Column C = Column.number("c");
    private static final Column C_ERROR = Column.number("c_error");
    private static final Column SERVERS = Column.number("servers");

    /** Checks that the run has rates and a target. */
    static LevelJob of(Flags flags, BatchRun run) {
        ModelInputs.requireRates(run.scenarios);
        ModelInputs.requireTargets(flags, run.scenarios.layout());
        return new LevelJob(run.engine.staffing(), run.scenarios.layout().has(ALPHA));
    }

    @Override
    public List<Column> fields() {
        return withServers ? List.of(METHOD_USED, C, C_ERROR, SERVERS) : List.of(METHOD_USED, C, C_ERROR);
    }

    @Override
    public void answer(Scenario scenario, Answer answer) {
        Method method = scenario.get(METHOD, Method.PDE);
        answer.set(METHOD_USED, Input.word(method));
        Rates rates = ModelInputs.rates(scenario);
        Targets targets = ModelInputs.targets(scenario);
        Double alpha = scenario.find(ALPHA);
        if (alpha == null) {
            answer.set(C, C_ERROR, staffing.safetyFactor(rates, targets, method));
        } else {
            StaffingLevel level = staffing.level(alpha, rates, targets, method);
            answer.set(C, C_ERROR, level.c());
            answer.set(SERVERS, Long.toString(level.servers()));
        }
    }
}
