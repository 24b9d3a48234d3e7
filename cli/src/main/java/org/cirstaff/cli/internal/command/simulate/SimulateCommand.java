package org.cirstaff.cli.internal.command.simulate;

import java.nio.file.Path;
import org.cirstaff.io.output.Destination;
import java.util.LinkedHashMap;
import java.util.Map;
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
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.HORIZON;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.INITIAL_RATE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.REPLICATIONS;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SCHEDULE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SCHEDULE_PERIOD;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SEED;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SERVICE;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.SERVICE_CV;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.TIME_STEP;
import static org.cirstaff.cli.internal.command.simulate.SimulationInputs.WARM_UP;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BareWaits;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.Command;
import org.cirstaff.cli.internal.command.shared.Exit;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.Resumption;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Layout;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.ModelFile;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.io.output.Precision;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.staffing.ArrivalModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.OVER_TIME;
import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.WAITS;
import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.PATHS;
import static org.cirstaff.cli.internal.command.simulate.SimulateRequest.COUNTS;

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
        ArrivalModel model = request.model() == null ? null : ModelFile.read(Path.of(request.model())).model();
        try (BatchRun run = new BatchRun(request.scenarios(model), terminal)) {
            if (request.batch().output().file() == null) {
                run.outputs.releaseStandardOutput();
            }
            LocalDateTime start = request.start();
            SimulationReader reader = new SimulationReader(
                    run,
                    request.inHours(),
                    model == null ? null : Arrivals.of(model, start.getDayOfWeek(), start.toLocalTime()));
            Layout layout = run.scenarios.layout();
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
    private static List<Destination> writeDetails(SimulateRequest request, BatchRun run, SimulationReader reader) throws IOException {
        Scenario only = run.only(request.details().keySet().iterator().next());
        if (request.writesAny(OVER_TIME, PATHS, COUNTS)) {
            run.scenarios.layout().require(", the length of time to cover", HORIZON);
        }
        Map<Destination, Destination.Content> files = new LinkedHashMap<>();
        request.details().forEach((flag, file) -> {
            Detail detail = switch (flag) {
                case OVER_TIME -> new OverTime(reader.simulation(only), intervals(request, only), TargetInputs.threshold(only) != null, reader.perHour());
                case WAITS -> waits(request.waitTimes(), run, reader, only);
                case PATHS -> export(request, reader, only).paths(only.get(REPLICATIONS, 1.0).intValue());
                default -> export(request, reader, only).counts(request.start());
            };
            files.put(run.outputs.open(flag, file), out -> detail.write(run.outputs.format(file), out));
        });
        for (Map.Entry<Destination, Destination.Content> file : files.entrySet()) {
            file.getKey().write(file.getValue());
        }
        return List.copyOf(files.keySet());
    }

    private static Detail waits(List<Time> times, BatchRun run, SimulationReader reader, Scenario only) {
        double mu = reader.rates(only).mu();
        // A grid may run far into the tail, so it is judged by its first step.
        times.stream()
                .filter(time -> time.value() > 0)
                .min(Comparator.comparingDouble(Time::value))
                .ifPresent(least -> new BareWaits(run.notes, reader.perHour()).check(SimulateRequest.WAIT_TIMES, least, mu));
        return new WaitTable(reader.simulation(only), times, reader.perHour());
    }

    private static ArrivalExport export(SimulateRequest request, SimulationReader reader, Scenario only) {
        return new ArrivalExport(reader.arrivals(only), SimulationReader.seed(only), intervals(request, only));
    }

    private static Intervals intervals(SimulateRequest request, Scenario only) {
        return Intervals.of(only.get(HORIZON).value(), request.interval(), request.writesAny(COUNTS));
    }
}
