package org.cirstaff.cli.internal.command.planning;

import java.time.Duration;
import java.util.List;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.BatchOptions;
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.command.shared.OutputOptions;
import org.cirstaff.cli.internal.command.shared.ServiceTerms;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.planning.CarryOver;
import org.cirstaff.planning.Planner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code plan} and {@code backtest} share: the question that their flags ask, and their two outputs. */
record PlanOptions(
        Planner planner,
        List<String> remarks,
        EngineOptions engine,
        OutputOptions output,
        @Nullable String report) {
    static final String REPORT = "--report";

    static final String TOLERANCE = "--tolerance";
    static final OutputColumn CARRIED_OVER = OutputColumn.text("carry_over");

    private static final Input<CarryOver> CARRY_OVER = Input.choice(
            "carry_over", "Follow the queue between intervals (auto: for long handle times).", CarryOver.values());
    private static final long DAY = 86_400;
    private static final long MINUTE = 60;

    static final Input<Duration> INTERVAL = new Input<>(
            "interval",
            "TIME",
            "Length of a row of the plan (default 30m, or the data's if longer).",
            Input.Form.UNITS,
            PlanOptions::parseInterval);

    static void declare(CommandSpec spec, List<Input<?>> own) {
        ServiceTerms.declare(spec);
        FlagSpecs.addValues(spec, List.of(INTERVAL, CARRY_OVER));
        TargetPeriodFlags.declare(spec);
        FlagSpecs.addText(spec, "FILE", "Write an HTML page with the charts.", REPORT);
        BatchOptions.declare(spec, own, false);
    }

    static PlanOptions of(Arguments arguments, ServiceTerms terms) {
        EngineOptions engine = EngineOptions.of(arguments);
        Planner planner = Planner.ofRates(terms.mu(), terms.theta(), terms.targets())
                .withRules(terms.rules())
                .withShrinkage(terms.shrinkage())
                .withCarryOver(arguments.get(CARRY_OVER, CarryOver.AUTO))
                .withThreads(engine.threads());
        planner = TargetPeriodFlags.apply(arguments, planner);
        Double threshold = terms.threshold();
        Duration interval = arguments.find(INTERVAL);
        Double concurrency = terms.scenario().find(TargetInputs.CONCURRENCY);
        planner = concurrency == null ? planner : planner.withConcurrency(concurrency);
        planner = arguments.has(TOLERANCE) ? planner.withTolerance(engine.tolerance()) : planner;
        planner = threshold == null ? planner : planner.withWait(threshold);
        planner = interval == null ? planner : planner.withInterval(interval);
        return new PlanOptions(planner, terms.remarks(), engine, OutputOptions.of(arguments), arguments.text(REPORT));
    }

    static String carriedOver(boolean on) {
        return Input.word(on ? CarryOver.ON : CarryOver.OFF);
    }

    private static Duration parseInterval(String text) {
        double seconds = Durations.seconds(text);
        long whole = Math.round(seconds);
        if (seconds < MINUTE || Math.abs(seconds - whole) > 1e-9 * whole || DAY % whole != 0) {
            throw Messages.mustBe("a minute or more and divide a day, as 15m, 30m and 1h do", text);
        }
        return Duration.ofSeconds(whole);
    }
}
