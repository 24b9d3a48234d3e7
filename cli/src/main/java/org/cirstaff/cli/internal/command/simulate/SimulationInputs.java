package org.cirstaff.cli.internal.command.simulate;

import java.math.BigDecimal;
import org.cirstaff.cli.internal.command.shared.ModelInputs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.cli.internal.input.WrittenSchedule;
import org.cirstaff.io.Decimals;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;

/** The inputs that a simulation has beyond its queue. {@link SimulationReader} reads them. */
public final class SimulationInputs {
    enum Law {
        EXPONENTIAL,
        DETERMINISTIC,
        LOGNORMAL
    }

    /** An arrival rate, which is per hour if it was written with a period. */
    record Rate(double value, boolean hasUnit) {
        static Rate parse(String text) {
            return text.contains("/")
                    ? new Rate(Durations.perHour(text), true)
                    : new Rate(ModelInputs.ALPHA.parser().apply(text), false);
        }
    }

    static final Input<WrittenSchedule> SCHEDULE = new Input<>(
            "schedule",
            "TIME:N,...",
            "Instead of --servers: levels over time, 0:5,10:0,20:5 or 0:5,8h:12.",
            Input.Form.WORD,
            WrittenSchedule::parse);
    static final Input<Time> SCHEDULE_PERIOD = length("schedule_period", "Repeat the schedule after this time.");
    public static final Input<Law> SERVICE =
            Input.choice("service", "Service times (default exponential).", Law.values());
    public static final Input<Double> SERVICE_CV = Input.number(
            "service_cv",
            "RATIO",
            "Standard deviation over mean of lognormal service times.",
            "zero or positive",
            value -> value >= 0);
    static final Input<Rate> INITIAL_RATE = new Input<>(
            "initial_rate",
            "RATE",
            "Arrival rate at time 0 (default: drawn from its stationary law).",
            Input.Form.MIXED,
            Rate::parse);
    public static final Input<Long> SEED =
            new Input<>("seed", "N", "Random seed (default 1).", Input.Form.NUMBER, SimulationInputs::seed);
    public static final Input<Double> REPLICATIONS = Input.number(
            "replications",
            "N",
            "Independent runs (default 64; 1 for --paths).",
            "a whole number from 1 to 1000000",
            value -> value >= 1 && value <= 1e6 && value == Math.rint(value));
    static final Input<Time> HORIZON = length("horizon", "Time measured in each run (default: from the model).");
    static final Input<Time> WARM_UP = new Input<>(
            "warm_up", "TIME", "Time before measuring (default: from the model).", Input.Form.MIXED, Time::parse);
    static final Input<Time> TIME_STEP =
            length("time_step", "Time between draws of the arrival rate (default: from the model).");

    private SimulationInputs() {}

    /** A time above zero, with or without a unit. */
    static Input<Time> length(String name, String help) {
        return new Input<>(name, "TIME", help, Input.Form.MIXED, text -> {
            Time time = Time.parse(text);
            if (time.value() == 0) {
                throw Messages.mustBe("longer than zero", text);
            }
            return time;
        });
    }

    /** Not read through a double, which would merge seeds above 2^53. */
    private static long seed(String text) {
        try {
            return new BigDecimal(Decimals.isNumber(text) ? text : "").longValueExact();
        } catch (ArithmeticException | NumberFormatException e) {
            throw Messages.mustBe("a whole number that fits in 64 bits", text);
        }
    }
}
