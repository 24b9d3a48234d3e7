package org.cirstaff.cli.internal.command.planning;

import static org.cirstaff.cli.internal.command.shared.ModelInputs.AHT;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.KAPPA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.MU;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.PATIENCE;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SERVERS;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.SIGMA;
import static org.cirstaff.cli.internal.command.shared.ModelInputs.THETA;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BareWaitWarning;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.FileFlags;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.RuleInputs;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.FlagValues;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.cli.internal.input.Shares;
import org.cirstaff.io.ForecastFile;
import org.cirstaff.io.Messages;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.planning.ForecastQueue;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.RateUncertainty;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * What the commands with {@code --forecast} share: the file, the queue around it, and the output.
 *
 * @param values those of the flags, the command's own included
 */
record ForecastOptions(
        String file,
        ArrivalOptions reading,
        Scenario values,
        @Nullable String model,
        @Nullable Targets targets,
        EngineOptions engine,
        OutputOptions output) {
    static final String FLAG = "--forecast";

    private static final String MODEL = "--model";
    private static final Input<Double> ERROR = new Input<>(
            "forecast_error",
            "SHARE",
            "The rate's standard deviation over its forecast, such as 8 percent.",
            Input.Form.MIXED,
            ForecastOptions::parseError);
    static final Input<Double> IN_SYSTEM = Input.number(
            "in_system",
            "N",
            "Customers in service or waiting at the start (default 0; plan --days estimates it).",
            "a whole number from 0 to 10000000",
            value -> value >= 0 && value <= 1e7 && value == Math.rint(value));
    private static final List<Input<?>> INPUTS = List.of(
            IN_SYSTEM, ERROR, KAPPA, SIGMA, AHT, MU, PATIENCE, THETA, RuleInputs.QUEUE_LIMIT, RuleInputs.SHORT_ABANDON);

    static void declare(CommandSpec spec, List<Input<?>> own) {
        FlagSpecs.addText(spec, "FILE", "Calls by date and interval, followed over time; - is standard input.", FLAG);
        FlagSpecs.addLists(spec, INPUTS);
        FlagSpecs.addText(spec, "FILE", "A model from fit, in place of kappa and sigma.", MODEL);
        BatchOptions.declare(spec, own, false);
        ArrivalFlags.declare(spec);
        spec.remove(spec.findOption("--layout"));
    }

    static ForecastOptions of(Arguments arguments, List<Input<?>> own, boolean needsTargets) {
        List<Input<?>> inputs = new ArrayList<>(INPUTS);
        inputs.addAll(own);
        List<FlagValues> lists = arguments.lists(inputs);
        FlagValues several = BatchOptions.firstList(lists);
        if (several != null) {
            throw new UsageException(
                    FLAG + " takes one value of " + several.input().flag());
        }
        Scenarios scenarios = new Scenarios(inputs, lists);
        scenarios.layout().refuseBoth(MU, AHT);
        scenarios.layout().refuseBoth(THETA, PATIENCE);
        List<String> sources = Stream.of(SIGMA.flag(), MODEL, ERROR.flag())
                .filter(arguments::has)
                .toList();
        if (sources.size() > 1) {
            throw new UsageException(
                    sources.get(0) + " and " + sources.get(1) + " both say how uncertain the rate is; keep one");
        } else if (arguments.has(MODEL) && arguments.has(KAPPA)) {
            throw new UsageException(MODEL + " gives kappa; leave " + KAPPA.flag() + " out");
        }
        boolean targeted = needsTargets
                || TargetInputs.ALL.stream()
                        .filter(input -> !input.equals(TargetInputs.WAIT) && !input.equals(TargetInputs.SHRINKAGE))
                        .filter(input -> !input.equals(TargetInputs.CONCURRENCY))
                        .anyMatch(arguments::has);
        if (targeted) {
            TargetInputs.require(scenarios.layout());
        }
        Scenario values = scenarios.preview().get(0);
        String file = String.valueOf(arguments.text(FLAG));
        EngineOptions engine = EngineOptions.of(arguments);
        return new ForecastOptions(
                file,
                ArrivalFlags.of(arguments),
                values,
                arguments.text(MODEL),
                targeted ? TargetInputs.read(values) : null,
                arguments.has(PlanOptions.TOLERANCE) ? engine : engine.withTolerance(Planner.TOLERANCE_OVER_TIME),
                OutputOptions.of(arguments));
    }

    Forecast read(Terminal terminal) {
        ArrivalOptions noting = reading.withReadOptions(reading.readOptions().withNoteListener(terminal::note));
        Forecast forecast = (file.equals("-")
                        ? ForecastFile.read(terminal.in(), "standard input", noting)
                        : ForecastFile.read(FileFlags.path(file), noting))
                .forecast();
        if (mu() == null
                && forecast.rows().stream().allMatch(row -> row.handleTime().isEmpty())) {
            throw new UsageException("missing --aht or --mu, or an aht column in " + HistoryOptions.title(file));
        }
        return forecast;
    }

    RateUncertainty uncertainty(Terminal terminal) {
        if (model != null) {
            ModelFile stored = ModelFile.read(FileFlags.path(model));
            stored.misfits().forEach(message -> terminal.note("warning: " + message));
            return RateUncertainty.of(stored.model());
        }
        Double sigma = values.find(SIGMA);
        Double error = values.find(ERROR);
        Double kappa = values.find(KAPPA);
        RateUncertainty size = sigma != null
                ? RateUncertainty.ofSigma(sigma)
                : error != null ? RateUncertainty.ofForecastError(error) : RateUncertainty.fromForecast();
        return kappa == null ? size : size.withKappa(kappa);
    }

    /** Null if the forecast must give it. */
    @Nullable
    Double mu() {
        Double mu = values.find(MU);
        return mu != null ? mu : values.find(AHT);
    }

    double theta() {
        return values.get(THETA, values.get(PATIENCE, 0.0));
    }

    QueueRules rules() {
        return RuleInputs.read(values);
    }

    long inSystem() {
        return values.get(IN_SYSTEM, 0.0).longValue();
    }

    @Nullable
    Double threshold() {
        return TargetInputs.threshold(values);
    }

    /** Reads the forecast, for a command that is given its levels. */
    ForecastQueue queue(Terminal terminal) {
        Double mu = mu();
        Double threshold = threshold();
        ForecastQueue queue = ForecastQueue.of(read(terminal))
                .withUncertainty(uncertainty(terminal))
                .withTheta(theta())
                .withRules(rules())
                .withInSystem(inSystem())
                .withWait(threshold == null ? 0 : threshold)
                .withTolerance(engine.tolerance())
                .withThreads(engine.threads());
        return mu == null ? queue : queue.withMu(mu);
    }

    /** The levels of {@code --servers}, or else of the column. */
    long[] servers(ForecastQueue queue, Notes notes) {
        List<Forecast.Row> rows = queue.forecast().rows();
        Double given = values.find(SERVERS);
        if (given == null) {
            if (rows.stream().allMatch(row -> row.servers().isEmpty())) {
                throw new UsageException("missing --servers, or a servers column in " + HistoryOptions.title(file)
                        + "; plan --forecast finds the levels");
            }
            return queue.servers();
        }
        long level = given.longValue();
        if (rows.stream().anyMatch(row -> row.servers().orElse(level) != level)) {
            notes.add(SERVERS.flag() + " is used in place of the forecast's servers column");
        }
        long[] levels = new long[rows.size()];
        Arrays.fill(levels, level);
        return levels;
    }

    void addNotes(ForecastQueue queue, Notes notes) {
        queue.notes().forEach(notes::add);
        if (values.find(TargetInputs.CONCURRENCY) != null) {
            notes.add(RosterFields.ASSUMPTION);
        }
        RuleInputs.noteIdle(rules(), theta(), notes);
        BareWaitWarning bareWaits = new BareWaitWarning(notes, true);
        double mu = queue.demand().intervals().get(0).mu();
        bareWaits.checkFirst(values, mu);
        bareWaits.checkAny(values, mu);
    }

    private static double parseError(String text) {
        double share = Shares.parse(text);
        if (share < 0) {
            throw Messages.mustBe("zero or positive", text);
        }
        return share;
    }
}
