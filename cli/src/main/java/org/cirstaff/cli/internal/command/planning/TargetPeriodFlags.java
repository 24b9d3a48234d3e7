package org.cirstaff.cli.internal.command.planning;

import java.util.List;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Shares;
import org.cirstaff.io.Durations;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.TargetPeriod;
import org.cirstaff.staffing.Targets;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that say where a plan's targets must hold. */
final class TargetPeriodFlags {
    private static final Input<TargetPeriod> TARGET_OVER =
            Input.choice("target_over", "Where the targets must hold (default interval).", TargetPeriod.values());

    /** Read as text, since the main target decides whether it is a share or a time. */
    private static final Input<String> FLOOR = new Input<>(
            "interval_floor",
            "BOUND",
            "With --target-over day: the worst that the main target may be in an interval.",
            Input.Form.WORD,
            String::strip);

    private TargetPeriodFlags() {}

    static void declare(CommandSpec spec) {
        FlagSpecs.addValues(spec, List.of(TARGET_OVER, FLOOR));
    }

    static Planner apply(Arguments arguments, Planner planner) {
        Planner asked = planner.withTargetOver(arguments.get(TARGET_OVER, TargetPeriod.INTERVAL));
        String floor = arguments.find(FLOOR);
        if (floor == null) {
            return asked;
        } else if (asked.targetOver() != TargetPeriod.DAY) {
            throw new UsageException(FLOOR.flag() + " applies only with " + TARGET_OVER.flag() + " day");
        }
        double bound;
        try {
            bound = planner.mainTarget().kind() == Targets.Kind.MEAN_WAIT
                    ? Durations.seconds(floor) / 3600
                    : Shares.parse(floor);
        } catch (IllegalArgumentException e) {
            throw new UsageException(FLOOR.flag() + " " + e.getMessage());
        }
        return asked.withIntervalFloor(bound);
    }
}
