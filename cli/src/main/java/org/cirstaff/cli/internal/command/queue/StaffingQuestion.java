package org.cirstaff.cli.internal.command.queue;

import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.cli.internal.command.shared.QueueReader;
import org.cirstaff.cli.internal.command.shared.RosterFields;
import org.cirstaff.cli.internal.command.shared.TargetInputs;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;

/**
 * The one scenario of {@code staff}.
 *
 * @param threshold the waiting time at which the measures are taken, if there is one
 * @param perHour whether the time unit is known to be the hour
 */
record StaffingQuestion(
        double alpha,
        Rates rates,
        QueueRules rules,
        Targets targets,
        @Nullable Double threshold,
        RosterFields people,
        boolean perHour) {
    static StaffingQuestion read(Scenario scenario, QueueReader queue) {
        Rates rates = queue.rates(scenario);
        return new StaffingQuestion(
                queue.alpha(scenario, rates),
                rates,
                queue.rules(scenario, rates),
                TargetInputs.read(scenario),
                TargetInputs.threshold(scenario),
                RosterFields.of(scenario),
                queue.perHour());
    }

    MeasureFields measures() {
        return new MeasureFields(perHour, rules.isLimited());
    }
}
