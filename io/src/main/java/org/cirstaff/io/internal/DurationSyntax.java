package org.cirstaff.io.internal;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The grammar of a length of time. */
public final class DurationSyntax {
    public static final double SECONDS_PER_HOUR = 3600;

    private static final Pattern CLOCK = Pattern.compile("(\\d+):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");
    private static final Pattern TERM = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)\\s*([a-z]+)\\s*");
    private static final int LONGEST_TEXT = 100;

    private DurationSyntax() {}

    /** Units must fall from term to term, so that a slip such as {@code 1m30m} is not added up. */
    public static double secondsOrNaN(String text) {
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
