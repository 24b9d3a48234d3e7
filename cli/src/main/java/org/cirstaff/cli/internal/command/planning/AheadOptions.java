package org.cirstaff.cli.internal.command.planning;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecaster;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.planning.DaysAhead;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code forecast} and {@code plan --days} share: the history, its holidays, and the days to come. */
record AheadOptions(
        HistoryOptions history,
        HolidayOptions holidays,
        int days,
        @Nullable LocalDate from) {
    static final String FLAG = "--days";

    private static final Input<Double> DAYS = Input.number(
            "days",
            "N",
            "Forecast so many calendar days; the rest of an unfinished day is the first.",
            "a whole number from 1 to " + DaysAhead.MOST_DAYS,
            value -> value >= 1 && value <= DaysAhead.MOST_DAYS && value == Math.rint(value));
    private static final Input<LocalDate> FROM = new Input<>(
            "from", "DATE", "The first day (default: where the data end).", Input.Form.WORD, DateRange::parseDate);

    /** The history, read, and the days that follow it. */
    record Prospect(ArrivalCounts counts, Forecaster forecaster, DaysAhead days, List<String> notes) {
        UsageException closed() {
            return new UsageException("nothing is open from " + DatedFields.timestamp(days.from()) + " to "
                    + DatedFields.timestamp(days.to()) + ", to judge by the history; give more " + FLAG);
        }
    }

    static void declare(CommandSpec spec) {
        FlagSpecs.addValues(spec, List.of(DAYS, FROM));
        HolidayOptions.declare(spec);
        HistoryOptions.declare(spec);
        HistoryOptions.FIT_FLAGS.forEach(flag -> spec.remove(spec.findOption(flag)));
    }

    static AheadOptions of(Arguments arguments) {
        HistoryOptions history = HistoryOptions.of(arguments);
        Double days = arguments.find(DAYS);
        if (days == null) {
            throw new UsageException("missing " + FLAG + ", the number of days to forecast");
        }
        return new AheadOptions(history, HolidayOptions.of(arguments), days.intValue(), arguments.find(FROM));
    }

    Prospect read(Terminal terminal) {
        if (history.isModel()) {
            throw new UsageException(
                    FLAG + " needs the arrivals themselves, and " + history.file() + " is a model, which has no dates");
        }
        Predicate<LocalDate> isHoliday = holidays.read(terminal);
        ArrivalCounts all = history.readAll(terminal);
        ArrivalCounts counts = history.exclude(all, terminal);
        Forecaster forecaster = Forecaster.of(counts, isHoliday);
        // Excluded days at the end are past all the same.
        ZonedDateTime end = all.start(all.size() - 1).plus(all.interval());
        DaysAhead ahead = DaysAhead.of(forecaster, from == null ? end : from.atStartOfDay(end.getZone()), days);
        List<String> notes = new ArrayList<>();
        notes.add("the data end at " + DatedFields.timestamp(end) + "; the forecast runs from "
                + DatedFields.timestamp(ahead.from()) + " to the end of "
                + ahead.to().toLocalDate().minusDays(1));
        if (ahead.from().isBefore(end)) {
            notes.add(FROM.flag() + " lies inside the data, so only the data before " + from + " are used");
        }
        notes.addAll(forecaster.notes(ahead.origin(), ahead.from(), ahead.to()));
        return new Prospect(counts, forecaster, ahead, List.copyOf(notes));
    }
}
