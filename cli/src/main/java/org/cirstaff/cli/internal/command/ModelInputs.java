package org.cirstaff.cli.internal.command;

import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Layout;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Scenarios;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Targets;

/** The inputs that describe a queue and its targets, and their way into the library's types. */
final class ModelInputs {
    static final Input<Double> C =
            Input.number("c", "C", "Safety factor in s = alpha/mu + c sqrt(alpha).", "a number", value -> true);
    static final Input<Double> ALPHA = nonNegative("alpha", "RATE", "Mean arrival rate.");
    static final Input<Double> MU =
            Input.number("mu", "RATE", "Service rate of one server.", "positive", value -> value > 0);
    static final Input<Double> THETA = nonNegative("theta", "RATE", "Abandonment rate (default 0).");
    static final Input<Double> KAPPA =
            nonNegative("kappa", "RATE", "Mean reversion of the arrival rate; not needed when sigma is 0.");
    static final Input<Double> SIGMA = nonNegative("sigma", "RATE", "Volatility of the arrival rate; 0 for Poisson.");
    static final Input<Double> DELAY = share("delay", "Target: the share of arrivals who wait.");
    static final Input<Double> TAIL = share("tail", "Target: the share who would wait longer than --wait.");
    static final Input<Double> WAIT = nonNegative("wait", "TIME", "Threshold of --tail, in the rates' time unit.");
    static final Input<Method> METHOD = Input.choice("method", "One method, or a list.", Method.values());

    private ModelInputs() {}

    /** Ends the run early if a rate is missing altogether, which would otherwise fail every row in turn. */
    static void requireRates(Scenarios scenarios) {
        Layout layout = scenarios.layout();
        layout.require("", MU);
        layout.require(" (0 for Poisson arrivals)", SIGMA);
        if (!layout.has(KAPPA) && anyPositive(scenarios, SIGMA)) {
            layout.require(", which a positive sigma needs", KAPPA);
        }
    }

    static void requireTargets(Flags flags, Layout layout) {
        layout.require(" as a target", DELAY, TAIL);
        if (flags.has(TAIL.flag()) || !layout.has(DELAY)) {
            layout.require(", which a tail target needs", WAIT);
            layout.require(", which a tail target needs", ALPHA);
        }
        if (flags.has(WAIT.flag())) {
            layout.require(", the target that --wait belongs to", TAIL);
        }
    }

    static Rates rates(Scenario scenario) {
        double mu = scenario.get(MU);
        double sigma = scenario.get(SIGMA);
        double kappa = sigma > 0 ? scenario.get(KAPPA) : scenario.get(KAPPA, 0.0);
        return new Rates(mu, scenario.get(THETA, 0.0), kappa, sigma);
    }

    static Targets targets(Scenario scenario) {
        Double delay = scenario.find(DELAY);
        Double tail = scenario.find(TAIL);
        if (tail != null) {
            Targets targets = Targets.tail(tail, scenario.get(WAIT));
            return delay == null ? targets : Targets.delay(delay).and(targets);
        }
        if (delay == null) {
            throw new IllegalArgumentException("a target needs a value: delay, or tail with wait");
        }
        return Targets.delay(delay);
    }

    private static boolean anyPositive(Scenarios scenarios, Input<Double> input) {
        for (Scenario scenario : scenarios.preview()) {
            try {
                if (scenario.get(input) > 0) {
                    return true;
                }
            } catch (IllegalArgumentException e) {
                // The row reports its own bad cell when its turn comes.
            }
        }
        return false;
    }

    private static Input<Double> nonNegative(String name, String label, String help) {
        return Input.number(name, label, help, "zero or positive", value -> value >= 0);
    }

    private static Input<Double> share(String name, String help) {
        return Input.number(name, "SHARE", help, "strictly between 0 and 1", value -> value > 0 && value < 1);
    }
}
