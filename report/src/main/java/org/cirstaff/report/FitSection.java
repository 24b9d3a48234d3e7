package org.cirstaff.report;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Fit;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.ClockAxis;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.staffing.ArrivalModel;

/** The parts of a report that show a model and the evidence for it. */
final class FitSection {
    private static final int DATE_TICKS = 3;

    private FitSection() {}

    static void addModel(HtmlPage page, ArrivalModel model) {
        page.heading("The arrival model")
                .paragraph("Per hour: alpha = " + FitTables.READABLE.value(model.alpha()) + ", kappa = "
                        + FitTables.READABLE.value(model.kappa()) + ", sigma = "
                        + FitTables.READABLE.value(model.sigma()) + ".")
                .chart(profile(model));
    }

    static List<String> warnings(Fit fit) {
        return fit.misfits().stream().map(Fit.Misfit::message).toList();
    }

    /** The verdict, and the weekly profile. */
    static void addResult(HtmlPage page, Fit fit) {
        page.result(Headlines.of(fit), profile(fit.model()));
    }

    /** For a page that opens with something else. */
    static void addFit(HtmlPage page, Fit fit) {
        addParameters(page, fit);
        page.chart(profile(fit.model()));
        addDiagnostics(page, fit);
    }

    static void addParameters(HtmlPage page, Fit fit) {
        page.heading("The arrival model")
                .paragraph(FitTables.summary(fit) + " " + FitTables.agreement(fit))
                .table(FitTables.PARAMETER_HEADER, FitTables.parameters(fit));
        fit.notes().forEach(note -> page.paragraph("Note: " + note + "."));
    }

    static void addDiagnostics(HtmlPage page, Fit fit) {
        page.heading("How well it fits");
        compare(
                page,
                Chart.of("Dispersion", "Length of the interval (hours)", "Variance over mean")
                        .logY(),
                fit.dispersion(),
                1);
        compare(page, Chart.of("Autocorrelation", "Lag (hours)", "Correlation of counts"), fit.autocorrelation(), 0);
        if (fit.days().size() > 1) {
            page.chart(days(fit.days()));
        }
        List<List<String>> unusual = fit.days().stream()
                .filter(day -> !day.remark().isEmpty())
                .map(day -> List.of(
                        day.date().toString(),
                        Long.toString(day.arrivals()),
                        Long.toString(Math.round(day.expected())),
                        day.remark(),
                        fit.leftOut().contains(day.date()) ? "left out" : "kept"))
                .toList();
        if (!unusual.isEmpty()) {
            page.table(List.of("Unusual day", "Arrivals", "Profile", "Why", "In the fit"), unusual);
        }
    }

    private static Chart profile(ArrivalModel model) {
        double[] rates = model.profile();
        long slot = model.slot().toSeconds();
        long step = Math.min(slot, 3600);
        int points = (int) (86_400 / step);
        double[] hours = IntStream.rangeClosed(0, points)
                .mapToDouble(k -> k * step / 3600.0)
                .toArray();
        Chart chart = Chart.of("The weekly profile", "Time of day", "Mean arrivals per hour")
                .caption("Closed hours are left blank.");
        double[][] days = new double[7][points + 1];
        for (int day = 0; day < days.length; day++) {
            for (int k = 0; k <= points; k++) {
                double rate = rates[(int) ((day * 86_400L + Math.min(k, points - 1) * step) / slot)];
                days[day][k] = rate > 0 ? rate : Double.NaN;
            }
        }
        // Days with one profile share one line.
        Map<List<Double>, StringJoiner> names = new LinkedHashMap<>();
        for (int day = 0; day < days.length; day++) {
            if (Arrays.stream(days[day]).anyMatch(rate -> rate > 0)) {
                names.computeIfAbsent(Arrays.stream(days[day]).boxed().toList(), key -> new StringJoiner(", "))
                        .add(DayOfWeek.of(day + 1).getDisplayName(TextStyle.SHORT, Locale.ENGLISH));
            }
        }
        names.forEach((line, name) -> chart.steps(
                name.toString(),
                hours,
                line.stream().mapToDouble(Double::doubleValue).toArray()));
        return ClockAxis.ANY_DAY.labelHours(chart);
    }

    private static void compare(HtmlPage page, Chart chart, List<Fit.Comparison> rows, double poisson) {
        if (!rows.isEmpty()) {
            double[] hours = rows.stream()
                    .mapToDouble(row -> row.span().toSeconds() / 3600.0)
                    .toArray();
            page.chart(chart.logX()
                    .points(
                            "Data",
                            hours,
                            rows.stream().mapToDouble(Fit.Comparison::data).toArray())
                    .line(
                            "Model",
                            hours,
                            rows.stream().mapToDouble(Fit.Comparison::model).toArray())
                    .reference("Poisson", poisson)
                    .caption("With the profile taken out."));
        }
    }

    private static Chart days(List<Fit.Day> days) {
        double[] dates = days.stream()
                .mapToDouble(day -> (double) day.date().toEpochDay())
                .toArray();
        double[] ticks = IntStream.range(0, DATE_TICKS)
                .mapToDouble(k -> Math.rint(dates[0] + (dates[dates.length - 1] - dates[0]) * (k + 0.5) / DATE_TICKS))
                .distinct()
                .toArray();
        return Chart.of("The level, day by day", "Date", "Arrivals over the profile's")
                .points(
                        "Day",
                        dates,
                        days.stream()
                                .mapToDouble(day -> day.arrivals() / day.expected())
                                .toArray())
                .reference("Profile", 1)
                .xTicks(
                        ticks,
                        Arrays.stream(ticks)
                                .mapToObj(
                                        day -> LocalDate.ofEpochDay((long) day).toString())
                                .toArray(String[]::new));
    }
}
