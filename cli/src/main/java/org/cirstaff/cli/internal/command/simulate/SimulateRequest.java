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

import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.ResumeOptions;
import org.cirstaff.cli.internal.command.shared.RuleInputs;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.Precision;
import org.cirstaff.staffing.ArrivalModel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What {@code simulate} was asked for.
 *
 * @param model the file that gives alpha, kappa and sigma
 * @param details the file of each table about a single scenario, by its flag, in the order of writing
 * @param waitTimes empty to fit the waits
 */
public record SimulateRequest(
        BatchOptions batch,
        @Nullable String model,
        Map<String, String> details,
        @Nullable Time interval,
        List<Time> waitTimes,
        LocalDateTime start) {
    static final String OVER_TIME = "--over-time";
    static final String WAITS = "--wait-distribution";
    static final String PATHS = "--paths";
    static final String COUNTS = "--counts";
    static final Input<Time> WAIT_TIMES = new Input<>(
            "wait_times",
            "TIMES",
            "List or range of times for --wait-distribution (default: to fit the waits).",
            Input.Form.MIXED,
            Time::parse);

    private static final String MODEL = "--model";
    private static final int MOST_WAIT_TIMES = 100_000;
    private static final Input<Time> INTERVAL = SimulationInputs.length(
            "interval", "Time a row covers (default: 30m with --counts, else a hundredth of the horizon).");
    private static final Input<LocalDateTime> START = new Input<>(
            "start",
            "DATE",
            "Time 0 for --counts and --model (default 2024-01-01 00:00, a Monday).",
            Input.Form.WORD,
            SimulateRequest::parseStart);
    private static final LocalDateTime DEFAULT_START = LocalDateTime.of(2024, 1, 1, 0, 0);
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
            RuleInputs.QUEUE_LIMIT,
            RuleInputs.SHORT_ABANDON,
            WAIT,
            SHRINKAGE,
            TargetInputs.CONCURRENCY,
            SERVICE,
            SERVICE_CV,
            INITIAL_RATE,
            SEED,
            REPLICATIONS,
            WARM_UP,
            HORIZON,
            TIME_STEP);

    static void declare(CommandSpec spec) {
        for (Input<?> input : INPUTS) {
            if (input.equals(SCHEDULE)) {
                // The commas of a schedule part its levels, and do not make a list of schedules.
                FlagSpecs.add(spec, input, text -> new FlagValues(input, text.replace(',', ';')));
            } else {
                FlagSpecs.addLists(spec, List.of(input));
            }
        }
        BatchOptions.declare(spec, List.of(), true);
        ResumeOptions.declare(spec);
        for (String solverOnly : List.of("--tolerance", "--kernels", "--blas", "--backend")) {
            spec.remove(spec.findOption(solverOnly));
        }
        FlagSpecs.addText(spec, "FILE", "A model from fit, in place of alpha, kappa and sigma.", MODEL);
        FlagSpecs.addText(spec, "FILE", "Write the measures in each interval; - is standard output.", OVER_TIME);
        FlagSpecs.addText(spec, "FILE", "Write the share who would wait longer than each time.", WAITS);
        FlagSpecs.addText(spec, "FILE", "Write paths of the arrival rate.", PATHS);
        FlagSpecs.addText(spec, "FILE", "Write arrival counts with timestamps; rates are per hour.", COUNTS);
        FlagSpecs.addValues(spec, List.of(INTERVAL));
        FlagSpecs.addLists(spec, List.of(WAIT_TIMES));
        FlagSpecs.addValues(spec, List.of(START));
    }

    static SimulateRequest of(Arguments arguments) {
        Map<String, String> details = new LinkedHashMap<>();
        for (String flag : List.of(OVER_TIME, WAITS, PATHS, COUNTS)) {
            String file = arguments.text(flag);
            if (file != null) {
                details.put(flag, file);
            }
        }
        List<Input<?>> columns = new ArrayList<>(INPUTS);
        columns.add(TargetInputs.SERVICE_LEVEL);
        List<FlagValues> times = arguments.lists(List.of(WAIT_TIMES));
        if (!times.isEmpty() && times.get(0).size() > MOST_WAIT_TIMES) {
            throw new UsageException(WAIT_TIMES.flag() + " has more than the limit of " + MOST_WAIT_TIMES + " times");
        }
        SimulateRequest request = new SimulateRequest(
                BatchOptions.of(arguments, columns),
                arguments.text(MODEL),
                Collections.unmodifiableMap(details),
                arguments.find(INTERVAL),
                times.isEmpty() ? List.of() : times.get(0).read(WAIT_TIMES),
                arguments.get(START, DEFAULT_START));

        // A setting that would change nothing is a misunderstanding, and better said than ignored.
        boolean queue = request.needsQueue();
        List<FlagValues> laws = arguments.lists(List.of(SERVICE));
        boolean lognormal = laws.isEmpty() || laws.get(0).read(SERVICE).contains(SimulationInputs.Law.LOGNORMAL);
        refuse(arguments.has(SERVICE_CV) && !lognormal, SERVICE_CV.flag(), "--service lognormal");
        refuse(
                arguments.has(INTERVAL) && !request.writesAny(OVER_TIME, PATHS, COUNTS),
                INTERVAL.flag(),
                "--over-time, --paths and --counts");
        refuse(arguments.has(WAIT_TIMES) && !request.writesAny(WAITS), WAIT_TIMES.flag(), WAITS);
        refuse(arguments.has(START) && !request.isDated(), START.flag(), COUNTS + " and " + MODEL);
        refuse(arguments.has(WARM_UP) && !queue, WARM_UP.flag(), "the queue; exported arrivals need none");
        for (Input<?> rule : RuleInputs.ALL) {
            refuse(arguments.has(rule) && !queue, rule.flag(), "the queue; exports hold every arrival");
        }
        refuse(arguments.has(TIME_STEP) && !queue, TIME_STEP.flag(), "the queue; exports take --interval");
        refuse(
                arguments.has(REPLICATIONS) && !queue && !request.writesAny(PATHS),
                REPLICATIONS.flag(),
                "the queue and --paths; --counts writes one history");
        refuse(arguments.has(ResumeOptions.FLAG) && !request.writesTable(), ResumeOptions.FLAG, "the table of -o FILE");
        if (request.model != null
                && !arguments.lists(List.of(ALPHA, CALLS, KAPPA, SIGMA)).isEmpty()) {
            throw new UsageException(MODEL + " gives alpha, kappa and sigma; leave their flags out");
        }
        return request;
    }

    boolean writesTable() {
        return details.isEmpty() || batch.output().file() != null;
    }

    boolean writesAny(String... flags) {
        return Stream.of(flags).anyMatch(details::containsKey);
    }

    /** False if only arrivals are exported. */
    boolean needsQueue() {
        return writesTable() || writesAny(OVER_TIME, WAITS);
    }

    /** Whether something outside the scenarios fixes the time unit as the hour. */
    boolean inHours() {
        return isDated()
                || (interval != null && interval.hasUnit())
                || waitTimes.stream().anyMatch(Time::hasUnit);
    }

    /** The scenarios, completed by the model if there is one. */
    BatchOptions scenarios(@Nullable ArrivalModel fitted) {
        List<FlagValues> lists = new ArrayList<>();
        if (fitted != null) {
            lists.add(new FlagValues(ALPHA, Precision.FULL.value(fitted.alpha())));
            lists.add(new FlagValues(KAPPA, Precision.FULL.value(fitted.kappa())));
            lists.add(new FlagValues(SIGMA, Precision.FULL.value(fitted.sigma())));
        }
        lists.addAll(batch.lists());
        if (!needsQueue()
                && batch.input() == null
                && lists.stream()
                        .noneMatch(
                                list -> list.input().equals(MU) || list.input().equals(AHT))) {
            // Rates always hold a service rate, and arrivals do not depend on it.
            lists.add(new FlagValues(MU, "1"));
        }
        return batch.withLists(lists);
    }

    private boolean isDated() {
        return model != null || writesAny(COUNTS);
    }

    private static void refuse(boolean idle, String flag, String use) {
        if (idle) {
            throw new UsageException(flag + " applies only to " + use);
        }
    }

    private static LocalDateTime parseStart(String text) {
        String expected = "a date such as 2024-01-01 or '2024-01-01 08:00'";
        if (!text.matches("\\d{4}-\\d\\d-\\d\\d([ T]\\d\\d(:\\d\\d){1,2})?")) {
            throw Messages.mustBe(expected, text);
        }
        try {
            return LocalDateTime.parse(text.contains(":") ? text.replace(' ', 'T') : text + "T00:00");
        } catch (DateTimeParseException e) {
            throw Messages.mustBe(expected, text);
        }
    }
}
