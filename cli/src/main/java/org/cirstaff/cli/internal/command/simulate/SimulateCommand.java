package org.cirstaff.cli.internal.command.simulate;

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
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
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
import org.cirstaff.io.output.Precision;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.staffing.ArrivalModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** {@code simulate}: the measures of {@code evaluate} by simulation, or the details of one scenario. */
public final class SimulateCommand implements Command<Arguments> {
    static final String COUNTS = "--counts";
    private static final String MODEL = "--model";
    private static final String PATHS = "--paths";
    private static final String OVER_TIME = "--over-time";
    private static final String WAITS = "--wait-distribution";

    private static final List<Input<?>> INPUTS = List.of(
            ALPHA,
            CALLS,
            SERVERS,
            SCHEDULE,
            SCHEDULE_PERIOD,
            MU,
            AHT,
            THETA,
            PATIENCE,
            KAPPA,
            SIGMA,
            WAIT,
            SHRINKAGE,
            SERVICE,
            SERVICE_CV,
            INITIAL_RATE,
            SEED,
            REPLICATIONS,
            WARM_UP,
            HORIZON,
            TIME_STEP);

    @Override
    public void declare(CommandSpec spec) {
        for (Input<?> input : INPUTS) {
            if (input.equals(SCHEDULE)) {
                // The commas of a schedule part its levels, and do not make a list of schedules.
                FlagSpecs.add(spec, input, text -> new FlagValues(input, text.replace(',', ';')));
            } else {
                FlagSpecs.addLists(spec, List.of(input));
            }
        }
        BatchOptions.declare(spec, List.of(), true);
        Resumption.declare(spec);
        for (String solverOnly : List.of("--tolerance", "--kernels", "--blas")) {
            spec.remove(spec.findOption(solverOnly));
        }
        FlagSpecs.addText(spec, "FILE", "A model from fit, in place of alpha, kappa and sigma.", MODEL);
        FlagSpecs.addText(spec, "FILE", "Write the measures in each interval; - is standard output.", OVER_TIME);
        FlagSpecs.addText(spec, "FILE", "Write the share who would wait longer than each time.", WAITS);
        FlagSpecs.addText(spec, "FILE", "Write paths of the arrival rate.", PATHS);
        FlagSpecs.addText(spec, "FILE", "Write arrival counts with timestamps; rates are per hour.", COUNTS);
        FlagSpecs.addValues(spec, List.of(Intervals.INTERVAL));
        FlagSpecs.addLists(spec, List.of(WaitDistribution.WAIT_TIMES));
        FlagSpecs.addValues(spec, List.of(ArrivalExport.START));
    }

    @Override
    public Arguments parse(Arguments arguments) {
        return arguments;
    }

    @Override
    public int run(Arguments flags, Terminal terminal) throws IOException {
        boolean details = hasAny(flags, OVER_TIME, WAITS, PATHS, COUNTS);
        boolean table = !details || flags.has("--output");
        boolean queue = table || hasAny(flags, OVER_TIME, WAITS);
        refuseIdleFlags(flags, queue);
        if (!table && flags.has(Resumption.FLAG)) {
            throw new UsageException(Resumption.FLAG + " applies only to the table of -o FILE");
        }
        List<Input<?>> columns = new ArrayList<>(INPUTS);
        columns.add(TargetInputs.SERVICE_LEVEL);
        String modelFile = flags.text(MODEL);
        ArrivalModel model =
                modelFile == null ? null : ModelFile.read(Path.of(modelFile)).model();
        try (BatchRun run =
                new BatchRun(BatchOptions.of(flags, columns).withLists(sweeps(flags, queue, model)), terminal)) {
            DetailFiles files = new DetailFiles(flags, terminal, run);
            LocalDateTime start = ArrivalExport.start(flags);
            SimulationReader reader = new SimulationReader(
                    run,
                    inHours(flags),
                    model == null ? null : Arrivals.of(model, start.getDayOfWeek(), start.toLocalTime()));
            Layout layout = run.scenarios.layout();
            if (queue) {
                layout.require("", SERVERS, SCHEDULE);
            }
            if (layout.has(SCHEDULE_PERIOD)) {
                layout.require(", which a schedule period needs", SCHEDULE);
            }
            if (details) {
                addDetails(flags, run, reader, files);
            }
            files.write();
            int exit = Exit.DONE;
            if (table) {
                exit = run.run(new SimulateJob(run, reader));
            } else {
                run.notes.print(terminal);
            }
            if (exit == Exit.DONE) {
                files.commit();
            }
            return exit;
        }
    }

