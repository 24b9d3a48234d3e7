package org.cirstaff.report;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.io.Durations;
import org.cirstaff.planning.Planner;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.planning.WeekPlan.Row;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.ClockAxis;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.solver.Checks;

/** The plan's part of a report. */
final class PlanSection {
    static final String EXACT = "exact";
    static final String ERLANG = "erlang";

    static final List<String> TOTALS = List.of("Calls", "Staffed hours", "Rostered hours", "Erlang staffed hours");
    static final String HOURS = "Staffed hours are those of the servers at work. Rostered hours are those of the people"
            + " to roster for them.";

    private PlanSection() {}

    /** What to roster and what it delivers, and the week's levels against the need. */
    static void addResult(HtmlPage page, WeekPlan plan) {
        page.result(
                Headlines.ofPlan(
                        plan.planner(),
                        hours(plan, days(plan), Row::rostered),
                        "a week",
                        plan.rows().stream().mapToLong(Row::rostered).max().orElse(0),
                        plan.promised()),
                week(plan));
    }

    /** The assumptions, the totals of each day, and the busiest day. */
    static void addPlan(HtmlPage page, WeekPlan plan) {
        page.heading("The plan").paragraph(PlanWords.assumptions(plan.planner()));
        page.paragraph(PlanWords.METHODS + " " + PlanWords.sentence(PlanWords.method(plan)));
        List<DayOfWeek> days = days(plan);
        List<List<String>> rows = new ArrayList<>();
        days.forEach(day -> rows.add(totals(name(day), List.of(day), plan)));
        rows.add(totals("Week", days, plan));
        page.table(Stream.concat(Stream.of("Day"), TOTALS.stream()).toList(), rows)
                .paragraph(HOURS);
        DayOfWeek busiest =
                Collections.max(days, Comparator.comparingDouble(day -> sum(plan, List.of(day), Row::calls)));
        page.chart(ClockAxis.ANY_DAY.labelHours(chart(plan, List.of(busiest))
                .levels("The busiest day: " + busiest.getDisplayName(TextStyle.FULL, Locale.ENGLISH), "time of day")));
    }

    static Chart week(WeekPlan plan) {
        List<DayOfWeek> days = days(plan);
        return chart(plan, days)
                .explained("Servers through the week", "day")
                .xTicks(
                        IntStream.range(0, days.size())
                                .mapToDouble(i -> 24.0 * i)
                                .toArray(),
                        days.stream().map(day -> name(day)).toArray(String[]::new));
    }

    static void addRosterHeading(HtmlPage page, Planner planner) {
        page.heading("Staff to roster")
                .paragraph("People in each interval by the exact plan, with a shrinkage of "
                        + Wording.percent(planner.shrinkage()) + ". A blank is closed.");
        planner.concurrency()
                .ifPresent(chats -> page.paragraph("Each agent holds " + Checks.show(chats)
                        + " chats at once, so servers and staffed hours count chats. A chat is taken to last as long however"
                        + " many others its agent holds."));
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
        addRosterHeading(page, plan.planner());
        page.table(header, rows);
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
                PlanWords.whole(hours(plan, days, Row::servers)),
                PlanWords.whole(hours(plan, days, Row::rostered)),
                PlanWords.whole(hours(plan, days, Row::erlangServers)));
    }

    private static double hours(WeekPlan plan, List<DayOfWeek> days, ToDoubleFunction<Row> level) {
        return sum(plan, days, row -> level.applyAsDouble(row) * row.open().toSeconds() / Durations.SECONDS_PER_HOUR);
    }

    private static double sum(WeekPlan plan, List<DayOfWeek> days, ToDoubleFunction<Row> value) {
        return plan.rows().stream()
                .filter(row -> days.contains(row.weekday()))
                .mapToDouble(value)
                .sum();
    }

    /** The days side by side. */
    private static LevelChart chart(WeekPlan plan, List<DayOfWeek> days) {
        double length = plan.interval().toSeconds() / Durations.SECONDS_PER_HOUR;
        return new LevelChart(plan.rows().stream()
                .filter(row -> days.contains(row.weekday()))
                .map(row -> {
                    double from = 24.0 * days.indexOf(row.weekday())
                            + row.start().toSecondOfDay() / Durations.SECONDS_PER_HOUR;
                    double rate = row.calls()
                            * Durations.SECONDS_PER_HOUR
                            / row.open().toSeconds();
                    return new LevelChart.Span(
                            from,
                            from + length,
                            row.calls(),
                            rate / plan.planner().mu(),
                            row.servers(),
                            row.rostered(),
                            row.erlangServers());
                })
                .toList());
    }
}
