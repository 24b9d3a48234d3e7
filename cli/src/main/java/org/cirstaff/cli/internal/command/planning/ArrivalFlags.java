package org.cirstaff.cli.internal.command.planning;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.FileFlags;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;
import org.cirstaff.io.options.ArrivalOptions;
import picocli.CommandLine.Model.CommandSpec;

/** The flags that say how to read an arrivals file. */
public final class ArrivalFlags {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final Input<ArrivalOptions.RowLayout> LAYOUT =
            Input.choice("layout", "What a row of the file stands for.", ArrivalOptions.RowLayout.values());
    private static final Input<ArrivalOptions.DateOrder> DATE_ORDER =
            Input.choice("date_order", "How to read a date such as 03/04/24.", ArrivalOptions.DateOrder.values());
    private static final Input<ArrivalOptions.IntervalEdge> STAMP =
            Input.choice("stamp", "The end of its interval that a time names.", ArrivalOptions.IntervalEdge.values());
    private static final Input<ZoneId> ZONE = new Input<>(
            "timezone", "ZONE", "The clock to plan by, such as Europe/London.", Input.Form.WORD, ArrivalFlags::zone);
    private static final Input<Duration> BIN = new Input<>(
            "bin",
            "LENGTH",
            "The interval into which a call log is counted (default 5m).",
            Input.Form.WORD,
            ArrivalFlags::bin);
    private static final String TIME_COLUMN = "--time-column";
    private static final String DATE_COLUMN = "--date-column";
    private static final String COUNT_COLUMN = "--count-column";
    private static final Input<ArrivalOptions.RowCondition> WHERE = new Input<>(
            "where",
            "COLUMN=VALUE",
            "Read only these rows, such as one queue's; != leaves rows out. May be repeated.",
            Input.Form.WORD,
            ArrivalFlags::condition);
    private static final String ADD_REPEATS = "--add-repeats";
    private static final String FILL_ZEROS = "--fill-zeros";

    private ArrivalFlags() {}

    public static void declare(CommandSpec spec) {
        FlagSpecs.addText(spec, "NAME", "The column of times, by heading or number.", TIME_COLUMN);
        FlagSpecs.addText(spec, "NAME", "The column of dates, if they have their own.", DATE_COLUMN);
        FlagSpecs.addText(spec, "NAME", "The column of counts.", COUNT_COLUMN);
        FlagSpecs.addRepeated(spec, WHERE);
        FlagSpecs.addValues(spec, List.of(LAYOUT, DATE_ORDER, ZONE, BIN, STAMP));
        FlagSpecs.addSwitch(spec, "Add up the rows of one interval, such as one a queue.", ADD_REPEATS);
        FlagSpecs.addSwitch(spec, "Count intervals missing within a day as zero.", FILL_ZEROS);
        FileFlags.declare(spec);
    }

    public static ArrivalOptions of(Arguments flags) {
        ArrivalOptions options = ArrivalOptions.DETECT
                .withLayout(flags.find(LAYOUT))
                .withTimeColumn(flags.text(TIME_COLUMN))
                .withDateColumn(flags.text(DATE_COLUMN))
                .withCountColumn(flags.text(COUNT_COLUMN))
                .withDateOrder(flags.find(DATE_ORDER))
                .withZone(flags.find(ZONE))
                .withBin(flags.find(BIN))
                .withStamp(flags.find(STAMP))
                .withAddRepeats(flags.has(ADD_REPEATS))
                .withFillZeros(flags.has(FILL_ZEROS));
        for (ArrivalOptions.RowCondition row : flags.all(WHERE)) {
            options = row.excludes()
                    ? options.whereNot(row.column(), row.value())
                    : options.where(row.column(), row.value());
        }
        return options.withReadOptions(FileFlags.of(flags));
    }

    /** Reads {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}. The value may be empty. */
    private static ArrivalOptions.RowCondition condition(String text) {
        int equals = text.indexOf('=');
        boolean excludes = equals > 0 && text.charAt(equals - 1) == '!';
        String column =
                text.substring(0, Math.max(0, excludes ? equals - 1 : equals)).strip();
        if (column.isEmpty()) {
            throw new UsageException(WHERE.flag() + " must be COLUMN=VALUE or COLUMN!=VALUE, such as queue=sales, not "
                    + Messages.quote(text));
        }
        String value = text.substring(equals + 1).strip();
        return new ArrivalOptions.RowCondition(column, value, excludes);
    }

    private static ZoneId zone(String text) {
        try {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(text::equalsIgnoreCase)
                    .findAny()
                    .orElse(text));
        } catch (DateTimeException e) {
            throw Messages.mustBe("a zone such as Europe/London, America/New_York, UTC or +05:30", text);
        }
    }

    private static Duration bin(String text) {
        double seconds = Durations.seconds(text);
        if (!(seconds >= 1 && seconds == Math.rint(seconds) && SECONDS_PER_DAY % seconds == 0)) {
            throw Messages.mustBe("a length that divides a day, such as 1m, 5m, 15m or 1h", text);
        }
        return Duration.ofSeconds((long) seconds);
    }
}
