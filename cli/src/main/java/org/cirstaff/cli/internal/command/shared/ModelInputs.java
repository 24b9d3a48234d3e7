package org.cirstaff.cli.internal.command.shared;

import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;
import org.cirstaff.staffing.Method;

/** The inputs that describe a queue, each rate beside its planners' form. {@link QueueReader} reads them. */
public final class ModelInputs {
    public static final Input<Double> C =
            Input.number("c", "C", "Safety factor in s = alpha/mu + c sqrt(alpha).", "a number", value -> true);
    public static final Input<Double> ALPHA = nonNegative("alpha", "Mean arrival rate.");
    public static final Input<Double> CALLS = new Input<>(
            "calls", "N/PERIOD", "Instead of --alpha: 100/30m or 2300/h.", Input.Form.UNITS, Durations::perHour);
    public static final Input<Double> MU =
            Input.number("mu", "RATE", "Service rate of one server.", "positive", value -> value > 0);
    public static final Input<Double> AHT = meanTime("aht", "Instead of --mu: mean handle time, 3m, 180s or 00:03:00.");
    public static final Input<Double> THETA = nonNegative("theta", "Abandonment rate (default 0).");
    public static final Input<Double> PATIENCE =
            meanTime("patience", "Instead of --theta: mean time before giving up.");
    public static final Input<Double> KAPPA =
            nonNegative("kappa", "Mean reversion of the arrival rate; not needed when sigma is 0.");
    public static final Input<Double> SIGMA = nonNegative("sigma", "Volatility of the arrival rate; 0 for Poisson.");
    public static final Input<Double> SERVERS = Input.number(
            "servers",
            "N",
            "Number of servers.",
            "a whole number from 0 to 1e15",
            value -> value >= 0 && value <= 1e15 && value == Math.rint(value));
    public static final Input<Method> METHOD = Input.choice("method", "One method, or a list.", Method.values());

    private ModelInputs() {}

    private static Input<Double> nonNegative(String name, String help) {
        return Input.number(name, "RATE", help, "zero or positive", value -> value >= 0);
    }

    /** Written as a mean time, and read as the rate per hour that it stands for. */
    private static Input<Double> meanTime(String name, String help) {
        return new Input<>(name, "TIME", help, Input.Form.UNITS, text -> {
            double rate = Durations.SECONDS_PER_HOUR / Durations.seconds(text);
            if (!Double.isFinite(rate)) {
                throw Messages.mustBe("longer than zero", text);
            }
            return rate;
        });
    }
}
