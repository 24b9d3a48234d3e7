package org.cirstaff.cli.internal.command.planning;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Calibration;
import org.cirstaff.calibration.Fit;
import org.cirstaff.calibration.FitOptions;
import org.cirstaff.calibration.FitOptions.LeaveOut;
import org.cirstaff.calibration.Profile;
import org.cirstaff.cli.internal.Terminal;
import org.cirstaff.cli.internal.UsageException;
import org.cirstaff.cli.internal.command.shared.Arguments;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.Messages;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The way from an arrivals file to a fit, which {@code fit}, {@code plan} and {@code backtest} share. */
final class Fitting {
    private static final String EXCLUDE = "--exclude";
    private static final String EXCLUDE_UNUSUAL = "--exclude-unusual";
    private static final String KEEP_UNUSUAL = "--keep-unusual";
    private static final Input<Profile> PROFILE = Input.choice(
            "profile", "The weekly pattern of the mean (default: chosen from the data).", Profile.values());

    private record Days(LocalDate first, LocalDate last) {
        boolean contains(LocalDate date) {
            return !date.isBefore(first) && !date.isAfter(last);
        }
    }

    private Fitting() {}

    static void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(String.class)
                .paramLabel("FILE")
                .description("Counts or a call log, as CSV, TSV or xlsx; - is standard input.")
                .build());
        FlagSpecs.addValues(spec, List.of(PROFILE));
        FlagSpecs.addText(spec, "DATES", "Days to leave out, such as 2024-05-27,2024-12-24..2024-12-31.", EXCLUDE);
        FlagSpecs.addSwitch(spec, "Leave out every unusual day, surges included.", EXCLUDE_UNUSUAL);
        FlagSpecs.addSwitch(spec, "Keep holidays and outages, which are left out by default.", KEEP_UNUSUAL);
        ArrivalsInput.declare(spec);
    }

    static String file(Arguments flags) {
        String file = flags.file();
        if (file.isBlank()) {
            throw new UsageException("missing FILE, the arrivals to read; - is standard input");
        }
        return file;
    }

    /** The file's name without its directories, which a shared report should not give away. */
    static String title(Arguments flags) {
        return file(flags).equals("-")
                ? "standard input"
                : String.valueOf(Path.of(file(flags)).getFileName());
    }

    /** The counts, without the excluded days. */
    static ArrivalCounts read(Arguments flags, Terminal terminal) {
        // Bad flags are refused before a long file is read.
        options(flags);
        List<Days> excluded = excluded(flags);
        ArrivalCounts counts = ArrivalsInput.read(file(flags), flags, terminal);
        for (Days days : excluded) {
            ArrivalCounts kept = counts.onDays(date -> !days.contains(date));
            if (kept.size() == counts.size()) {
                terminal.note("note: " + EXCLUDE + " " + days.first
                        + (days.last.equals(days.first) ? "" : ".." + days.last) + " matches no data");
            }
            counts = kept;
        }
        return counts;
    }

    /** Fits, and prints the fit's notes and warnings. */
    static Fit fit(ArrivalCounts counts, Arguments flags, int threads, Terminal terminal) {
        Fit fit = Calibration.fit(counts, options(flags).withThreads(threads));
        fit.notes().forEach(note -> terminal.note("note: " + note));
        if (!flags.has(EXCLUDE_UNUSUAL)) {
            List<Fit.Day> unusual =
                    fit.days().stream().filter(day -> !day.remark().isEmpty()).toList();
            if (!flags.has(KEEP_UNUSUAL)
                    && unusual.stream()
                            .anyMatch(day -> day.arrivals() > 0 && fit.leftOut().contains(day.date()))) {
                terminal.note("note: " + KEEP_UNUSUAL + " keeps the days that were left out");
            }
            if (unusual.size() > fit.leftOut().size()) {
                terminal.note("note: " + EXCLUDE + " DATES or " + EXCLUDE_UNUSUAL + " leaves days out of the fit");
            }
        }
        fit.misfits().forEach(misfit -> terminal.note("warning: " + misfit.message()));
        return fit;
    }

    private static FitOptions options(Arguments flags) {
        if (flags.has(KEEP_UNUSUAL) && flags.has(EXCLUDE_UNUSUAL)) {
            throw new UsageException(KEEP_UNUSUAL + " and " + EXCLUDE_UNUSUAL + " contradict each other; give one");
        }
        return FitOptions.defaults()
                .withProfile(flags.get(PROFILE, Profile.AUTO))
                .withLeaveOut(
                        flags.has(KEEP_UNUSUAL)
                                ? LeaveOut.NO_DAYS
                                : flags.has(EXCLUDE_UNUSUAL) ? LeaveOut.UNUSUAL_DAYS : LeaveOut.QUIET_DAYS);
    }

    private static List<Days> excluded(Arguments flags) {
        String text = flags.text(EXCLUDE);
        List<Days> all = new ArrayList<>();
        for (String part : text == null ? new String[0] : text.split(",", -1)) {
            String[] ends = part.split("\\.\\.|:", 2);
            try {
                Days days = new Days(LocalDate.parse(ends[0].strip()), LocalDate.parse(ends[ends.length - 1].strip()));
                if (days.last.isBefore(days.first)) {
                    throw new UsageException(EXCLUDE + " " + Messages.quote(part) + " ends before it starts");
                }
                all.add(days);
            } catch (DateTimeParseException e) {
                throw new UsageException(EXCLUDE + " takes dates such as 2024-05-27 and ranges FIRST..LAST, not "
                        + Messages.quote(part));
            }
        }
        return all;
    }
}
