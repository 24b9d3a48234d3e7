package org.cirstaff.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.Precision;
import org.cirstaff.staffing.Targets;

/**
 * Targets and measures in words, for people.
 *
 * @param perHour whether times are in hours; if not, their unit is unknown and they stay bare numbers
 */
public record Wording(boolean perHour) {
    private static final Precision SHORT = new Precision(3);
    private static final Precision AS_GIVEN = new Precision(6);

    public String target(Targets.Target target) {
        String share = percent(target.bound());
        return switch (target.kind()) {
            case DELAY -> "at most " + share + " wait";
            case TAIL -> "at most " + share + " would wait over " + time(target.within(), AS_GIVEN);
            case SERVICE_LEVEL -> "at least " + share + " answered within " + time(target.within(), AS_GIVEN);
            case MEAN_WAIT -> "a mean wait of at most " + time(target.bound(), AS_GIVEN);
            case ABANDONMENT -> "at most " + share + " abandon";
            case OCCUPANCY -> "occupancy at most " + share;
            case BLOCKED -> "at most " + share + " blocked";
        };
    }

    public String heading(Targets.Kind kind, double within) {
        return switch (kind) {
            case DELAY -> "delayed";
            case TAIL -> "over " + time(within, AS_GIVEN);
            case SERVICE_LEVEL -> "within " + time(within, AS_GIVEN);
            case MEAN_WAIT -> "mean wait";
            case ABANDONMENT -> "abandon";
            case OCCUPANCY -> "occupancy";
            case BLOCKED -> "blocked";
        };
    }

    /** Shares get two decimals of a percent, or two digits where those would hide a small share. */
    public String measure(Targets.Kind kind, double value) {
        if (kind == Targets.Kind.MEAN_WAIT) {
            return time(value, SHORT);
        }
        if (value >= 1e-6 && value < 1e-3) {
            return new Precision(2).value(100 * value) + "%";
        }
        return BigDecimal.valueOf(100 * value).setScale(2, RoundingMode.HALF_UP).toPlainString() + "%";
    }

    public static String percent(double share) {
        return Precision.FULL.value(100 * share) + "%";
    }

    public static String servers(long count) {
        return count + (count == 1 ? " server" : " servers");
    }

    private String time(double value, Precision precision) {
        if (!perHour) {
            return precision.value(value);
        }
        double seconds = value * Durations.SECONDS_PER_HOUR;
        if (seconds < 180) {
            return precision.value(seconds) + " s";
        }
        return value < 3 ? precision.value(seconds / 60) + " min" : precision.value(value) + " h";
    }
}
