package org.cirstaff.cli.internal.command.queue;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.AHT;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.KAPPA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.METHOD;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.MU;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.PATIENCE;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SIGMA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.THETA;
import static org.cirstaff.cli.internal.command.shared.TargetInputs.DELAY;

import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.RuleInputs;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.staffing.FractionalServers;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.cirstaff.staffing.Targets;

/** A row of {@code table}: the safety factor by one method, and the servers where α is known. */
record LevelJob(Staffing staffing, QueueReader queue, LevelFields output, Notes notes) implements RowJob {
    /** The method comes last, so that it varies fastest and a scenario's methods stand together. */
    static final List<Input<?>> INPUTS = inputs();

    private static List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(List.of(ALPHA, CALLS, MU, AHT, THETA, PATIENCE, KAPPA, SIGMA));
        inputs.addAll(RuleInputs.ALL);
        inputs.addAll(TargetInputs.ALL);
        inputs.add(METHOD);
        return List.copyOf(inputs);
    }

    /** Checks that the run has rates and a target, and α if anything needs it. */
    static LevelJob of(BatchRun run, boolean fractional) {
        QueueReader queue = run.queueReader();
        ScenarioLayout layout = run.scenarios.layout();
        TargetInputs.require(layout);
        for (Input<?> input : TargetInputs.ALL) {
            boolean inEveryRow = layout.isFlag(input) || (layout.has(input) && !layout.has(DELAY));
            if (inEveryRow
                    && !input.name().equals(DELAY.name())
                    && !input.name().equals(TargetInputs.WAIT.name())) {
                layout.require(", which " + input.name() + " needs", ALPHA, CALLS);
            }
        }
        for (Input<?> rule : RuleInputs.ALL) {
            if (layout.isFlag(rule)) {
                layout.require(", which " + rule.name() + " needs", ALPHA, CALLS);
            }
        }
        if (layout.isFlag(TargetInputs.WAIT)) {
            layout.require(", the target that --wait belongs to", TargetInputs.TAIL, TargetInputs.SERVICE_LEVEL);
        }
        return new LevelJob(run.staffing, queue, LevelFields.of(layout, fractional), run.notes);
    }

    @Override
    public List<OutputColumn> fields() {
        return output.columns();
    }

    @Override
    public boolean isSummarised() {
        return true;
    }

    @Override
    public void answer(Scenario scenario, AnswerRow answer) {
        Method asked = scenario.find(METHOD);
        if (asked != null) {
            answer.set(LevelFields.METHOD, Input.word(asked));
        }
        Targets targets = TargetInputs.read(scenario);
        Method method = asked == null ? defaultMethod(targets, RuleInputs.read(scenario)) : asked;
        if (asked == null) {
            answer.set(LevelFields.METHOD, Input.word(method));
        }
        Rates rates = queue.rates(scenario);
        Staffing ruled = staffing.withRules(queue.rules(scenario, rates));
        RosterFields people = RosterFields.of(scenario);
        Double alpha = queue.findAlpha(scenario, rates);
        if (alpha == null) {
            answer.set(LevelFields.C, LevelFields.C_ERROR, ruled.safetyFactor(rates, targets, method));
        } else {
            StaffingLevel level = ruled.level(alpha, rates, targets, method);
            LevelFields.set(answer, level, people);
            if (output.withFractional()) {
                answer.set(LevelFields.FRACTIONAL, FractionalServers.of(ruled, alpha, rates, targets, level));
            }
            if (asked == null && method == Method.PDE && alpha > 0) {
                notes.add("the default method pde is the large-system limit, which tends to understaff; "
                        + "--method exact gives the fewest servers that meet the targets");
            }
        }
    }

    private static Method defaultMethod(Targets targets, QueueRules rules) {
        for (Targets.Target target : targets.asList()) {
            if (target.kind() != Targets.Kind.DELAY && target.kind() != Targets.Kind.TAIL) {
                return Method.EXACT;
            }
        }
        return rules.equals(QueueRules.NONE) ? Method.PDE : Method.EXACT;
    }
}