    private static void addDetails(Arguments flags, BatchRun run, SimulationReader reader, DetailFiles files) {
        if (run.scenarios.preview().size() != 1) {
            String flag = Stream.of(OVER_TIME, WAITS, PATHS)
                    .filter(flags::has)
                    .findFirst()
                    .orElse(COUNTS);
            throw new UsageException(flag + " needs exactly one scenario");
        }
        Scenario only = run.scenarios.preview().get(0);
        only.checkShape();
        if (hasAny(flags, OVER_TIME, PATHS, COUNTS)) {
            run.scenarios.layout().require(", the length of time to cover", HORIZON);
        }
        if (flags.has(OVER_TIME)) {
            boolean threshold = TargetInputs.threshold(only) != null;
            files.add(
                    OVER_TIME,
                    new OverTime(reader.simulation(only), Intervals.read(flags, only), threshold, reader.perHour()));
        }
        if (flags.has(WAITS)) {
            double mu = reader.rates(only).mu();
            List<Time> times = WaitDistribution.times(flags);
            // A grid may run far into the tail, so it is judged by its first step.
            times.stream()
                    .filter(time -> time.value() > 0)
                    .min(Comparator.comparingDouble(Time::value))
                    .ifPresent(least ->
                            new BareWaits(run.notes, reader.perHour()).check(WaitDistribution.WAIT_TIMES, least, mu));
            files.add(WAITS, new WaitDistribution(reader.simulation(only), times, mu, reader.perHour()));
        }
        if (hasAny(flags, PATHS, COUNTS)) {
            ArrivalExport export =
                    new ArrivalExport(reader.arrivals(only), SimulationReader.seed(only), Intervals.read(flags, only));
            if (flags.has(PATHS)) {
                files.add(PATHS, export.paths(only.get(REPLICATIONS, 1.0).intValue()));
            }
            if (flags.has(COUNTS)) {
                files.add(COUNTS, export.counts(flags));
            }
        }
    }

    private static List<FlagValues> sweeps(Arguments flags, boolean queue, @Nullable ArrivalModel model) {
        List<FlagValues> sweeps = new ArrayList<>();
        if (model != null) {
            if (hasAny(flags, ALPHA.flag(), CALLS.flag(), KAPPA.flag(), SIGMA.flag())) {
                throw new UsageException(MODEL + " gives alpha, kappa and sigma; leave their flags out");
            }
            sweeps.add(new FlagValues(ALPHA, Precision.FULL.value(model.alpha())));
            sweeps.add(new FlagValues(KAPPA, Precision.FULL.value(model.kappa())));
            sweeps.add(new FlagValues(SIGMA, Precision.FULL.value(model.sigma())));
        }
        sweeps.addAll(flags.lists(INPUTS));
        if (!queue && !hasAny(flags, MU.flag(), AHT.flag(), "--input")) {
            // Rates always hold a service rate, and arrivals do not depend on it.
            sweeps.add(new FlagValues(MU, "1"));
        }
        return sweeps;
    }

    private static boolean inHours(Arguments flags) {
        return hasAny(flags, COUNTS, MODEL)
                || flags.get(Intervals.INTERVAL, new Time(0, false)).hasUnit()
                || WaitDistribution.times(flags).stream().anyMatch(Time::hasUnit);
    }

    /** A setting that would change nothing is a misunderstanding, and better said than ignored. */
    private static void refuseIdleFlags(Arguments flags, boolean queue) {
        List<FlagValues> service = flags.lists(List.of(SERVICE));
        boolean lognormal = service.isEmpty() || service.get(0).read(SERVICE).contains(SimulationInputs.Law.LOGNORMAL);
        onlyFor(flags, SERVICE_CV, lognormal, "--service lognormal");
        onlyFor(
                flags,
                Intervals.INTERVAL,
                hasAny(flags, OVER_TIME, PATHS, COUNTS),
                "--over-time, --paths and --counts");
        onlyFor(flags, WaitDistribution.WAIT_TIMES, flags.has(WAITS), WAITS);
        onlyFor(flags, ArrivalExport.START, hasAny(flags, COUNTS, MODEL), COUNTS + " and " + MODEL);
        onlyFor(flags, WARM_UP, queue, "the queue; exported arrivals need none");
        onlyFor(flags, TIME_STEP, queue, "the queue; exports take --interval");
        onlyFor(flags, REPLICATIONS, queue || flags.has(PATHS), "the queue and --paths; --counts writes one history");
    }

    private static void onlyFor(Arguments flags, Input<?> input, boolean applies, String use) {
        if (!applies && flags.has(input.flag())) {
            throw new UsageException(input.flag() + " applies only to " + use);
        }
    }

    private static boolean hasAny(Arguments flags, String... names) {
        return Stream.of(names).anyMatch(flags::has);
    }
}
