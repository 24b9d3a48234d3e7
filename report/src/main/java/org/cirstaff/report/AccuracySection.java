package org.cirstaff.report;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.cirstaff.io.output.Precision;
import org.cirstaff.planning.ForecastAccuracy;
import org.cirstaff.planning.ForecastAccuracy.DayTotal;
import org.cirstaff.planning.Lead;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.DateAxis;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.staffing.Targets;

/** The forecasts of a rolling back-test against the counts, on a terminal and as part of a report. */
record AccuracySection(RollingResult backtest) {
    static final List<String> HEADER = List.of("method", "weekday average", "forecast");

    private static final Precision DIGITS = new Precision(4);

    void addTo(HtmlPage page) {
        page.heading("How near the forecast came").paragraph(scope()).table(HEADER, rows());
        List<DayTotal> days = backtest.accuracy().days();
        DateAxis axis = new DateAxis(days.stream().map(DayTotal::date).toList());
        page.chart(axis.label(Chart.of("Calls by day", "day", "calls"))
                .line(
                        "forecast",
                        axis.positions(),
                        days.stream().mapToDouble(DayTotal::forecast).toArray())
                .points(
                        "actual",
                        axis.positions(),
                        days.stream().mapToDouble(day -> (double) day.actual()).toArray()));
        backtest.forecastNotes().forEach(note -> page.paragraph("At the last origin: " + note + "."));
    }

    /** When the levels were set. */
    static String timing(Lead lead) {
        return lead.notice()
                        .map(notice -> "Each interval was set " + time(notice) + " before it started")
                        .orElse(
                                lead.equals(Lead.WEEK)
                                        ? "Each week was planned from the data up to the Sunday before"
                                        : "Each day was planned from the days before")
                + ", and both plans had the same forecast.";
    }

    String scope() {
        return "Errors in calls per " + time(backtest.accuracy().interval())
                + ", beside the same weekday's average over the last 100 days with data.";
    }

    List<List<String>> rows() {
        ForecastAccuracy found = backtest.accuracy();
        return List.of(
                row("RMSE", found.weekdayAverage().rmse(), found.forecast().rmse()),
                row(
                        "mean daily RMSE",
                        found.weekdayAverage().meanDailyRmse(),
                        found.forecast().meanDailyRmse()),
                List.of("inside the 90% interval", "", String.format(Locale.ROOT, "%.1f%%", 100 * found.coverage())));
    }

    private static List<String> row(String label, double average, double forecast) {
        return List.of(label, DIGITS.value(average), DIGITS.value(forecast));
    }

    private static String time(Duration length) {
        return PlanWords.HOURS.measure(Targets.Kind.MEAN_WAIT, (double) length.toSeconds() / 3600);
    }
}
