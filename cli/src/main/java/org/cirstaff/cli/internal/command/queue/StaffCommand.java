package org.cirstaff.cli.internal.command.queue;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.METHOD;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.Answer;
import org.cirstaff.cli.internal.batch.Job;
import org.cirstaff.cli.internal.batch.Tally;
import org.cirstaff.cli.internal.command.queue.Comparison.Outcome;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Layout;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.TableFormat;
import picocli.CommandLine.Model.CommandSpec;

/** {@code staff}: one scenario, one row a method; as text, advice. */
public final class StaffCommand implements Command<BatchOptions> {
    private static final OutputColumn MEETS_TARGETS = OutputColumn.text("meets_targets");

    @Override
    public void declare(CommandSpec spec) {
        BatchOptions.declare(spec, LevelJob.INPUTS, false);
    }

    @Override
    public BatchOptions parse(Arguments arguments) {
        BatchOptions request = BatchOptions.of(arguments, LevelJob.INPUTS);
        FlagValues list = BatchOptions.firstList(request.lists());
        if (list != null) {
            throw new UsageException("staff takes one value of " + list.input().flag() + "; table takes many");
        }
        return request;
    }

    @Override
    public int run(BatchOptions request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request, terminal)) {
            Layout layout = run.scenarios.layout();
            layout.require("", ALPHA, CALLS);
            QueueReader queue = new QueueReader(run.scenarios, run.notes);
            TargetInputs.require(layout);
            Question question = Question.read(run.scenarios.preview().get(0), queue);
            List<Outcome> outcomes = compare(run, question);
            if (run.format == TableFormat.TEXT) {
                run.destination.write(new Advice(question, outcomes)::write);
                return run.finish(tally(outcomes));
            }
            StringJoiner methods = new StringJoiner(",");
            for (Outcome outcome : outcomes) {
                methods.add(Input.word(outcome.method()));
            }
            Scenarios rows = new Scenarios(List.of(METHOD), List.of(new FlagValues(METHOD, methods.toString())));
            return run.run(queue.statingUnit(new Row(question, outcomes, LevelFields.of(layout))), rows, false);
        }
    }

    /** With no level at all there is nothing worth printing, so the first failure ends the run. */
    private static List<Outcome> compare(BatchRun run, Question question) {
        Comparison comparison = new Comparison(run.staffing, question, run.notes);
        List<Outcome> outcomes = new ArrayList<>();
        if (run.scenarios.layout().has(METHOD)) {
            for (Scenario next; (next = run.scenarios.next()) != null; ) {
                outcomes.add(comparison.of(next.get(METHOD)));
            }
        } else {
            outcomes.addAll(comparison.ofAll());
        }
        for (Outcome outcome : outcomes) {
            if (outcome.level() != null) {
                return outcomes;
            }
        }
        throw Objects.requireNonNull(outcomes.get(0).failure());
    }

    private static Tally tally(List<Outcome> outcomes) {
        List<String> reasons = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            if (outcome.failure() != null) {
                reasons.add(Messages.reason(outcome.failure()));
            }
        }
        return new Tally(outcomes.size(), reasons.size(), reasons.isEmpty() ? "" : reasons.get(0));
    }

    private record Row(Question question, List<Outcome> outcomes, LevelFields level) implements Job {
        @Override
        public List<OutputColumn> fields() {
            List<OutputColumn> fields = new ArrayList<>(level.columns());
            fields.addAll(new MeasureFields(question.perHour()).columns());
            fields.add(MEETS_TARGETS);
            return fields;
        }

        @Override
        public void answer(Scenario scenario, Answer answer) {
            for (Outcome outcome : outcomes) {
                if (outcome.method() == scenario.get(METHOD)) {
                    fill(answer, outcome);
                }
            }
        }

        private void fill(Answer answer, Outcome outcome) {
            answer.set(LevelFields.METHOD, Input.word(outcome.method()));
            if (outcome.level() != null) {
                LevelFields.set(answer, outcome.level(), question.shrinkage());
            }
            Comparison.Delivery delivery = outcome.delivery();
            if (delivery != null) {
                new MeasureFields(question.perHour()).set(answer, delivery.measures(), question.threshold() != null);
                answer.set(MEETS_TARGETS, delivery.meetsTargets() ? "yes" : "no");
            }
            if (outcome.failure() != null) {
                throw outcome.failure();
            }
        }
    }
}
