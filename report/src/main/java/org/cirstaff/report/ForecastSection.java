package org.cirstaff.report;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.calibration.Forecast.Row;
import org.cirstaff.io.Durations;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.ClockAxis;
import org.cirstaff.report.internal.chart.HtmlPage;

/** The report of a forecast: its calls and their range, after the last weeks of history. */
final class ForecastSection {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);
    private static final String RECORDED = "recorded";
    private static final String EXPECTED = "forecast";

    /** On each side of the start. With more, the days' shapes run together. */
    private static final int DAYS_BY_INTERVAL = 14;

    private static final int PAST_DAYS_BY_DATE = 56;

    private final Forecast forecast;
    private final ZonedDateTime start;
    private final ClockAxis clock;
    private final List<Row> past = new ArrayList<>();

    /** Counts from the forecast's start on are not shown. */
    ForecastSection(Forecast forecast, ArrivalCounts history) {
        this.forecast = forecast;
        start = forecast.rows().get(0).start();
        clock = ClockAxis.on(start);
        int known = history.endingBy(start);
        if (known > 0) {
            ZonedDateTime first =
                    midnight(history.start(known - 1).toLocalDate().minusDays(PAST_DAYS_BY_DATE));
            for (int i = history.endingBy(first); i < known; i++) {
                addPast(Row.of(history.start(i), (double) history.count(i)).withLength(history.interval()));
            }
        }
    }

    /** In rows as long as the forecast's, so that the band is that of what is drawn beside it. */
    private void addPast(Row row) {
        Row last = past.isEmpty() ? null : past.get(past.size() - 1);
        if (last != null
                && end(last).isEqual(row.start())
                && row.start().toLocalTime().toSecondOfDay()
                                % forecast.interval().toSeconds()
                        >= row.length().toSeconds()) {
            past.set(
                    past.size() - 1,
                    Row.of(last.start(), last.calls() + row.calls())
                            .withLength(last.length().plus(row.length())));
        } else {
            past.add(row);
        }
    }

    /** The total and the peak, and the forecast with its band. */
    void addResult(HtmlPage page) {
        LocalDate today = start.toLocalDate();
        LocalDate end = totals(forecast.rows()).lastKey();
        LocalDate last = min(end, today.plusDays(DAYS_BY_INTERVAL - 1));
        boolean oneDay = end.equals(today);
        Chart chart = byInterval(
                last.equals(end) ? "Calls to come" : "Calls to come: the first " + DAYS_BY_INTERVAL + " days",
                oneDay ? "time of day" : "date",
                List.of(),
                between(forecast.rows(), today, last));
        page.result(
                Headlines.of(forecast),
                oneDay ? clock.labelHours(chart) : clock.labelDates(chart, today, last.plusDays(1)));
    }

    void addTo(HtmlPage page, List<String> notes) {
        page.heading("The forecast");
        notes.forEach(note -> page.paragraph(PlanWords.sentence(note)));
        LocalDate today = start.toLocalDate();
        LocalDate lastKnown =
                past.isEmpty() ? today : past.get(past.size() - 1).start().toLocalDate();
        page.chart(clock.labelDates(
                byInterval(
                        "Calls by interval",
                        "date",
                        between(past, lastKnown.minusDays(DAYS_BY_INTERVAL), today),
                        between(forecast.rows(), today, today.plusDays(DAYS_BY_INTERVAL - 1))),
                past.isEmpty() ? today : lastKnown.minusDays(DAYS_BY_INTERVAL),
                min(
                        today.plusDays(DAYS_BY_INTERVAL),
                        totals(forecast.rows()).lastKey().plusDays(1))));
        page.chart(clock.labelHours(byInterval(
                "Calls on " + DAY.format(today),
                "time of day",
                between(past, today, today),
                between(forecast.rows(), today, today))));
        NavigableMap<LocalDate, Double> recorded = totals(past);
        NavigableMap<LocalDate, Double> expected = totals(forecast.rows());
        // A day that the data end in is shown whole.
        Double soFar = recorded.remove(today);
        NavigableMap<LocalDate, Double> whole = new TreeMap<>(expected);
        whole.merge(today, soFar == null ? 0 : soFar, Double::sum);
        Chart days = Chart.of("Calls by date", "date", "calls in the day");
        points(days, EXPECTED, whole);
        points(days, RECORDED, recorded);
        page.chart(clock.labelDates(days, recorded.isEmpty() ? today : recorded.firstKey(), expected.lastKey()));
        page.table(
                List.of("Date", "Calls to come"),
                expected.entrySet().stream()
                        .map(day -> List.of(DAY.format(day.getKey()), PlanWords.whole(day.getValue())))
                        .toList());
    }

    private Chart byInterval(String title, String axis, List<Row> before, List<Row> after) {
        Chart chart = Chart.of(title, axis, "calls an hour");
        chart.line(EXPECTED, positions(after), rates(after, Row::calls));
        if (!before.isEmpty()) {
            chart.line(RECORDED, positions(before), rates(before, Row::calls));
        }
        if (after.stream().allMatch(row -> row.law().isPresent())) {
            chart.band(EXPECTED, positions(after), rates(after, row -> (double) row.quantile(0.05)), rates(after, row ->
                            (double) row.quantile(0.95)))
                    .caption("Nine intervals in ten should fall within the band.");
        }
        return chart;
    }

    private double[] positions(List<Row> rows) {
        return trace(rows, row -> clock.position(row.start()), row -> clock.position(end(row)));
    }

    private static double[] rates(List<Row> rows, ToDoubleFunction<Row> calls) {
        ToDoubleFunction<Row> rate = row -> calls.applyAsDouble(row) / hours(row.length());
        return trace(rows, rate, rate);
    }

    /** A value for each end of each row, and a gap where it is closed. */
    private static double[] trace(List<Row> rows, ToDoubleFunction<Row> atStart, ToDoubleFunction<Row> atEnd) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            if (i > 0 && end(rows.get(i - 1)).isBefore(row.start())) {
                values.add(Double.NaN);
            }
            values.add(atStart.applyAsDouble(row)).add(atEnd.applyAsDouble(row));
        }
        return values.build().toArray();
    }

    private void points(Chart chart, String name, NavigableMap<LocalDate, Double> totals) {
        chart.points(
                name,
                totals.keySet().stream()
                        .mapToDouble(date -> clock.position(midnight(date)))
                        .toArray(),
                totals.values().stream().mapToDouble(calls -> calls).toArray());
    }

    private static NavigableMap<LocalDate, Double> totals(List<Row> rows) {
        NavigableMap<LocalDate, Double> totals = new TreeMap<>();
        rows.forEach(row -> totals.merge(row.start().toLocalDate(), row.calls(), Double::sum));
        return totals;
    }

    private static List<Row> between(List<Row> rows, LocalDate first, LocalDate last) {
        return rows.stream()
                .filter(row -> !row.start().toLocalDate().isBefore(first)
                        && !row.start().toLocalDate().isAfter(last))
                .toList();
    }

    private static LocalDate min(LocalDate one, LocalDate other) {
        return one.isBefore(other) ? one : other;
    }

    private ZonedDateTime midnight(LocalDate date) {
        return date.atStartOfDay(start.getZone());
    }

    private static ZonedDateTime end(Row row) {
        return row.start().plus(row.length());
    }

    private static double hours(Duration time) {
        return time.toSeconds() / Durations.SECONDS_PER_HOUR;
    }
}
