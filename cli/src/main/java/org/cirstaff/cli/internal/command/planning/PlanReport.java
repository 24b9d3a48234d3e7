package org.cirstaff.cli.internal.command.planning;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cirstaff.io.Durations;
import org.cirstaff.report.Wording;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.staffing.PlannedInterval;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.WeeklyPlan;

/** The plan's part of a report. */
final class PlanReport {
    static final String EXACT = "exact";
    static final String ERLANG = "erlang";

    private static final int DAY = 86_400;

    private PlanReport() {}

    /** The assumptions, the totals of each day, and the charts. */
    static void addPlan(HtmlPage page, PlanFlags planning, PlanFlags.Plans plans) {
        WeeklyPlan exact = plans.exact();
        page.heading("The plan").paragraph(planning.assumptions());
        page.paragraph("The exact plan allows for a moving arrival rate; the Erlang plan takes arrivals as Poisson. In"
                + " both, " + PlanFlags.STEADY_STATE + ".");
        String warning = planning.warning(exact.interval());
        if (warning != null) {
            page.paragraph("Warning: " + warning + ".");
        }
        List<DayOfWeek> days = days(exact);
        DayOfWeek busiest = days.get(0);
        List<List<String>> rows = new ArrayList<>();
        for (DayOfWeek day : days) {
            rows.add(totals(name(day).substring(0, 3), List.of(day), planning, plans));
            if (sum(exact, List.of(day), PlannedInterval::calls)
                    > sum(exact, List.of(busiest), PlannedInterval::calls)) {
                busiest = day;
            }
        }
        rows.add(totals("Week", days, planning, plans));
        page.table(List.of("Day", "Calls", "Hours", "Rostered", "Erlang hours"), rows);
        page.chart(levels("Servers through the week", "day", plans, days)
                .xTicks(
                        IntStream.range(0, days.size())
                                .mapToDouble(i -> 24.0 * i)
                                .toArray(),
                        days.stream().map(day -> name(day).substring(0, 3)).toArray(String[]::new)));
        page.chart(levels("The busiest day: " + name(busiest), "hour of the day", plans, List.of(busiest)));
    }

    /** The levels to roster, as a grid of times by days. */
    static void addLevels(HtmlPage page, PlanFlags planning, PlanFlags.Plans plans) {
        WeeklyPlan exact = plans.exact();
        List<DayOfWeek> days = days(exact);
        List<String> header = new ArrayList<>(List.of("Start"));
        days.forEach(day -> header.add(name(day).substring(0, 3)));
        List<List<String>> rows = new ArrayList<>();
        for (LocalTime start : exact.intervals().stream()
                .map(PlannedInterval::start)
                .distinct()
                .sorted()
                .toList()) {
            List<String> cells = new ArrayList<>(List.of(start.toString()));
            for (DayOfWeek day : days) {
                cells.add(exact.at(day, start)
                        .map(row -> Long.toString(Staffing.rostered(row.servers(), planning.shrinkage)))
                        .orElse(""));
            }
            rows.add(cells);
        }
        page.heading("Staff to roster")
                .paragraph("The exact plan, with a shrinkage of " + Wording.percent(planning.shrinkage) + ".")
                .table(header, rows);
    }

    static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    }

    static String whole(double value) {
        return String.format(Locale.ROOT, "%,.0f", value);
    }

    private static List<DayOfWeek> days(WeeklyPlan plan) {
        return plan.intervals().stream()
                .map(PlannedInterval::weekday)
                .distinct()
                .toList();
    }

    private static List<String> totals(String label, List<DayOfWeek> days, PlanFlags planning, PlanFlags.Plans plans) {
        ToDoubleFunction<PlannedInterval> rostered = row -> Staffing.rostered(row.servers(), planning.shrinkage)
                * (row.open().toSeconds() / Durations.SECONDS_PER_HOUR);
        return List.of(
                label,
                whole(sum(plans.exact(), days, PlannedInterval::calls)),
                whole(sum(plans.exact(), days, PlannedInterval::staffedHours)),
                whole(sum(plans.exact(), days, rostered)),
                whole(sum(plans.erlang(), days, PlannedInterval::staffedHours)));
    }

    private static double sum(WeeklyPlan plan, List<DayOfWeek> days, ToDoubleFunction<PlannedInterval> value) {
        return plan.intervals().stream()
                .filter(row -> days.contains(row.weekday()))
                .mapToDouble(value)
                .sum();
    }

    /** The days side by side, with no servers while closed. */
    private static Chart levels(String title, String axis, PlanFlags.Plans plans, List<DayOfWeek> days) {
        int seconds = (int) plans.exact().interval().toSeconds();
        double[] hours = IntStream.rangeClosed(0, days.size() * (DAY / seconds))
                .mapToDouble(i -> i * (seconds / Durations.SECONDS_PER_HOUR))
                .toArray();
        return Chart.of(title, axis, "servers")
                .steps(EXACT, hours, servers(plans.exact(), days, seconds))
                .steps(ERLANG, hours, servers(plans.erlang(), days, seconds));
    }

    /** The last level is repeated, to end its step. */
    private static double[] servers(WeeklyPlan plan, List<DayOfWeek> days, int seconds) {
        double[] servers = new double[days.size() * (DAY / seconds) + 1];
        Arrays.setAll(servers, i -> {
            int at = Math.min(i, servers.length - 2) * seconds;
            return plan.at(days.get(at / DAY), LocalTime.ofSecondOfDay(at % DAY))
                    .map(row -> (double) row.servers())
                    .orElse(0.0);
        });
        return servers;
    }
}
