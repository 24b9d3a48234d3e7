package org.cirstaff.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.cirstaff.planning.internal.CoverProblem;
import org.cirstaff.planning.internal.CoverSearch;
import org.cirstaff.solver.Checks;

/**
 * The numbers of people on each shift and day that meet a plan's needs at the least cost found. A shift counts in an
 * interval only if it is on duty throughout. The same input gives the same roster. Immutable.
 */
public final class Roster {
    /** Pairs of a shift on a day and an interval that it spans: a year of quarter hours with 200 shifts a day. */
    private static final long MOST_PAIRS = 2_500_000;

    /**
     * The people who work one shift on one day.
     *
     * @param date when the shift starts; for a weekly plan, in the week from {@link StaffNeeds#MONDAY}
     * @param shift the shift
     * @param people at least 1
     */
    public record Assignment(LocalDate date, Shift shift, long people) {
        /** The cost of all these people. */
        public double cost() {
            return (double) people * shift.cost();
        }
    }

    private final StaffNeeds needs;
    private final List<Assignment> assignments;
    private final double slack;

    private Roster(StaffNeeds needs, List<Assignment> assignments, double slack) {
        this.needs = needs;
        this.assignments = List.copyOf(assignments);
        this.slack = slack;
    }

    /**
     * Every shift is open on every day. In a dated plan that includes the day before the first, whose night shift may
     * be needed in the first morning.
     *
     * @throws IllegalArgumentException if no shift spans an interval that needs people, or the problem is too large
     * @throws java.io.UncheckedIOException if the native library of OR-Tools does not load
     */
    public static Roster of(StaffNeeds needs, List<Shift> shifts) {
        return of(needs, shifts, Runtime.getRuntime().availableProcessors());
    }

    /** The same on this many threads, which never changes a result. They share the days that no shift links. */
    public static Roster of(StaffNeeds needs, List<Shift> shifts, int threads) {
        Checks.positive("threads", threads);
        SpannedRows spanned = spanned(needs);
        long[] people = needs.rows().stream().mapToLong(StaffNeeds.Need::people).toArray();
        List<Assignment> choices = new ArrayList<>();
        List<CoverProblem.CoverChoice> columns = new ArrayList<>();
        long pairs = 0;
        for (LocalDate day : needs.isWeekly()
                ? StaffNeeds.MONDAY.datesUntil(StaffNeeds.MONDAY.plusWeeks(1)).toList()
                : spanned.days()) {
            for (Shift shift : shifts) {
                IntStream reached = spanned.of(shift, day);
                int[] rows = (needs.isWeekly()
                                ? IntStream.concat(spanned.of(shift, day.minusWeeks(1)), reached)
                                : reached)
                        .filter(row -> people[row] > 0)
                        .toArray();
                pairs += rows.length;
                if (pairs > MOST_PAIRS) {
                    throw new IllegalArgumentException("the shifts of all days together span more than " + MOST_PAIRS
                            + " intervals; split the plan, or allow fewer shifts");
                } else if (rows.length > 0) {
                    choices.add(new Assignment(day, shift, 1));
                    columns.add(new CoverProblem.CoverChoice(rows, shift.cost()));
                }
            }
        }
        CoverProblem problem = new CoverProblem(people, columns);
        requireCover(needs, problem.uncovered());
        CoverSearch found = new CoverSearch(problem, threads);
        return new Roster(
                needs,
                IntStream.range(0, choices.size())
                        .filter(j -> found.count(j) > 0)
                        .mapToObj(j -> new Assignment(
                                choices.get(j).date(), choices.get(j).shift(), found.count(j)))
                        .toList(),
                found.slack());
    }

    private static void requireCover(StaffNeeds needs, int[] uncovered) {
        if (uncovered.length > 0) {
            StaffNeeds.Need first = needs.rows().get(uncovered[0]);
            int more = uncovered.length - 1;
            throw new IllegalArgumentException("no shift covers " + needs.label(first) + ", which needs "
                    + first.people() + (more == 0 ? "" : ", nor " + more + " later interval" + (more == 1 ? "" : "s"))
                    + "; a shift must be on duty through the whole of an interval");
        }
    }

    private static SpannedRows spanned(StaffNeeds needs) {
        return new SpannedRows(needs.rows(), StaffNeeds.Need::start, StaffNeeds.Need::open);
    }

    /** What was asked for. */
    public StaffNeeds needs() {
        return needs;
    }

    /** The shifts that are worked, by day and then in the order given. */
    public List<Assignment> assignments() {
        return assignments;
    }

    /** The cost of all shifts. */
    public double cost() {
        return assignments.stream().mapToDouble(Assignment::cost).sum();
    }

    /** No roster costs less than this. */
    public double bound() {
        return Math.max(0, cost() - slack);
    }

    /** The share of the cost that a better roster could save at most; 0 if this one is proven the cheapest. */
    public double gap() {
        return slack == 0 ? 0 : 1 - bound() / cost();
    }

    /** The people on duty throughout each interval of the plan, in a new array. */
    public long[] onDuty() {
        return onDuty(spanned(needs), needs.rows().size());
    }

    /** A weekly roster repeats over any dates. */
    long[] onDuty(SpannedRows rows, int count) {
        long[] people = new long[count];
        for (LocalDate day : rows.days()) {
            LocalDate own = needs.isWeekly() ? StaffNeeds.day(day.getDayOfWeek()) : day;
            for (Assignment one : assignments) {
                if (one.date().equals(own)) {
                    rows.of(one.shift(), day).forEach(row -> people[row] += one.people());
                }
            }
        }
        return people;
    }
}
