package org.cirstaff.report;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cirstaff.io.Durations;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.DatedPlan.Row;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.HtmlPage;

/** The report of a plan for a forecast. */
final class DatedPlanSection {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);
    private static final DateTimeFormatter TICK = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private DatedPlanSection() {}

    /** The assumptions, the promise, the totals of each date, and the charts. */
    static void addTo(HtmlPage page, DatedPlan plan) {
        page.heading("The plan").paragraph(PlanWords.assumptions(plan.planner()));
        page.paragraph(PlanWords.METHODS + " " + PlanWords.sentence(PlanWords.CARRIED_OVER));
        page.paragraph(PlanWords.sentence(PlanWords.promise(plan)));
        plan.queue().notes().forEach(note -> page.paragraph("Note: " + note + "."));

        Map<LocalDate, List<Row>> days = plan.rows().stream()
                .collect(Collectors.groupingBy(row -> row.start().toLocalDate(), TreeMap::new, Collectors.toList()));
        List<List<String>> totals = new ArrayList<>();
        days.forEach((date, rows) -> totals.add(totals(DAY.format(date), rows)));
        if (days.size() > 1) {
            totals.add(totals("All", plan.rows()));
            page.chart(byDate(levels("Servers by date", "date", plan.rows()), plan, days));
            page.chart(byDate(calls("Calls by date", "date", plan.rows()), plan, days));
        }
        List<Row> busiest = Collections.max(days.values(), Comparator.comparingDouble(rows -> sum(rows, Row::calls)));
        String day = (days.size() > 1 ? "the busiest day, " : "")
                + DAY.format(busiest.get(0).start());
        page.chart(levels("Servers on " + day, "hour of the day", busiest));
        page.chart(calls("Calls on " + day, "hour of the day", busiest));
        page.heading("Totals").table(List.of("Date", "Calls", "Hours", "Rostered", "Erlang hours"), totals);
    }

    private static List<String> totals(String label, List<Row> rows) {
        return List.of(
                label,
                PlanWords.whole(sum(rows, Row::calls)),
                PlanWords.whole(sum(rows, row -> row.servers() * hours(row.open()))),
                PlanWords.whole(sum(rows, row -> row.rostered() * hours(row.open()))),
                PlanWords.whole(sum(rows, row -> row.erlangServers() * hours(row.open()))));
    }

    private static Chart levels(String title, String axis, List<Row> rows) {
        Chart chart = Chart.of(title, axis, "servers");
        steps(chart, PlanSection.EXACT, rows, Row::servers);
        return steps(chart, PlanSection.ERLANG, rows, Row::erlangServers);
    }

    private static Chart calls(String title, String axis, List<Row> rows) {
        return steps(Chart.of(title, axis, "calls in the interval"), "", rows, Row::calls);
    }

    /** In hours from the first row's midnight, and at zero while closed. */
    private static Chart steps(Chart chart, String name, List<Row> rows, ToDoubleFunction<Row> value) {
        List<double[]> points = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            ZonedDateTime end = row.start().plus(row.open());
            points.add(new double[] {position(rows, row.start()), value.applyAsDouble(row)});
            if (i + 1 == rows.size() || end.isBefore(rows.get(i + 1).start())) {
                points.add(new double[] {position(rows, end), 0});
            }
        }
        return chart.steps(
                name,
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    private static Chart byDate(Chart chart, DatedPlan plan, Map<LocalDate, List<Row>> days) {
        ZonedDateTime first = plan.rows().get(0).start();
        List<LocalDate> dates = first.toLocalDate()
                .datesUntil(Collections.max(days.keySet()).plusDays(1))
                .toList();
        return chart.xTicks(
                dates.stream()
                        .mapToDouble(date -> position(plan.rows(), date.atStartOfDay(first.getZone())))
                        .toArray(),
                dates.stream().map(TICK::format).toArray(String[]::new));
    }

    private static double position(List<Row> rows, ZonedDateTime time) {
        ZonedDateTime first = rows.get(0).start();
        return first.toLocalTime().toSecondOfDay() / Durations.SECONDS_PER_HOUR + hours(Duration.between(first, time));
    }

    private static double sum(List<Row> rows, ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).sum();
    }

    private static double hours(Duration time) {
        return time.toSeconds() / Durations.SECONDS_PER_HOUR;
    }
}
