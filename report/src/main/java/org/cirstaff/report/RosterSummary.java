package org.cirstaff.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.cirstaff.planning.Roster;
import org.cirstaff.planning.RosterService;
import org.cirstaff.staffing.Performance;
import org.jspecify.annotations.Nullable;

/** A roster in a few short sentences, the answer first. Immutable. */
public final class RosterSummary {
    private static final double HOUR = 3600;

    private final List<String> lines;

    private RosterSummary(List<String> lines) {
        this.lines = List.copyOf(lines);
    }

    /** Its cost, how far from the least that may be, and its hours. */
    public static RosterSummary of(Roster roster) {
        long shifts = roster.assignments().stream()
                .mapToLong(Roster.Assignment::people)
                .sum();
        double onDuty = roster.assignments().stream()
                .mapToDouble(
                        one -> (double) (one.people() * one.shift().onDuty().toSeconds()))
                .sum();
        double needed = roster.needs().rows().stream()
                .mapToDouble(row -> (double) (row.people() * row.open().toSeconds()))
                .sum();
        return new RosterSummary(List.of(
                "The roster costs " + number(roster.cost()) + ", for " + shifts
                        + (shifts == 1 ? " shift." : " shifts."),
                roster.gap() == 0
                        ? "The gap to the proven bound is 0%: no roster costs less."
                        : "The gap to the proven bound of " + number(roster.bound()) + " is "
                                + rounded(100 * roster.gap(), RoundingMode.UP) + "%.",
                "It has " + number(onDuty / HOUR) + " hours on duty; the plan needs " + number(needed / HOUR) + "."));
    }

    /**
     * With what the roster delivers.
     *
     * @param threshold the service level's wait in hours, or null
     * @param met whether each row meets the targets, or null without targets
     */
    public RosterSummary withService(RosterService service, @Nullable Double threshold, @Nullable List<Boolean> met) {
        Performance all = service.overall();
        List<String> more = new ArrayList<>(lines);
        more.add("It answers " + percent(all.serviceLevel()) + " of calls "
                + (threshold == null || threshold == 0 ? "at once" : "within " + number(threshold * HOUR) + " s")
                + String.format(Locale.ROOT, ", with a mean wait of %.1f s.", all.meanWait() * HOUR));
        more.add("Occupancy is " + percent(all.occupancy())
                + (all.abandonProbability() > 0 ? "; " + percent(all.abandonProbability()) + " give up" : "")
                + (all.blockedProbability() > 0 ? "; " + percent(all.blockedProbability()) + " are blocked" : "")
                + ".");
        if (met != null) {
            more.add("It meets the targets in " + Collections.frequency(met, true) + " of " + met.size()
                    + " intervals.");
        }
        return new RosterSummary(more);
    }

    /** A sentence a line. */
    public List<String> lines() {
        return lines;
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }

    private static String number(double value) {
        return rounded(value, RoundingMode.HALF_UP);
    }

    private static String rounded(double value, RoundingMode mode) {
        return BigDecimal.valueOf(value).setScale(2, mode).stripTrailingZeros().toPlainString();
    }
}
