package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.staffing.QueueRules;

/** The inputs that limit a queue or leave out its short abandons, and their way into {@link QueueRules}. */
public final class RuleInputs {
    public static final Input<Double> QUEUE_LIMIT = Input.number(
            "queue_limit",
            "N",
            "Waiting places; 0 for a loss system (default: no limit).",
            "a whole number from 0 to 1000000",
            value -> value >= 0 && value <= 1e6 && value == Math.rint(value));
    public static final Input<Time> SHORT_ABANDON = new Input<>(
            "short_abandon",
            "TIME",
            "Callers who give up sooner are left out of the service level.",
            Input.Form.MIXED,
            Time::parse);

    public static final List<Input<?>> ALL = List.of(QUEUE_LIMIT, SHORT_ABANDON);

    private RuleInputs() {}

    public static QueueRules read(Scenario scenario) {
        Double places = scenario.find(QUEUE_LIMIT);
        Time brief = scenario.find(SHORT_ABANDON);
        QueueRules rules = places == null ? QueueRules.NONE : QueueRules.NONE.withQueueLimit(places.longValue());
        return brief == null ? rules : rules.withShortAbandon(brief.value());
    }

    /** The same, with the note of {@link #noteIdle}. */
    static QueueRules read(Scenario scenario, double theta, Notes notes) {
        QueueRules rules = read(scenario);
        noteIdle(rules, theta, notes);
        return rules;
    }

    /** Says so if the abandonment rate θ leaves a rule nothing to do. */
    public static void noteIdle(QueueRules rules, double theta, Notes notes) {
        if (rules.shortAbandon() > 0 && theta == 0) {
            notes.add("without a patience or theta nobody gives up, so short_abandon changes nothing");
        }
    }
}
