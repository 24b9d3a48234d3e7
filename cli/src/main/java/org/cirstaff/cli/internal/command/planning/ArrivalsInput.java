package org.cirstaff.cli.internal.command.planning;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.List;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.FileFlags;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Durations;
import org.cirstaff.io.Messages;
import org.cirstaff.io.UsageException;
import org.cirstaff.io.internal.arrivals.ArrivalOptions;
import org.cirstaff.io.internal.arrivals.Arrivals;
import org.cirstaff.io.internal.arrivals.RowCondition;
import org.cirstaff.io.internal.table.RowSource;
import picocli.CommandLine.Model.CommandSpec;

/** The arrivals file of a command, and the flags that say how to read it. */
public final class ArrivalsInput {
    private static final int SECONDS_PER_DAY = 86_400;
    private static final Input<ArrivalOptions.Layout> LAYOUT =
            Input.choice("layout", "What a row of the file stands for.", ArrivalOptions.Layout.values());
    private static final Input<ArrivalOptions.DateOrder> DATE_ORDER =
            Input.choice("date_order", "How to read a date such as 03/04/24.", ArrivalOptions.DateOrder.values());
    private static final Input<ArrivalOptions.Edge> STAMP =
            Input.choice("stamp", "The end of its interval that a time names.", ArrivalOptions.Edge.values());
    private static final Input<ZoneId> ZONE = new Input<>(
            "timezone", "ZONE", "The clock to plan by, such as Europe/London.", Input.Form.WORD, ArrivalsInput::zone);
    private static final Input<Integer> BIN = new Input<>(
            "bin",
            "LENGTH",
            "The interval into which a call log is counted (default 5m).",
            Input.Form.WORD,
            ArrivalsInput::bin);
    private static final String TIME_COLUMN = "--time-column";
    private static final String DATE_COLUMN = "--date-column";
    private static final String COUNT_COLUMN = "--count-column";
    private static final Input<RowCondition> WHERE = new Input<>(
            "where",
            "COLUMN=VALUE",
            "Read only these rows, such as one queue's; != leaves rows out. May be repeated.",
            Input.Form.WORD,
            ArrivalsInput::condition);
    private static final String ADD_REPEATS = "--add-repeats";
    private static final String FILL_ZEROS = "--fill-zeros";

    private ArrivalsInput() {}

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

    /** Reads a file, or standard input for {@code -}, and notes what was understood. */
    public static ArrivalCounts read(String file, Arguments flags, Terminal terminal) {
        ArrivalOptions options = new ArrivalOptions(
                flags.find(LAYOUT),
                flags.text(TIME_COLUMN),
                flags.text(DATE_COLUMN),
                flags.text(COUNT_COLUMN),
                flags.find(DATE_ORDER),
                flags.find(ZONE),
                flags.find(BIN),
                flags.find(STAMP),
                flags.has(ADD_REPEATS),
                flags.has(FILL_ZEROS),
                flags.all(WHERE));
        try (RowSource rows = RowSource.open(file, terminal.in(), FileFlags.of(flags), terminal::note)) {
            Arrivals arrivals = Arrivals.read(rows, options);
            arrivals.notes().forEach(terminal::note);
            return arrivals.counts();
        } catch (IOException e) {
            throw new UsageException("cannot read " + file + ": " + Messages.reason(e));
        }
    }

    private static RowCondition condition(String text) {
        try {
            return RowCondition.parse(text);
        } catch (IllegalArgumentException e) {
            throw new UsageException(WHERE.flag() + " " + e.getMessage() + ", not " + Messages.quote(text));
        }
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

    private static Integer bin(String text) {
        double seconds = Durations.seconds(text);
        if (!(seconds >= 1 && seconds == Math.rint(seconds) && SECONDS_PER_DAY % seconds == 0)) {
            throw Messages.mustBe("a length that divides a day, such as 1m, 5m, 15m or 1h", text);
        }
        return (int) seconds;
    }
}
