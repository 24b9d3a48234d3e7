package org.cirstaff.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.cirstaff.io.Decimals;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;
import org.cirstaff.staffing.Targets.Kind;

/** How a field of CSV or JSON is shown to a person: whether, under what heading, and how rounded. */
record TextField(OutputColumn column, String heading, Use use, UnaryOperator<String> format) {
    /** A field without a value in any row is never shown. */
    enum Use {
        /** A line above each run of rows that share the value. */
        GROUP,
        /** Stated once if it never changes; else a column. */
        SETTING,
        /** A setting that gives way when the table is too wide. */
        LABEL,
        ANSWER,
        /** An answer that is left out while it is zero. */
        IF_ANY,
        /** An answer that gives way when the table is too wide. */
        EXTRA,
        /** The largest is stated below the table. */
        ERROR,
        /** Shown once a row has failed. */
        STATUS,
        HIDDEN
    }

    private static final Wording HOURS = new Wording(true);
    private static final Precision SMALL = new Precision(4);

    /** Below this a whole number of calls would be over 5% out. */
    private static final double FEW_CALLS = 9.95;

    /** A cell that the user wrote stays as it is. */
    static TextField given(OutputColumn column, Use use) {
        return new TextField(column, Messages.oneLine(column.name()), use, Messages::oneLine);
    }

    /** A computed field. One that is not listed is an answer, and the end of its name tells what it measures. */
    static TextField result(OutputColumn column, boolean perHour) {
        String name = column.name();
        TextField plain = new TextField(column, name.replace('_', ' '), Use.ANSWER, Messages::oneLine);
        TextField number = column.numeric() ? plain.numbers(TextField::number) : plain;
        TextField share = plain.numbers(value -> HOURS.measure(Kind.DELAY, value));
        return switch (name) {
            case "status" -> plain.as(Use.STATUS);
            case "method" -> plain.as(Use.SETTING);
            case "time_unit", "all_busy_probability", "tail_probability", "mean_wait_seconds" -> share.as(Use.HIDDEN);
            case "c" -> plain.numbers(value -> fixed(value, 4));
            case "calls" -> plain.numbers(TextField::calls);
            case "erlang_servers" -> number.headed("Erlang");
            case "meets_targets" ->
                new TextField(
                        column,
                        "targets",
                        Use.ANSWER,
                        cell -> cell.equals("yes") ? "met" : cell.equals("no") ? "missed" : cell);
            case "service_level" -> share.headed("in time");
            case "delay_probability" -> share.headed("delayed");
            case "occupancy" -> share.as(Use.EXTRA);
            case "mean_wait" -> plain.numbers(value -> wait(value, perHour));
            default -> {
                if (name.equals("error") || name.endsWith("_error")) {
                    yield plain.as(Use.ERROR);
                } else if (name.endsWith("_probability")) {
                    yield share.headed(plain.heading.replace(" probability", ""))
                            .as(Use.IF_ANY);
                } else if (name.endsWith("_seconds")) {
                    yield plain.headed(plain.heading.replace(" seconds", ""))
                            .numbers(value -> wait(value / Durations.SECONDS_PER_HOUR, true));
                }
                yield number;
            }
        };
    }

    String name() {
        return column.name();
    }

    TextField as(Use other) {
        return new TextField(column, heading, other, format);
    }

    TextField headed(String other) {
        return new TextField(column, other, use, format);
    }

    TextField numbers(DoubleFunction<String> words) {
        return new TextField(
                column,
                heading,
                use,
                cell -> Decimals.isNumber(cell) ? words.apply(Double.parseDouble(cell)) : Messages.oneLine(cell));
    }

    static String calls(double value) {
        return fixed(value, value > 0 && value < FEW_CALLS ? 1 : 0);
    }

    /** Nobody times a wait to less than a hundredth of a second. */
    static String wait(double value, boolean perHour) {
        double seconds = value * Durations.SECONDS_PER_HOUR;
        return perHour && seconds > 0 && seconds < 1
                ? seconds < 0.005 ? "<0.01 s" : fixed(seconds, 2) + " s"
                : new Wording(perHour).measure(Kind.MEAN_WAIT, value);
    }

    private static String number(double value) {
        return value == Math.rint(value) ? fixed(value, 0) : Math.abs(value) < 1 ? SMALL.value(value) : fixed(value, 2);
    }

    private static String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }
}
