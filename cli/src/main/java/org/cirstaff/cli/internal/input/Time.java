package org.cirstaff.cli.internal.input;

import org.cirstaff.io.Decimals;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;

/**
 * A length of time that may or may not carry a unit.
 *
 * @param value in hours if it was written with a unit, which puts the rates per hour; else in the rates' own unit
 */
public record Time(double value, boolean hasUnit) {
    /** Reads a bare number or a duration. */
    public static Time parse(String text) {
        if (!Decimals.isNumber(text)) {
            return ofSeconds(Durations.seconds(text));
        }
        double value = Decimals.parse(text);
        if (value < 0) {
            throw Messages.mustBe("zero or positive", text);
        }
        return new Time(value, false);
    }

    static Time ofSeconds(double seconds) {
        return new Time(seconds / Durations.SECONDS_PER_HOUR, true);
    }
}
