package org.cirstaff.planning;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.TextStyle;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.cirstaff.solver.Checks;

/** The people that a plan needs in each of its intervals, by date or in a week that repeats. Immutable. */
public final class StaffNeeds {
    /** The day on which a weekly plan's Monday is laid, in UTC. */
    public static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    /** More would blur whole people in a solver's tolerances. */
    private static final long MOST_PEOPLE = 1_000_000;

    /**
     * The open part of one interval.
     *
     * @param start when it starts
     * @param open how long it lasts
     * @param people how many must be on duty throughout, up to a million
     * @param servers how many servers those people make, after shrinkage
     */
    public record Need(ZonedDateTime start, Duration open, long people, long servers) {
        /** Checks the values. */
        public Need {
            Checks.positive("the open seconds of an interval", (double) open.toSeconds());
            Checks.require(
                    people >= 0 && people <= MOST_PEOPLE, "the people needed", "from 0 to a million", (double) people);
            Checks.nonNegative("servers", (double) servers);
        }
    }

    private final List<Need> rows;
    private final boolean weekly;

    private StaffNeeds(List<Need> given, boolean weekly) {
        this.weekly = weekly;
        rows = given.stream()
                .sorted(Comparator.comparing(row -> row.start().toInstant()))
                .toList();
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("a plan needs at least one interval");
        }
        for (int i = 1; i < rows.size(); i++) {
            Need before = rows.get(i - 1);
            if (rows.get(i).start().isBefore(before.start().plus(before.open()))) {
                throw new IllegalArgumentException(
                        "the intervals " + label(before) + " and " + label(rows.get(i)) + " overlap");
            }
        }
    }

    /** Intervals by date, in any order. Shifts keep the clock of the earliest one's zone. */
    public static StaffNeeds dated(List<Need> rows) {
        return new StaffNeeds(rows, false);
    }

    /** A week that repeats. Only the weekday and time of each start count. */
    public static StaffNeeds weekly(List<Need> rows) {
        return new StaffNeeds(
                rows.stream()
                        .map(row -> new Need(
                                day(row.start().getDayOfWeek())
                                        .atTime(row.start().toLocalTime())
                                        .atZone(ZoneOffset.UTC),
                                row.open(),
                                row.people(),
                                row.servers()))
                        .toList(),
                true);
    }

    /** The rostered people of a dated plan. */
    public static StaffNeeds of(DatedPlan plan) {
        return dated(plan.rows().stream()
                .map(row -> new Need(row.start(), row.open(), row.rostered(), row.servers()))
                .toList());
    }

    /** The intervals in order of time. */
    public List<Need> rows() {
        return rows;
    }

    /** Whether Sunday runs into the same week's Monday. */
    public boolean isWeekly() {
        return weekly;
    }

    /**
     * The servers that one person makes, as far as the plan shows it. People are rounded up, so the highest ratio of
     * any interval is the closest, and is never too high.
     */
    public double serversPerPerson() {
        return rows.stream()
                .filter(row -> row.people() > 0)
                .mapToDouble(row -> (double) row.servers() / (double) row.people())
                .max()
                .orElse(1);
    }

    static LocalDate day(DayOfWeek weekday) {
        return MONDAY.plusDays(weekday.getValue() - 1L);
    }

    String label(Need row) {
        ZonedDateTime start = row.start();
        return (weekly
                        ? start.getDayOfWeek().getDisplayName(TextStyle.FULL, Locale.ENGLISH)
                        : start.toLocalDate().toString())
                + " " + start.toLocalTime() + " to " + start.plus(row.open()).toLocalTime();
    }
}
