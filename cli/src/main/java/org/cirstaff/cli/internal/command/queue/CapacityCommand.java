package org.cirstaff.cli.internal.command.queue;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.METHOD;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SERVERS;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.ModelFlag;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.ResumeOptions;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Capacity;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import picocli.CommandLine.Model.CommandSpec;

/** {@code capacity}: the highest mean arrival rate at which given servers meet the targets. */
public final class CapacityCommand implements Command<BatchOptions> {
    private static final OutputColumn RATE = OutputColumn.number(ALPHA.name());
    private static final OutputColumn RATE_ERROR = OutputColumn.number("alpha_error");
    private static final List<Input<?>> INPUTS = inputs();

    private static List<Input<?>> inputs() {
        List<Input<?>> inputs = new ArrayList<>(List.of(SERVERS));
        inputs.addAll(LevelJob.INPUTS);
        inputs.removeAll(List.of(ALPHA, CALLS));
        return List.copyOf(inputs);
    }

    @Override
    public void declare(CommandSpec spec) {
        BatchOptions.declare(spec, INPUTS, true);
        ModelFlag.declare(spec);
        ResumeOptions.declare(spec);
    }

    @Override
    public BatchOptions parse(Arguments arguments) {
        return BatchOptions.withModel(arguments, INPUTS);
    }

    @Override
    public int run(BatchOptions request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request, terminal)) {
            ScenarioLayout layout = run.scenarios.layout();
            layout.require("", SERVERS);
            QueueReader queue = run.queueReader();
            TargetInputs.require(layout);
            if (layout.isFlag(TargetInputs.WAIT)) {
                layout.require(", the target that --wait belongs to", TargetInputs.TAIL, TargetInputs.SERVICE_LEVEL);
            }
            return run.run(
                    queue.statingUnit(new CapacityJob(run.staffing, queue, RosterFields.columns(layout), run.notes)));
        }
    }

    private record CapacityJob(Staffing staffing, QueueReader queue, List<OutputColumn> people, Notes notes)
            implements RowJob {
        @Override
        public List<OutputColumn> fields() {
            List<OutputColumn> fields = new ArrayList<>(List.of(LevelFields.METHOD, RATE, RATE_ERROR));
            fields.addAll(people);
            return fields;
        }

        @Override
        public boolean isSummarised() {
            return true;
        }

        @Override
        public void answer(Scenario scenario, AnswerRow answer) {
            Method method = scenario.get(METHOD, Method.EXACT);
            answer.set(LevelFields.METHOD, Input.word(method));
            long servers = scenario.get(SERVERS).longValue();
            RosterFields.of(scenario).set(answer, servers);
            Rates rates = queue.rates(scenario);
            Staffing ruled = staffing.withRules(queue.rules(scenario, rates));
            Estimate alpha = Capacity.of(ruled, servers, rates, TargetInputs.read(scenario), method);
            answer.set(RATE, RATE_ERROR, alpha);
            if (alpha.value() == 0 && servers > 0) {
                notes.add("alpha is 0 where the servers miss the targets at any mean rate: "
                        + "with this sigma and kappa, even rare calls come in bursts");
            }
        }
    }
}
