package org.cirstaff.report;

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
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.planning.WeekPlan.Row;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.HtmlPage;

/** The plan's part of a report. */
final class PlanSection {
    static final String EXACT = "exact";
    static final String ERLANG = "erlang";
    private static final int DAY = 86_400;

    private PlanSection() {}

    /** The assumptions, the totals of each day, and the charts. */
    static void addPlan(HtmlPage page, WeekPlan plan) {
        page.heading("The plan").paragraph(PlanWords.assumptions(plan.planner()));
        page.paragraph(PlanWords.METHODS + " " + PlanWords.sentence(PlanWords.method(plan)));
        PlanWords.warning(plan).ifPresent(warning -> page.paragraph("Warning: " + warning + "."));

        List<DayOfWeek> days = days(plan);
        DayOfWeek busiest = days.get(0);
        List<List<String>> rows = new ArrayList<>();
        for (DayOfWeek day : days) {
            rows.add(totals(name(day), List.of(day), plan));
            if (sum(plan, List.of(day), Row::calls) > sum(plan, List.of(busiest), Row::calls)) {
                busiest = day;
            }
        }
        rows.add(totals("Week", days, plan));
        page.table(List.of("Day", "Calls", "Hours", "Rostered", "Erlang hours"), rows);
        page.chart(levels("Servers through the week", "day", plan, days)
                .xTicks(
                        IntStream.range(0, days.size())
                                .mapToDouble(i -> 24.0 * i)
                                .toArray(),
                        days.stream().map(day -> name(day)).toArray(String[]::new)));
        page.chart(levels(
                "The busiest day: " + busiest.getDisplayName(TextStyle.FULL, Locale.ENGLISH),
                "hour of the day",
                plan,
                List.of(busiest)));
    }

    /** The levels to roster, as a grid of times by days. */
    static void addLevels(HtmlPage page, WeekPlan plan) {
        List<DayOfWeek> days = days(plan);
        List<String> header = new ArrayList<>(List.of("Start"));
        days.forEach(day -> header.add(name(day)));
        List<List<String>> rows = new ArrayList<>();
        for (LocalTime start :
                plan.rows().stream().map(Row::start).distinct().sorted().toList()) {
            List<String> cells = new ArrayList<>(List.of(start.toString()));
            for (DayOfWeek day : days) {
                cells.add(plan.at(day, start)
                        .map(row -> Long.toString(row.rostered()))
                        .orElse(""));
            }
            rows.add(cells);
        }
        page.heading("Staff to roster")
                .paragraph("The exact plan, with a shrinkage of "
                        + Wording.percent(plan.planner().shrinkage()) + ".")
                .table(header, rows);
    }

    private static String name(DayOfWeek day) {
        return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
    }

    private static List<DayOfWeek> days(WeekPlan plan) {
        return plan.rows().stream().map(Row::weekday).distinct().toList();
    }

    private static List<String> totals(String label, List<DayOfWeek> days, WeekPlan plan) {
        return List.of(
                label,
                PlanWords.whole(sum(plan, days, Row::calls)),
                hours(plan, days, Row::servers),
                hours(plan, days, Row::rostered),
                hours(plan, days, Row::erlangServers));
    }

    private static String hours(WeekPlan plan, List<DayOfWeek> days, ToDoubleFunction<Row> level) {
        return PlanWords.whole(
                sum(plan, days, row -> level.applyAsDouble(row) * row.open().toSeconds() / 3600));
    }

    private static double sum(WeekPlan plan, List<DayOfWeek> days, ToDoubleFunction<Row> value) {
        return plan.rows().stream()
                .filter(row -> days.contains(row.weekday()))
                .mapToDouble(value)
                .sum();
    }

    /** The days side by side, with no servers while closed. */
    private static Chart levels(String title, String axis, WeekPlan plan, List<DayOfWeek> days) {
        int seconds = (int) plan.interval().toSeconds();
        double[] hours = IntStream.rangeClosed(0, days.size() * (DAY / seconds))
                .mapToDouble(i -> i * (seconds / Durations.SECONDS_PER_HOUR))
                .toArray();
        return Chart.of(title, axis, "servers")
                .steps(EXACT, hours, servers(plan, Row::servers, days, seconds))
                .steps(ERLANG, hours, servers(plan, Row::erlangServers, days, seconds));
    }

    /** The last level is repeated, to end its step. */
    private static double[] servers(WeekPlan plan, ToDoubleFunction<Row> level, List<DayOfWeek> days, int seconds) {
        double[] servers = new double[days.size() * (DAY / seconds) + 1];
        Arrays.setAll(servers, i -> {
            int at = Math.min(i, servers.length - 2) * seconds;
            return plan.at(days.get(at / DAY), LocalTime.ofSecondOfDay(at % DAY))
                    .map(level::applyAsDouble)
                    .orElse(0.0);
        });
        return servers;
    }
}
