package org.cirstaff.io.internal.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cirstaff.io.internal.DecimalSyntax;
import org.cirstaff.io.internal.DurationSyntax;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a column's bare numbers.
 *
 * @param seconds the length of the unit of time, or of the period of a rate; 0 for a percentage
 * @param symbol as it follows a number
 */
public record ColumnUnit(Dimension dimension, double seconds, String symbol) {
    /** What a column measures. */
    public enum Dimension {
        TIME("s, min, h or mm:ss"),
        SHARE("%"),
        /** Written with its period, as in 100/30m. */
        FLOW("/h or /30m"),
        /** Written as a bare number. */
        RATE("/h or /min");

        private final String examples;

        Dimension(String examples) {
            this.examples = examples;
        }

        public String examples() {
            return examples;
        }

        /** That of an input, by its name; null if it takes no unit. */
        public static @Nullable Dimension of(String input) {
            return switch (input) {
                case "aht",
                        "patience",
                        "wait",
                        "asa",
                        "short_abandon",
                        "horizon",
                        "warm_up",
                        "time_step",
                        "schedule_period" -> TIME;
                case "delay", "tail", "abandon", "blocked", "service_level", "max_occupancy", "shrinkage" -> SHARE;
                case "calls", "calls_sd" -> FLOW;
                case "alpha", "mu", "theta", "kappa", "sigma" -> RATE;
                default -> null;
            };
        }
    }

    private static final Pattern PER = Pattern.compile("(?:(?:1|[a-z]+)? ?/|(?:[a-z]+ )?per ?) ?(.+)");
    private static final Pattern PERIOD = Pattern.compile("(\\d+(?:\\.\\d+)?)? ?([a-z]+)");
    private static final Pattern TWO_FIELDS = Pattern.compile("(\\d{1,6}):([0-5]\\d(?:\\.\\d+)?)");
    private static final Pattern CLOCK_FORMAT = Pattern.compile("(hh?:)?mm?:ss|min:sec|(hh?:mm)");

    /** Bare numbers mean nothing under a heading such as mm:ss, which only explains a clock's fields. */
    private static final String NO_SYMBOL = "";

    /** The unit that the text spells, or null if it spells none of this dimension. */
    public static @Nullable ColumnUnit parse(String text, Dimension dimension) {
        String unit = text.toLowerCase(Locale.ROOT)
                .replaceAll("[_\\s\\h]+", " ")
                .strip()
                .replaceAll("^in |\\.$", "");
        Matcher clock = CLOCK_FORMAT.matcher(unit);
        if (dimension == Dimension.SHARE) {
            return unit.matches("%|pct|percent|per cent|percentage") ? new ColumnUnit(dimension, 0, "%") : null;
        } else if (dimension == Dimension.TIME && clock.matches()) {
            return new ColumnUnit(dimension, clock.group(2) != null ? DurationSyntax.SECONDS_PER_HOUR : 60, NO_SYMBOL);
        }
        Matcher per = PER.matcher(unit);
        boolean isPer = per.matches();
        Matcher period = PERIOD.matcher((isPer ? per.group(1) : unit).replaceFirst("^half[ -]?hour$", "30m"));
        if (!period.matches()) {
            return null;
        }
        boolean counted = period.group(1) != null;
        // In calls_30m the number shows a period, whereas calls_min may be a minimum.
        if (dimension == Dimension.TIME ? isPer || counted : !isPer && !counted) {
            return null;
        }
        String symbol = (counted ? period.group(1) : "") + period.group(2);
        double seconds = DurationSyntax.secondsOrNaN(counted ? symbol : "1" + symbol);
        return seconds > 0 && Double.isFinite(seconds)
                ? new ColumnUnit(dimension, seconds, dimension == Dimension.TIME ? symbol : "/" + symbol)
                : null;
    }

    /** The cell as it would be written without this unit's help; rates come out per hour. A cell's own unit stays. */
    public String apply(String cell) {
        if (!DecimalSyntax.isNumber(cell)) {
            return dimension == Dimension.TIME ? clock(cell, seconds >= DurationSyntax.SECONDS_PER_HOUR) : cell;
        } else if (dimension != Dimension.RATE) {
            return cell + symbol;
        }
        double perHour = Double.parseDouble(cell) * (DurationSyntax.SECONDS_PER_HOUR / seconds);
        // Fifteen digits hide the binary noise of the product.
        return seconds == DurationSyntax.SECONDS_PER_HOUR || !Double.isFinite(perHour)
                ? cell
                : BigDecimal.valueOf(perHour)
                        .round(new MathContext(15))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** A time of two fields, such as 4:22, with units; any other cell as it is. */
    public static String clock(String cell, boolean hoursFirst) {
        Matcher fields = TWO_FIELDS.matcher(cell);
        return fields.matches() ? fields.replaceFirst(hoursFirst ? "$1h$2m" : "$1m$2s") : cell;
    }

    /** Whether the two give every cell the same meaning. */
    public boolean agreesWith(ColumnUnit other) {
        return seconds == other.seconds;
    }
}
