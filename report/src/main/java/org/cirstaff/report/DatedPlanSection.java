package org.cirstaff.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.io.Durations;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.DatedPlan.Row;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.ClockAxis;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.staffing.DemandInterval;

/** The report of a plan for a forecast. */
final class DatedPlanSection {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);

    /** In the opening picture. With more, the days' shapes run together. */
    private static final int DAYS_SHOWN = 14;

    private final DatedPlan plan;
    private final List<DemandInterval> demand;
    private final ClockAxis clock;
    private final NavigableMap<LocalDate, List<Row>> days;

    DatedPlanSection(DatedPlan plan) {
        this.plan = plan;
        demand = plan.queue().demand().intervals();
        clock = ClockAxis.on(plan.rows().get(0).start());
        days = plan.rows().stream()
                .collect(Collectors.groupingBy(row -> row.start().toLocalDate(), TreeMap::new, Collectors.toList()));
    }

    /** The result, the roster, and then the assumptions, the totals of each date and the other charts. */
    void addTo(HtmlPage page) {
        page.result(
                Headlines.ofPlan(
                        plan.planner(),
                        hours(plan.rows(), Row::rostered),
                        Headlines.dates(days.firstKey(), days.lastKey()),
                        plan.rows().stream().mapToLong(Row::rostered).max().orElse(0),
                        plan.promised()),
                picture());
        plan.queue().notes().forEach(note -> page.paragraph("Note: " + note + "."));
        PlanSection.addRosterHeading(page, plan.planner());
        DatedRoster.addTo(page, days);

        page.heading("The plan").paragraph(PlanWords.assumptions(plan.planner()));
        page.paragraph(PlanWords.METHODS + " " + PlanWords.sentence(PlanWords.CARRIED_OVER));
        List<List<String>> totals = new ArrayList<>();
        days.forEach((date, rows) -> totals.add(totals(DAY.format(date), rows)));
        if (days.size() > 1) {
            totals.add(totals("All", plan.rows()));
        }
        page.table(Stream.concat(Stream.of("Date"), PlanSection.TOTALS.stream()).toList(), totals)
                .paragraph(PlanSection.HOURS);
        addCharts(page);
    }

    private Chart picture() {
        LocalDate first = days.firstKey();
        if (days.size() == 1) {
            return clock.labelHours(
                    chart(clock, date -> true).explained("Servers on " + DAY.format(first), "time of day"));
        }
        LocalDate last = isLong() ? first.plusDays(DAYS_SHOWN - 1) : days.lastKey();
        String title = "Servers by date" + (isLong() ? ": the first " + DAYS_SHOWN + " days" : "");
        return clock.labelDates(chart(clock, date -> !date.isAfter(last)).explained(title, "date"), first, last);
    }

    private boolean isLong() {
        return !days.lastKey().isBefore(days.firstKey().plusDays(DAYS_SHOWN));
    }

    private void addCharts(HtmlPage page) {
        List<Row> busiest = Collections.max(days.values(), Comparator.comparingDouble(rows -> sum(rows, Row::calls)));
        ClockAxis hours = ClockAxis.on(busiest.get(0).start());
        LevelChart day = chart(hours, hours.date()::equals);
        String name = (days.size() > 1 ? "the busiest day, " : "") + DAY.format(hours.date());
        if (days.size() > 1) {
            page.chart(hours.labelHours(day.levels("Servers on " + name, "time of day")));
        }
        page.chart(hours.labelHours(day.calls("Calls on " + name, "time of day")));
        LevelChart all = chart(clock, date -> true);
        if (isLong()) {
            page.chart(clock.labelDates(all.levels("Servers by date", "date"), days.firstKey(), days.lastKey()));
        }
        if (days.size() > 1) {
            page.chart(clock.labelDates(all.calls("Calls by date", "date"), days.firstKey(), days.lastKey()));
        }
    }

    private LevelChart chart(ClockAxis axis, Predicate<LocalDate> shown) {
        return new LevelChart(IntStream.range(0, plan.rows().size())
                .filter(i -> shown.test(plan.rows().get(i).start().toLocalDate()))
                .mapToObj(i -> {
                    Row row = plan.rows().get(i);
                    return new LevelChart.Span(
                            axis.position(row.start()),
                            axis.position(row.start().plus(row.open())),
                            row.calls(),
                            demand.get(i).alpha() / demand.get(i).mu(),
                            row.servers(),
                            row.rostered(),
                            row.erlangServers());
                })
                .toList());
    }

    private static List<String> totals(String label, List<Row> rows) {
        return List.of(
                label,
                PlanWords.whole(sum(rows, Row::calls)),
                PlanWords.whole(hours(rows, Row::servers)),
                PlanWords.whole(hours(rows, Row::rostered)),
                PlanWords.whole(hours(rows, Row::erlangServers)));
    }

    private static double sum(List<Row> rows, ToDoubleFunction<Row> value) {
        return rows.stream().mapToDouble(value).sum();
    }

    private static double hours(List<Row> rows, ToDoubleFunction<Row> level) {
        return sum(rows, row -> level.applyAsDouble(row) * row.open().toSeconds() / Durations.SECONDS_PER_HOUR);
    }
}
