package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.planning.ForecastQueue;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;
import picocli.CommandLine.Model.CommandSpec;

/** {@code evaluate --forecast}: what given levels deliver in each row of a forecast. It takes the plan's flags too. */
public final class EvaluateForecastCommand implements Command<ForecastOptions> {
    private static final List<Input<?>> INPUTS = Stream.concat(
                    Stream.<Input<?>>of(ModelInputs.SERVERS), TargetInputs.ALL.stream())
            .toList();

    @Override
    public void declare(CommandSpec spec) {
        ForecastOptions.declare(spec, INPUTS);
    }

    @Override
    public ForecastOptions parse(Arguments arguments) {
        return ForecastOptions.of(arguments, INPUTS, false);
    }

    @Override
    public int run(ForecastOptions options, Terminal terminal) throws IOException {
        try (PlanRun run = new PlanRun(options.engine(), options.output(), null, terminal)) {
            ForecastQueue queue = options.queue(terminal);
            long[] servers = options.servers(queue, run.notes);
            options.addNotes(queue, run.notes);
            List<Performance> measures = queue.evaluate(servers);
            DatedTable table = new DatedTable(queue.forecast(), servers, Precision.FULL);
            MeasureFields fields = MeasureFields.inHours(options.rules());
            table.add(
                    fields.columns(), i -> fields.cells(measures.get(i), options.threshold() != null, Precision.FULL));
            table.addUnitAndRostered(RosterFields.of(options.values()));
            Targets targets = options.targets();
            if (targets != null) {
                List<Boolean> met = queue.meets(targets, servers, measures);
                table.add(List.of(OutputColumn.text("meets_targets")), i -> List.of(met.get(i) ? "yes" : "no"));
            }
            return run.finish(table.in(
                    run,
                    (text, out) -> text.writeLevels(
                            queue.forecast(), queue.overall(servers, measures), targets, options.threshold(), out)));
        }
    }
}
