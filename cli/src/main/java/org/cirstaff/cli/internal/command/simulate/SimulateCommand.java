package org.cirstaff.cli.internal.command.simulate;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.SERVERS;
import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.COUNTS;
import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.OVER_TIME;
import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.PATHS;
import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.WAITS;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.HORIZON;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.REPLICATIONS;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SCHEDULE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SCHEDULE_PERIOD;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BareWaitWarning;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.RuleInputs;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.output.Destination;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.staffing.ArrivalModel;
import picocli.CommandLine.Model.CommandSpec;

/** {@code simulate}: the measures of {@code evaluate} by simulation, or the details of one scenario. */
public final class SimulateCommand implements Command<SimulateRequest> {
    @Override
    public void declare(CommandSpec spec) {
        SimulateRequest.declare(spec);
    }

    @Override
    public SimulateRequest parse(Arguments arguments) {
        return SimulateRequest.of(arguments);
    }

    @Override
    public int run(SimulateRequest request, Terminal terminal) throws IOException {
        ArrivalModel model = request.model() == null
                ? null
                : ModelFile.read(Path.of(request.model())).model();
        try (BatchRun run = new BatchRun(request.scenarios(model), terminal)) {
            if (request.batch().output().file() == null) {
                run.outputs.releaseStandardOutput();
            }
            LocalDateTime start = request.start();
            SimulationReader reader = new SimulationReader(
                    run,
                    request.inHours(),
                    model == null ? null : Arrivals.of(model, start.getDayOfWeek(), start.toLocalTime()));
            ScenarioLayout layout = run.scenarios.layout();
            if (request.needsQueue()) {
                layout.require("", SERVERS, SCHEDULE);
            }
            if (layout.has(SCHEDULE_PERIOD)) {
                layout.require(", which a schedule period needs", SCHEDULE);
            }
            List<Destination> files = request.details().isEmpty() ? List.of() : writeDetails(request, run, reader);
            int exit = Exit.DONE;
            if (request.writesTable()) {
                exit = run.run(new SimulateJob(run, reader));
            } else {
                run.notes.print(terminal);
            }
            if (exit == Exit.DONE) {
                for (Destination file : files) {
                    file.commit();
                }
            }
            return exit;
        }
    }

    /** Checks and opens them all before any work, and leaves them to be committed. */
    private static List<Destination> writeDetails(SimulateRequest request, BatchRun run, SimulationReader reader)
            throws IOException {
        Scenario only = run.only(request.details().keySet().iterator().next());
        if (request.writesAny(OVER_TIME, PATHS, COUNTS)) {
            run.scenarios.layout().require(", the length of time to cover", HORIZON);
        }
        Map<Destination, Destination.Content> files = new LinkedHashMap<>();
        request.details().forEach((flag, file) -> {
            DetailTable detail = switch (flag) {
                case OVER_TIME ->
                    new OverTimeTable(
                            reader.simulation(only),
                            intervals(request, only),
                            TargetInputs.threshold(only) != null,
                            reader.perHour(),
                            RuleInputs.read(only).isLimited());
                case WAITS -> waits(request.waitTimes(), run, reader, only);
                case PATHS ->
                    export(request, reader, only)
                            .paths(only.get(REPLICATIONS, 1.0).intValue());
                default -> export(request, reader, only).counts(request.start());
            };
            files.put(run.outputs.open(flag, file), out -> detail.write(run.outputs.format(file), out));
        });
        for (Map.Entry<Destination, Destination.Content> file : files.entrySet()) {
            file.getKey().write(file.getValue());
        }
        return List.copyOf(files.keySet());
    }

    private static DetailTable waits(List<Time> times, BatchRun run, SimulationReader reader, Scenario only) {
        double mu = reader.rates(only).mu();
        // A grid may run far into the tail, so it is judged by its first step.
        times.stream()
                .filter(time -> time.value() > 0)
                .min(Comparator.comparingDouble(Time::value))
                .ifPresent(least ->
                        new BareWaitWarning(run.notes, reader.perHour()).check(SimulateRequest.WAIT_TIMES, least, mu));
        return new WaitTable(reader.simulation(only), times, reader.perHour());
    }

    private static ArrivalExport export(SimulateRequest request, SimulationReader reader, Scenario only) {
        return new ArrivalExport(reader.arrivals(only), SimulationReader.seed(only), intervals(request, only));
    }

    private static HorizonIntervals intervals(SimulateRequest request, Scenario only) {
        return HorizonIntervals.of(only.get(HORIZON).value(), request.interval(), request.writesAny(COUNTS));
    }
}
