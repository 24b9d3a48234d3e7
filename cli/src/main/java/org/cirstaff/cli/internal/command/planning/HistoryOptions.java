package org.cirstaff.cli.internal.command.planning;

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
import org.cirstaff.cli.internal.command.shared.EngineOptions;
import org.cirstaff.cli.internal.command.shared.FileFlags;
import org.cirstaff.cli.internal.command.shared.FlagSpecs;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.ArrivalsFile;
import org.cirstaff.io.ModelFile;
import org.cirstaff.io.options.ArrivalOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * An arrivals file, and how to read and fit it.
 *
 * @param firstFlag one of the flags that were given for this, or null
 */
record HistoryOptions(
        String file,
        ArrivalOptions reading,
        List<DateRange> excluded,
        FitOptions fitting,
        @Nullable String firstFlag) {
    /** Up to a day of quarter hours is likelier to be a forecast than history. */
    private static final int FEW_INTERVALS = 97;

    private static final String EXCLUDE_UNUSUAL = "--exclude-unusual";
    private static final String KEEP_UNUSUAL = "--keep-unusual";
    private static final Input<Profile> PROFILE = Input.choice(
            "profile", "The weekly pattern of the mean (default: chosen from the data).", Profile.values());
    private static final Input<List<DateRange>> EXCLUDE = new Input<>(
            "exclude",
            "DATES",
            "Days to leave out, such as 2024-05-27,2024-12-24..2024-12-31.",
            Input.Form.WORD,
            DateRange::parseAll);

    /** Those that steer a fit, and mean nothing to a forecast. */
    static final List<String> FIT_FLAGS = List.of(PROFILE.flag(), EXCLUDE_UNUSUAL, KEEP_UNUSUAL);

    static void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .index("0")
                .arity("0..1")
                .type(String.class)
                .paramLabel("FILE")
                .description("Counts or a call log, as CSV, TSV or xlsx; - is standard input.")
                .build());
        FlagSpecs.addValues(spec, List.of(PROFILE, EXCLUDE));
        FlagSpecs.addSwitch(spec, "Leave out every unusual day, surges included.", EXCLUDE_UNUSUAL);
        FlagSpecs.addSwitch(spec, "Keep holidays and outages, which are left out by default.", KEEP_UNUSUAL);
        ArrivalFlags.declare(spec);
    }

    static HistoryOptions of(Arguments arguments) {
        if (arguments.file().isBlank()) {
            throw new UsageException("missing FILE, the arrivals to read; - is standard input");
        } else if (arguments.has(KEEP_UNUSUAL) && arguments.has(EXCLUDE_UNUSUAL)) {
            throw new UsageException(KEEP_UNUSUAL + " and " + EXCLUDE_UNUSUAL + " contradict each other; give one");
        }
        LeaveOut leaveOut = arguments.has(KEEP_UNUSUAL)
                ? LeaveOut.NO_DAYS
                : arguments.has(EXCLUDE_UNUSUAL) ? LeaveOut.UNUSUAL_DAYS : LeaveOut.QUIET_DAYS;
        CommandSpec own = CommandSpec.create();
        declare(own);
        return new HistoryOptions(
                arguments.file(),
                ArrivalFlags.of(arguments),
                arguments.get(EXCLUDE, List.of()),
                FitOptions.defaults()
                        .withProfile(arguments.get(PROFILE, Profile.AUTO))
                        .withLeaveOut(leaveOut)
                        .withThreads(EngineOptions.of(arguments).threads()),
                own.options().stream()
                        .map(OptionSpec::longestName)
                        .filter(arguments::has)
                        .findFirst()
                        .orElse(null));
    }

    boolean isModel() {
        return ModelFile.isModel(FileFlags.path(file));
    }

    /** The file's name without its directories, which a shared report should not give away. */
    String title() {
        return title(file);
    }

    static String title(String file) {
        return file.equals("-")
                ? "standard input"
                : String.valueOf(FileFlags.path(file).getFileName());
    }

    /** The counts, without the excluded days. */
    ArrivalCounts read(Terminal terminal) {
        return exclude(readAll(terminal), terminal);
    }

    ArrivalCounts readAll(Terminal terminal) {
        ArrivalOptions noting = reading.withReadOptions(reading.readOptions().withNoteListener(terminal::note));
        ArrivalCounts counts = (file.equals("-")
                        ? ArrivalsFile.read(terminal.in(), "standard input", noting)
                        : ArrivalsFile.read(FileFlags.path(file), noting))
                .counts();
        if (counts.size() < FEW_INTERVALS) {
            terminal.note(
                    "note: this is little history; if it is a forecast, give it to plan, evaluate or simulate with --forecast");
        }
        return counts;
    }

    ArrivalCounts exclude(ArrivalCounts all, Terminal terminal) {
        ArrivalCounts counts = all;
        for (DateRange days : excluded) {
            ArrivalCounts kept = counts.onDays(date -> !days.contains(date));
            if (kept.size() == counts.size()) {
                terminal.note("note: " + EXCLUDE.flag() + " " + days + " matches no data");
            }
            counts = kept;
        }
        return counts;
    }

    /** Fits, and prints the fit's notes and warnings. */
    Fit fit(ArrivalCounts counts, Terminal terminal) {
        Fit fit = Calibration.fit(counts, fitting);
        fit.notes().forEach(note -> terminal.note("note: " + note));
        List<Fit.Day> unusual =
                fit.days().stream().filter(day -> !day.remark().isEmpty()).toList();
        if (fitting.leaveOut() == LeaveOut.QUIET_DAYS
                && unusual.stream()
                        .anyMatch(day -> day.arrivals() > 0 && fit.leftOut().contains(day.date()))) {
            terminal.note("note: " + KEEP_UNUSUAL + " keeps the days that were left out");
        }
        if (fitting.leaveOut() != LeaveOut.UNUSUAL_DAYS
                && unusual.size() > fit.leftOut().size()) {
            terminal.note("note: " + EXCLUDE.flag() + " DATES or " + EXCLUDE_UNUSUAL + " leaves days out of the fit");
        }
        fit.misfits().forEach(misfit -> terminal.note("warning: " + misfit.message()));
        if (fit.misfits().stream().anyMatch(misfit -> misfit.aspect() == Fit.Misfit.Aspect.LEVEL)) {
            terminal.note("note: plan --days 7 follows the recent level, and backtest --lead week tests that");
        }
        return fit;
    }
}
