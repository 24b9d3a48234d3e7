package org.cirstaff.io;

import org.cirstaff.io.internal.DurationSyntax;

/** Reads lengths of time as planners write them. A complaint reads on from the input's name. */
public final class Durations {
    public static final double SECONDS_PER_HOUR = DurationSyntax.SECONDS_PER_HOUR;

    private Durations() {}

    /** The seconds in {@code 180s}, {@code 3 min}, {@code 1m30s} or {@code 00:03:00}. */
    public static double seconds(String text) {
        double seconds = DurationSyntax.secondsOrNaN(text);
        if (Double.isFinite(seconds)) {
            return seconds;
        }
        if (Decimals.isNumber(text) && !text.startsWith("-")) {
            throw new IllegalArgumentException(
                    "needs a unit: write " + Messages.quote(text + "s") + " or " + Messages.quote(text + "m"));
        }
        throw Messages.mustBe("a length of time such as 180s, 3m, 1m30s or 00:03:00", text);
    }

    /** The events an hour in {@code 100/30m}, {@code 2300/h} or {@code 2300/1h}. */
    public static double perHour(String text) {
        int slash = text.indexOf('/');
        if (slash < 0 && Decimals.isNumber(text) && !text.startsWith("-")) {
            throw new IllegalArgumentException(
                    "needs a period: write " + Messages.quote(text + "/30m") + " or " + Messages.quote(text + "/h"));
        }
        String count = text.substring(0, Math.max(slash, 0)).strip();
        String period = text.substring(slash + 1).strip();
        boolean unitAlone = !period.isEmpty() && Character.isLetter(period.charAt(0));
        double seconds = DurationSyntax.secondsOrNaN(unitAlone ? "1" + period : period);
        double rate = Decimals.isNumber(count) ? Double.parseDouble(count) * SECONDS_PER_HOUR / seconds : Double.NaN;
        if (!(rate >= 0 && Double.isFinite(rate) && Double.isFinite(seconds))) {
            throw Messages.mustBe("a count of zero or more in a period, such as 100/30m or 2300/h", text);
        }
        return rate;
    }
}
