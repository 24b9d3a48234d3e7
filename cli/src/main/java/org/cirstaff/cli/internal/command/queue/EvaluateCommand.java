package org.cirstaff.cli.internal.command.queue;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.AHT;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.KAPPA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.MU;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.PATIENCE;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SERVERS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SIGMA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.THETA;
import static org.cirstaff.cli.internal.command.shared.TargetInputs.SHRINKAGE;
import static org.cirstaff.cli.internal.command.shared.TargetInputs.WAIT;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.shared.ModelFlag;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.ResumeOptions;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.RuleInputs;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import picocli.CommandLine.Model.CommandSpec;

/** {@code evaluate}: what a given number of servers delivers in the exact queue. */
public final class EvaluateCommand implements Command<BatchOptions> {
    private static final List<Input<?>> INPUTS = List.of(
            ALPHA,
            CALLS,
            SERVERS,
            MU,
            AHT,
            THETA,
            PATIENCE,
            KAPPA,
            SIGMA,
            RuleInputs.QUEUE_LIMIT,
            RuleInputs.SHORT_ABANDON,
            WAIT,
            SHRINKAGE,
            TargetInputs.CONCURRENCY);

    @Override
    public void declare(CommandSpec spec) {
        BatchOptions.declare(spec, INPUTS, true);
        ModelFlag.declare(spec);
        ResumeOptions.declare(spec);
    }

    @Override
    public BatchOptions parse(Arguments arguments) {
        // The output of table names its threshold only in a column of targets such as 80/20.
        List<Input<?>> columns = new ArrayList<>(INPUTS);
        columns.add(TargetInputs.SERVICE_LEVEL);
        return BatchOptions.withModel(arguments, columns);
    }

    @Override
    public int run(BatchOptions request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request, terminal)) {
            ScenarioLayout layout = run.scenarios.layout();
            layout.require("", ALPHA, CALLS);
            layout.require("", SERVERS);
            QueueReader queue = run.queueReader();
            MeasureFields measures = new MeasureFields(queue.perHour(), layout.has(RuleInputs.QUEUE_LIMIT));
            return run.run(
                    queue.statingUnit(new EvaluateJob(run.staffing, queue, measures, RosterFields.columns(layout))));
        }
    }

    private record EvaluateJob(Staffing staffing, QueueReader queue, MeasureFields measures, List<OutputColumn> people)
            implements RowJob {
        @Override
        public List<OutputColumn> fields() {
            List<OutputColumn> fields = new ArrayList<>(measures.columns());
            fields.addAll(0, people);
            return fields;
        }

        @Override
        public boolean isSummarised() {
            return true;
        }

        @Override
        public void answer(Scenario scenario, AnswerRow answer) {
            Rates rates = queue.rates(scenario);
            double alpha = queue.alpha(scenario, rates);
            long servers = scenario.get(SERVERS).longValue();
            Double wait = TargetInputs.threshold(scenario);
            RosterFields.of(scenario).set(answer, servers);
            Staffing ruled = staffing.withRules(queue.rules(scenario, rates));
            measures.set(answer, ruled.performance(alpha, servers, rates, wait == null ? 0 : wait), wait != null);
        }
    }
}
