package org.cirstaff.cli.internal.command.planning;

import java.nio.file.Files;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.FileFlags;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.io.Holidays;
import org.cirstaff.io.options.ArrivalOptions;
import org.cirstaff.io.options.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/**
 * {@code --holidays}: dates, ranges, files and countries, parted by commas.
 *
 * @param text null without the flag
 * @param dateOrder that of the arrivals file, which holds for files of holidays too
 */
record HolidayOptions(@Nullable String text, ArrivalOptions.@Nullable DateOrder dateOrder) {
    static final String FLAG = "--holidays";

    static void declare(CommandSpec spec) {
        FlagSpecs.addText(
                spec, "DAYS", "Past and coming holidays: dates, a file, or a country such as US or GB-ENG.", FLAG);
    }

    static HolidayOptions of(Arguments arguments) {
        return new HolidayOptions(
                arguments.text(FLAG), ArrivalFlags.of(arguments).dateOrder());
    }

    /** Reads any files, and loads any country's calendar. */
    Predicate<LocalDate> read(Terminal terminal) {
        List<Predicate<LocalDate>> parts = new ArrayList<>();
        if (text != null) {
            for (String part : isFile(text) ? List.of(text) : List.of(text.split(",", -1))) {
                parts.add(part(part.strip(), terminal));
            }
        }
        return date -> parts.stream().anyMatch(part -> part.test(date));
    }

    private Predicate<LocalDate> part(String part, Terminal terminal) {
        try {
            if (!isFile(part) && part.matches("[-\\d.:/ ]*")) {
                return DateRange.parseAll(part).get(0)::contains;
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException(FLAG + " " + e.getMessage());
        }
        if (!isFile(part) && part.matches("\\p{Alpha}+([-_]\\p{Alnum}+){0,3}")) {
            return Holidays.ofCountry(part);
        }
        ArrivalOptions reading = ArrivalOptions.DETECT
                .withDateOrder(dateOrder)
                .withReadOptions(ReadOptions.DETECT.withNoteListener(terminal::note));
        return Holidays.read(FileFlags.path(part), reading)::contains;
    }

    private static boolean isFile(String name) {
        return Files.isRegularFile(FileFlags.path(name));
    }
}
