package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.Tally;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.BatchRun;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.command.simulate.Intervals;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.Destination;
import org.cirstaff.report.Wording;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.WeeklyPlan;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code plan} and {@code backtest} share: the question that their flags ask, and their two outputs. */
final class PlanFlags {
    static final String REPORT = "--report";
    static final Wording WORDS = new Wording(true);
    static final String STEADY_STATE = "each interval is staffed as if it were in its steady state, "
            + "with no calls carried over from the one before";

    private static final long DAY = 86_400;
    private static final long HALF_HOUR = 1800;
    private static final long MINUTE = 60;

    /** The head count trails a change of rate by about one handle time; past this share of an interval it shows. */
    private static final double LONG_HANDLE_TIME = 0.25;

    private static final Input<Duration> INTERVAL = new Input<>(
            "interval",
            "TIME",
            "Length of a row of the plan (default 30m, or the data's if longer).",
            Input.Form.UNITS,
            PlanFlags::parseInterval);
    private static final List<Input<?>> INPUTS = Stream.concat(
                    Stream.<Input<?>>of(
                            ModelInputs.AHT.withHelp("Mean handle time: 4m, 240s or 00:04:00."),
                            ModelInputs.PATIENCE.withHelp("Mean time before a caller gives up (default: never).")),
                    TargetInputs.ALL.stream())
            .toList();

    final Scenario scenario;
    final Targets targets;
    final double mu;
    final double theta;
    final double shrinkage;
    final @Nullable Double threshold;

    private final BatchRun run;
    private final @Nullable Duration interval;

    /** Checks every flag, so that a mistake in one costs no fit. */
    PlanFlags(BatchRun run, Arguments flags) {
        this.run = run;
        run.scenarios.layout().require(", the mean handle time, such as 4m", ModelInputs.AHT);
        TargetInputs.require(run.scenarios.layout());
        scenario = run.scenarios.preview().get(0);
        Rates rates = new QueueReader(run.scenarios, run.notes).rates(scenario);
        mu = rates.mu();
        theta = rates.theta();
        targets = TargetInputs.read(scenario);
        threshold = TargetInputs.threshold(scenario);
        shrinkage = scenario.get(TargetInputs.SHRINKAGE, 0.0);
        interval = flags.has(INTERVAL.flag()) ? flags.get(INTERVAL, Duration.ZERO) : null;
    }

    static void declare(CommandSpec spec, List<Input<?>> own) {
        FlagSpecs.addLists(spec, INPUTS);
        FlagSpecs.addValues(spec, List.of(INTERVAL));
        FlagSpecs.addText(spec, "FILE", "Write an HTML page with the charts.", REPORT);
        BatchOptions.declare(spec, own, false);
    }

    /** Opens the run of one scenario, made of the common inputs and a command's own. */
    static BatchRun start(Arguments flags, Terminal terminal, List<Input<?>> own) throws IOException {
        List<Input<?>> inputs = new ArrayList<>(INPUTS);
        inputs.addAll(own);
        List<FlagValues> sweeps = flags.lists(inputs);
        FlagValues list = BatchOptions.firstList(sweeps);
        if (list != null) {
            throw new UsageException("a plan takes one value of " + list.input().flag());
        }
        // The model supplies the volatility, so the reader must not remark that none was given.
        inputs.add(ModelInputs.SIGMA);
        sweeps.add(new FlagValues(ModelInputs.SIGMA, "0"));
        return new BatchRun(BatchOptions.of(flags, inputs).withLists(sweeps), terminal);
    }

    /** The exact and the Erlang plan, for a model whose data came in intervals of {@code resolution}. */
    Plans plans(ArrivalModel model, Duration resolution) {
        Duration length = interval == null ? usualInterval(resolution) : interval;
        run.notes.add(STEADY_STATE);
        String warning = warning(length);
        if (warning != null) {
            run.notes.add(warning);
        }
        return new Plans(plan(model, length, Method.EXACT), plan(model, length, Method.ERLANG));
    }

    record Plans(WeeklyPlan exact, WeeklyPlan erlang) {}

    /** The threshold at which measures are taken; without one, those that need it are not shown. */
    double within() {
        return Objects.requireNonNullElse(threshold, 0.0);
    }

    /** Null if the handle time is short against the interval. */
    @Nullable
    String warning(Duration length) {
        double hours = length.toSeconds() / Durations.SECONDS_PER_HOUR;
        return 1 / mu <= LONG_HANDLE_TIME * hours * (1 + 1e-12)
                ? null
                : "the handle time of " + time(1 / mu) + " is long against the interval of " + time(hours)
                        + ": the load trails the arrivals, so the plan is too thin after a peak and too ample before"
                        + " it; backtest measures the effect";
    }

    /** The targets and what was assumed, as sentences. */
    String assumptions() {
        return "Target: " + targets.asList().stream().map(WORDS::target).collect(Collectors.joining("; "))
                + ". Assumed: a mean handle time of " + time(1 / mu)
                + (theta == 0 ? ", and nobody abandons." : ", and a mean patience of " + time(1 / theta) + ".");
    }

    /** Writes the report and the table in full before either replaces an older file. */
    int finish(Destination.Content table, @Nullable Destination report, Supplier<HtmlPage> page) throws IOException {
        if (report != null) {
            byte[] html = page.get().html().getBytes(UTF_8);
            report.write(out -> out.write(html));
        }
        run.destination.write(table);
        if (report != null) {
            report.commit();
        }
        return run.finish(new Tally(1, 0, ""));
    }

    static String time(double hours) {
        return WORDS.measure(Targets.Kind.MEAN_WAIT, hours);
    }

    private WeeklyPlan plan(ArrivalModel model, Duration length, Method method) {
        return WeeklyPlan.of(run.staffing, model, length, mu, theta, targets, method, run.engine.threads());
    }

    /** The shortest interval that divides a day and is no shorter than half an hour or the data's. */
    private static Duration usualInterval(Duration resolution) {
        long seconds = Math.min(DAY, Math.max(HALF_HOUR, resolution.toSeconds()));
        while (DAY % seconds != 0) {
            seconds++;
        }
        return Duration.ofSeconds(seconds);
    }

    private static Duration parseInterval(String text) {
        double seconds = Durations.seconds(text);
        if (seconds < MINUTE || !Intervals.isWhole(seconds) || DAY % Math.round(seconds) != 0) {
            throw Messages.mustBe("a minute or more and divide a day, as 15m, 30m and 1h do", text);
        }
        return Duration.ofSeconds(Math.round(seconds));
    }
}
