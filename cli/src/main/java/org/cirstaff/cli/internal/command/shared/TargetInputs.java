package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.ScenarioLayout;
import org.cirstaff.cli.internal.input.ServiceLevel;
import org.cirstaff.cli.internal.input.Shares;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;

/** The inputs that say what a staffing level must achieve, and their way into {@link Targets}. */
public final class TargetInputs {
    public static final Input<Double> DELAY = share("delay", "Target: the share of arrivals who wait.");
    public static final Input<Double> TAIL = share("tail", "Target: the share who would wait longer than --wait.");
    public static final Input<Time> WAIT = time("wait", "Waiting-time threshold: 20s, or a number in the rates' unit.");
    public static final Input<ServiceLevel> SERVICE_LEVEL = new Input<>(
            "service_level",
            "PERCENT/TIME",
            "Target: 80/20 is 80 percent answered within 20 seconds.",
            Input.Form.MIXED,
            ServiceLevel::parse);
    static final Input<Time> ASA = time("asa", "Target: the mean wait over all arrivals.");
    static final Input<Double> ABANDON = share("abandon", "Target: the share who leave unserved.");
    static final Input<Double> MAX_OCCUPANCY = new Input<>(
            "max_occupancy",
            "SHARE",
            "Target: the share of time a server is busy.",
            Input.Form.MIXED,
            Shares::positive);
    static final Input<Double> BLOCKED = share("blocked", "Target: the share turned away by --queue-limit.");
    public static final Input<Double> SHRINKAGE = new Input<>(
            "shrinkage", "SHARE", "Share of paid time lost; gives rostered.", Input.Form.MIXED, Shares::shrinkage);
    public static final Input<Double> CONCURRENCY = Input.number(
            "concurrency", "N", "Chats that an agent holds at once; gives agents.", "at least 1", value -> value >= 1);

    public static final List<Input<?>> ALL =
            List.of(DELAY, TAIL, WAIT, SERVICE_LEVEL, ASA, ABANDON, MAX_OCCUPANCY, BLOCKED, SHRINKAGE, CONCURRENCY);

    /** The same cell as text, since a column of this name may also hold a measured share. */
    private static final Input<String> SERVICE_LEVEL_TEXT =
            new Input<>(SERVICE_LEVEL.name(), "", "", Input.Form.WORD, String::strip);

    private TargetInputs() {}

    /** Ends the run early if it has no target, or a tail target with no threshold. */
    public static void require(ScenarioLayout layout) {
        if (!layout.has(BLOCKED)) {
            layout.require(" as a target", DELAY, TAIL, SERVICE_LEVEL, ASA, ABANDON, MAX_OCCUPANCY);
        } else {
            layout.require(", which a blocked target needs", RuleInputs.QUEUE_LIMIT);
        }
        if (layout.isFlag(TAIL) || !layout.hasAny(DELAY, SERVICE_LEVEL, ASA, ABANDON, MAX_OCCUPANCY, BLOCKED)) {
            layout.require(", which a tail target needs", WAIT);
        }
    }

    /** Every target that the scenario gives; it must give one. */
    public static Targets read(Scenario scenario) {
        Double delay = scenario.find(DELAY);
        Targets targets = delay == null ? null : Targets.delay(delay);
        Double tail = scenario.find(TAIL);
        if (tail != null) {
            targets = and(targets, Targets.tail(tail, scenario.get(WAIT).value()));
        }
        ServiceLevel level = scenario.find(SERVICE_LEVEL);
        if (level != null) {
            targets = and(targets, Targets.serviceLevel(level.share(), within(level, scenario)));
        }
        Time asa = scenario.find(ASA);
        if (asa != null) {
            if (asa.value() == 0) {
                throw scenario.badCell(ASA, "must be above zero: some arrivals wait with any number of servers");
            }
            targets = and(targets, Targets.meanWait(asa.value()));
        }
        Double abandon = scenario.find(ABANDON);
        if (abandon != null) {
            targets = and(targets, Targets.abandonment(abandon));
        }
        Double occupancy = scenario.find(MAX_OCCUPANCY);
        if (occupancy != null) {
            targets = and(targets, Targets.occupancy(occupancy));
        }
        Double blocked = scenario.find(BLOCKED);
        if (blocked != null) {
            if (scenario.find(RuleInputs.QUEUE_LIMIT) == null) {
                throw scenario.badCell(BLOCKED, "needs a value of queue_limit: without one nobody is blocked");
            }
            targets = and(targets, Targets.blocked(blocked));
        }
        if (targets == null) {
            throw new IllegalArgumentException(
                    "a target needs a value: delay, tail, service_level, asa, abandon, max_occupancy or blocked");
        }
        return targets;
    }

    /** The threshold of the measures: {@code wait}, or else the service level's time, or else null. */
    public static @Nullable Double threshold(Scenario scenario) {
        Time wait = scenario.find(WAIT);
        Time time = wait != null ? wait : serviceTime(scenario);
        return time == null ? null : time.value();
    }

    /** The time of a service level such as 80/20; null for a share alone. */
    static @Nullable Time serviceTime(Scenario scenario) {
        return scenario.get(SERVICE_LEVEL_TEXT, "").contains("/")
                ? scenario.get(SERVICE_LEVEL).within()
                : null;
    }

    private static double within(ServiceLevel level, Scenario scenario) {
        Time time = level.within() == null ? scenario.find(WAIT) : level.within();
        if (time == null) {
            throw scenario.badCell(SERVICE_LEVEL, "needs a time, as in 80/20, or a value of wait");
        }
        return time.value();
    }

    private static Targets and(@Nullable Targets earlier, Targets next) {
        return earlier == null ? next : earlier.and(next);
    }

    private static Input<Double> share(String name, String help) {
        return new Input<>(name, "SHARE", help, Input.Form.MIXED, Shares::proper);
    }

    private static Input<Time> time(String name, String help) {
        return new Input<>(name, "TIME", help, Input.Form.MIXED, Time::parse);
    }
}
