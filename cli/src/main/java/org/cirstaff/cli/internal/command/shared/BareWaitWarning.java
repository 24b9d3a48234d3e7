package org.cirstaff.cli.internal.command.shared;

import java.util.List;
import org.cirstaff.cli.internal.batch.Notes;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.cli.internal.input.Scenario;
import org.cirstaff.cli.internal.input.Time;
import org.cirstaff.io.output.Precision;
import org.jspecify.annotations.Nullable;

/**
 * Warns of a waiting time without a unit that is so long against the handle time that seconds were probably meant.
 *
 * @param perHour whether such a time is read in hours; if not, it is in the unit of the user's rates
 */
public record BareWaitWarning(Notes notes, boolean perHour) {
    private static final List<Input<Time>> INPUTS =
            List.of(TargetInputs.WAIT, TargetInputs.ASA, RuleInputs.SHORT_ABANDON);

    /** Handle times. Targets are mostly under one, while a single second read as an hour is 15 calls of 4 minutes. */
    private static final double PLAUSIBLE_IN_HOURS = 5;

    /** Whoever gives bare rates has chosen a unit, and may be studying the far tail. */
    private static final double PLAUSIBLE_IN_OWN_UNIT = 10;

    /** Quotes the value. For rows taken in order on one thread, so that the same row is always the one quoted. */
    public void checkFirst(Scenario scenario, double mu) {
        for (Input<Time> input : INPUTS) {
            Time time = scenario.find(input);
            if (time != null) {
                check(input, time, mu);
            }
        }
    }

    /** For any row on any thread, so the words do not depend on the row. */
    public void checkAny(Scenario scenario, double mu) {
        for (Input<Time> input : INPUTS) {
            Time time = scenario.find(input);
            if (isImplausible(time, mu)) {
                notes.warnOnce(
                        input.name(),
                        "in some rows " + input.name() + " has no unit, so it is read " + unit()
                                + ", and is many handle times long; for seconds write it as in 20s" + consequence());
            } else if (perHour && time != null && !time.hasUnit() && time.value() >= 1) {
                notes.add("a " + (input.equals(RuleInputs.SHORT_ABANDON) ? input.name() : "wait or asa")
                        + " with no unit is in hours here; write 20s for seconds");
            }
        }
    }

    /** Warns of one value, if the service rate {@code mu} makes it implausible. */
    public void check(Input<Time> input, Time time, double mu) {
        if (isImplausible(time, mu)) {
            String value = Precision.FULL.value(time.value());
            notes.warnOnce(
                    input.name(),
                    input.name() + " " + value + " has no unit, so it is read " + unit()
                            + ", which makes it " + new Precision(3).value(time.value() * mu) + " handle times; write "
                            + value + "s for seconds or " + value + "m for minutes" + consequence());
        }
    }

    private boolean isImplausible(@Nullable Time time, double mu) {
        return time != null
                && !time.hasUnit()
                && time.value() * mu > (perHour ? PLAUSIBLE_IN_HOURS : PLAUSIBLE_IN_OWN_UNIT);
    }

    private String unit() {
        return perHour ? "in hours" : "in the rates' unit";
    }

    private String consequence() {
        return perHour ? "" : ", and the rates are then per hour";
    }
}
