package org.cirstaff.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time as planners write them. A complaint reads on from the input's name. */
public final class Durations {
    public static final double SECONDS_PER_HOUR = 3600;

    private static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");
    private static final Pattern TERM = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*([a-z]+)\\s*");
    private static final int LONGEST_TEXT = 100;

    private Durations() {}

    /** The seconds in {@code 180s}, {@code 3 min}, {@code 1m30s} or {@code 00:03:00}. */
    public static double seconds(String text) {
        double seconds = secondsOrNaN(text);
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
        double seconds = secondsOrNaN(unitAlone ? "1" + period : period);
        double rate = Decimals.isNumber(count) ? Double.parseDouble(count) * SECONDS_PER_HOUR / seconds : Double.NaN;
        if (!(rate >= 0 && Double.isFinite(rate) && Double.isFinite(seconds))) {
            throw Messages.mustBe("a count of zero or more in a period, such as 100/30m or 2300/h", text);
        }
        return rate;
    }

    /** Units must fall from term to term, so that a slip such as {@code 1m30m} is not added up. */
    private static double secondsOrNaN(String text) {
        if (text.isEmpty() || text.length() > LONGEST_TEXT) {
            return Double.NaN;
        }
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            double minutes = 60 * Double.parseDouble(clock.group(1)) + Double.parseDouble(clock.group(2));
            return 60 * minutes + Double.parseDouble(clock.group(3));
        }
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher term = TERM.matcher(lower);
        double seconds = 0;
        double previous = Double.POSITIVE_INFINITY;
        for (int at = 0; at < lower.length(); at = term.end()) {
            double unit = term.region(at, lower.length()).lookingAt() ? unit(term.group(2)) : Double.NaN;
            if (!(unit < previous)) {
                return Double.NaN;
            }
            seconds += Double.parseDouble(term.group(1)) * unit;
            previous = unit;
        }
        return seconds;
    }

    private static double unit(String word) {
        return switch (word) {
            case "ms" -> 1e-3;
            case "s", "sec", "secs", "second", "seconds" -> 1;
            case "m", "min", "mins", "minute", "minutes" -> 60;
            case "h", "hr", "hrs", "hour", "hours" -> SECONDS_PER_HOUR;
            case "d", "day", "days" -> 24 * SECONDS_PER_HOUR;
            default -> Double.NaN;
        };
    }
}
