package org.cirstaff.cli.internal.command.queue;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.ALPHA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.CALLS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.METHOD;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.AnswerRow;
import org.cirstaff.cli.internal.batch.RowJob;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.LevelFields;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.RowTally;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.staffing.FractionalServers;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.MethodComparison;
import org.cirstaff.staffing.MethodComparison.MethodResult;
import org.cirstaff.staffing.Staffing;
import picocli.CommandLine.Model.CommandSpec;

/** {@code staff}: one scenario, one row a method; as text, advice. */
public final class StaffCommand implements Command<LevelRequest> {
    private static final OutputColumn MEETS_TARGETS = OutputColumn.text("meets_targets");

    @Override
    public void declare(CommandSpec spec) {
        LevelRequest.declare(spec, false);
    }

    @Override
    public LevelRequest parse(Arguments arguments) {
        LevelRequest request = LevelRequest.of(arguments);
        FlagValues list = BatchOptions.firstList(request.batch().lists());
        if (list != null) {
            throw new UsageException("staff takes one value of " + list.input().flag() + "; table takes many");
        }
        return request;
    }

    @Override
    public int run(LevelRequest request, Terminal terminal) throws IOException {
        try (BatchRun run = new BatchRun(request.batch(), terminal)) {
            ScenarioLayout layout = run.scenarios.layout();
            layout.require("", ALPHA, CALLS);
            QueueReader queue = run.queueReader();
            TargetInputs.require(layout);
            StaffingQuestion question =
                    StaffingQuestion.read(run.scenarios.preview().get(0), queue);
            MethodComparison comparison = compare(run, question);
            List<MethodResult> results = comparison.results();
            Map<Method, Double> fractional = request.fractional() ? fractional(run, question, results) : Map.of();
            if (run.format == TableFormat.TEXT) {
                run.destination.write(new StaffingAdvice(question, comparison, fractional)::write);
                return run.finish(tally(results));
            }
            StringJoiner methods = new StringJoiner(",");
            for (MethodResult result : results) {
                methods.add(Input.word(result.method()));
            }
            Scenarios rows = new Scenarios(List.of(METHOD), List.of(new FlagValues(METHOD, methods.toString())));
            return run.run(
                    queue.statingUnit(
                            new MethodJob(question, results, fractional, LevelFields.of(layout, request.fractional()))),
                    rows,
                    false);
        }
    }

    /** With no level at all there is nothing worth printing, so the first failure ends the run. */
    private static MethodComparison compare(BatchRun run, StaffingQuestion question) {
        List<Method> methods = new ArrayList<>();
        for (Scenario next; run.scenarios.layout().has(METHOD) && (next = run.scenarios.next()) != null; ) {
            methods.add(next.get(METHOD));
        }
        double wait = Objects.requireNonNullElse(question.threshold(), 0.0);
        Staffing staffing = run.staffing.withRules(question.rules());
        MethodComparison comparison = methods.isEmpty()
                ? MethodComparison.of(staffing, question.alpha(), question.rates(), question.targets(), wait)
                : MethodComparison.of(staffing, question.alpha(), question.rates(), question.targets(), wait, methods);
        if (comparison.exactRefusal().isPresent()) {
            run.notes.add("exact results are left out: "
                    + Messages.reason(comparison.exactRefusal().get()));
        }
        for (MethodResult result : comparison.results()) {
            if (result.level() != null) {
                return comparison;
            }
        }
        throw Objects.requireNonNull(comparison.results().get(0).failure());
    }

    private static Map<Method, Double> fractional(BatchRun run, StaffingQuestion question, List<MethodResult> results) {
        Map<Method, Double> levels = new EnumMap<>(Method.class);
        for (MethodResult result : results) {
            if (result.level() != null) {
                levels.put(
                        result.method(),
                        FractionalServers.of(
                                run.staffing.withRules(question.rules()),
                                question.alpha(),
                                question.rates(),
                                question.targets(),
                                result.level()));
            }
        }
        return levels;
    }

    private static RowTally tally(List<MethodResult> results) {
        List<String> reasons = new ArrayList<>();
        for (MethodResult result : results) {
            if (result.failure() != null) {
                reasons.add(Messages.reason(result.failure()));
            }
        }
        return new RowTally(results.size(), reasons.size(), reasons.isEmpty() ? "" : reasons.get(0));
    }

    private record MethodJob(
            StaffingQuestion question, List<MethodResult> results, Map<Method, Double> fractional, LevelFields level)
            implements RowJob {
        @Override
        public List<OutputColumn> fields() {
            List<OutputColumn> fields = new ArrayList<>(level.columns());
            fields.addAll(question.measures().columns());
            fields.add(MEETS_TARGETS);
            return fields;
        }

        @Override
        public void answer(Scenario scenario, AnswerRow answer) {
            for (MethodResult result : results) {
                if (result.method() == scenario.get(METHOD)) {
                    fill(answer, result);
                }
            }
        }

        private void fill(AnswerRow answer, MethodResult result) {
            answer.set(LevelFields.METHOD, Input.word(result.method()));
            if (result.level() != null) {
                LevelFields.set(answer, result.level(), question.people());
            }
            Double unrounded = fractional.get(result.method());
            if (unrounded != null) {
                answer.set(LevelFields.FRACTIONAL, unrounded);
            }
            MethodComparison.Delivery delivery = result.delivery();
            if (delivery != null) {
                question.measures().set(answer, delivery.measures(), question.threshold() != null);
                answer.set(MEETS_TARGETS, delivery.meetsTargets() ? "yes" : "no");
            }
            if (result.failure() != null) {
                throw result.failure();
            }
        }
    }
}
