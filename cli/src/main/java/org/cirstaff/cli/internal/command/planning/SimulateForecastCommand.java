package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.util.List;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.command.simulate.SimulatedFields;
import org.cirstaff.cli.internal.command.simulate.SimulationInputs;
import org.cirstaff.cli.internal.command.simulate.SimulationReader;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.planning.ForecastQueue;
import org.cirstaff.sim.DemandSimulation;
import org.cirstaff.sim.SimulatedPerformance;
import picocli.CommandLine.Model.CommandSpec;

/** {@code simulate --forecast}: the rows of {@code evaluate --forecast} by simulation. */
public final class SimulateForecastCommand implements Command<ForecastOptions> {
    private static final List<Input<?>> INPUTS = List.of(
            ModelInputs.SERVERS,
            TargetInputs.WAIT,
            TargetInputs.SERVICE_LEVEL.withHelp("Instead of --wait: 80/20 measures at 20 seconds."),
            TargetInputs.SHRINKAGE,
            TargetInputs.CONCURRENCY,
            SimulationInputs.SERVICE,
            SimulationInputs.SERVICE_CV,
            SimulationInputs.SEED,
            SimulationInputs.REPLICATIONS);

    @Override
    public void declare(CommandSpec spec) {
        ForecastOptions.declare(spec, INPUTS);
        for (String solverOnly : List.of(PlanOptions.TOLERANCE, "--kernels", "--blas", "--backend")) {
            spec.remove(spec.findOption(solverOnly));
        }
    }

    @Override
    public ForecastOptions parse(Arguments arguments) {
        ForecastOptions options = ForecastOptions.of(arguments, INPUTS, false);
        if (arguments.has(SimulationInputs.SERVICE_CV) && !SimulationReader.isLognormal(options.values())) {
            throw new UsageException(SimulationInputs.SERVICE_CV.flag() + " applies only to --service lognormal");
        }
        return options;
    }

    @Override
    public int run(ForecastOptions options, Terminal terminal) throws IOException {
        Scenario values = options.values();
        try (PlanRun run = new PlanRun(options.engine(), options.output(), null, terminal)) {
            ForecastQueue queue = options.queue(terminal);
            long[] servers = options.servers(queue, run.notes);
            options.addNotes(queue, run.notes);
            DemandSimulation simulation = queue.simulation(servers)
                    .withService(SimulationReader.service(values))
                    .withSeed(SimulationReader.seed(values));
            Double replications = values.find(SimulationInputs.REPLICATIONS);
            List<SimulatedPerformance> measures =
                    (replications == null ? simulation : simulation.withReplications(replications.intValue())).run();
            SimulatedFields fields =
                    new SimulatedFields(run.format, true, true, options.rules().isLimited());
            DatedTable table = new DatedTable(queue.forecast(), servers, run.precision);
            table.add(fields.columns(), i -> fields.cells(measures.get(i), options.threshold() != null));
            table.addUnitAndRostered(RosterFields.of(values));
            table.add(List.of(OutputColumn.number("seed")), i -> List.of(Long.toString(SimulationReader.seed(values))));
            return run.finish(out -> table.write(run.format, out));
        }
    }
}
