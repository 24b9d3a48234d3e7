package org.cirstaff.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.cirstaff.io.Durations;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.Delivery;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.ClockAxis;
import org.cirstaff.report.internal.chart.DateAxis;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.Targets.Kind;

/** A back-test for people: on a terminal, and as part of a report. */
record BacktestSection(BacktestResult backtest) {
    private static final List<String> HEADER = List.of("", PlanSection.ERLANG, PlanSection.EXACT);
    private static final String EM_SPACE = "\u2003";

    /** The verdict, and the first target day by day. */
    void addResult(HtmlPage page) {
        BacktestVerdict verdict = new BacktestVerdict(backtest);
        page.result(verdict.sentence(), byDay(targeted().iterator().next()));
        verdict.doubts().forEach(page::paragraph);
    }

    void addTo(HtmlPage page) {
        page.heading("What each plan delivered").paragraph(scope() + " " + PlanWords.assumptions(backtest.planner()));
        page.table(HEADER, rows(EM_SPACE));
        page.paragraph("Each plan was replayed " + backtest.replications() + " times; " + PlanWords.ERRORS + ".");
        PlanWords.unplanned(backtest).forEach(note -> page.paragraph(note + "."));
        targeted().stream().skip(1).forEach(kind -> page.chart(byDay(kind)));
        targeted().forEach(kind -> page.chart(byTime(kind)));
    }

    private Chart byDay(Kind kind) {
        BacktestVerdict verdict = new BacktestVerdict(backtest);
        DateAxis axis = new DateAxis(backtest.days());
        Chart chart = axis.label(chart(kind, "by day", "date"));
        for (Delivery trial : List.of(backtest.exact(), backtest.erlang())) {
            chart.points(
                    name(trial) + ": " + verdict.daysOnTarget(trial),
                    axis.positions(),
                    scaled(kind, trial.byDay(kind)));
        }
        return withTargets(kind, chart)
                .caption("A day is on target when every target holds over the whole day. "
                        + (kind == Kind.SERVICE_LEVEL ? "Higher" : "Lower") + " is better.");
    }

    private Chart byTime(Kind kind) {
        double[] hours = backtest.times().stream()
                .mapToDouble(time -> time.toSecondOfDay() / Durations.SECONDS_PER_HOUR)
                .toArray();
        Chart chart = ClockAxis.ANY_DAY.labelHours(chart(kind, "by time of day", "time of day"));
        for (Delivery trial : List.of(backtest.exact(), backtest.erlang())) {
            double[] values = scaled(kind, trial.byTimeOfDay(kind));
            chart.line(name(trial), hours, values).points(name(trial), hours, values);
        }
        return withTargets(kind, chart);
    }

    private static String name(Delivery trial) {
        return trial.method().name().toLowerCase(Locale.ROOT);
    }

    String scope() {
        List<LocalDate> days = backtest.days();
        return "Replayed: " + PlanWords.whole((double) backtest.calls()) + " calls on " + days.size()
                + (days.size() == 1 ? " day, " : " days, " + days.get(0) + " to ") + days.get(days.size() - 1) + "."
                + (backtest instanceof RollingResult rolling ? " " + AccuracySection.timing(rolling.lead()) : "");
    }

    private Set<Kind> targeted() {
        Set<Kind> kinds = new LinkedHashSet<>();
        backtest.planner().targets().asList().forEach(target -> kinds.add(target.kind()));
        return kinds;
    }

    /** The cost, each targeted measure in depth, then the other measures. */
    List<List<String>> rows(String indent) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "mean servers",
                trial -> String.format(Locale.ROOT, "%.1f", trial.total().meanServers())));
        rows.add(row("staffed hours", trial -> PlanWords.whole(trial.total().staffedTime())));
        if (backtest.planner().rosteredHours(1) != 1) {
            rows.add(row(
                    "rostered hours",
                    trial -> PlanWords.whole(
                            backtest.planner().rosteredHours(trial.total().staffedTime()))));
        }
        rows.add(row("days on target", trial -> Integer.toString(trial.daysOnTarget())));
        Set<Kind> kinds = targeted();
        kinds.addAll(List.of(Kind.DELAY, Kind.MEAN_WAIT, Kind.OCCUPANCY));
        if (backtest.planner().theta() > 0) {
            kinds.add(Kind.ABANDONMENT);
        }
        for (Kind kind : kinds) {
            Function<Delivery, Statistic> found =
                    trial -> trial.total().measures().of(kind);
            rows.add(row(
                    PlanWords.HOURS.heading(kind, within()),
                    trial -> PlanWords.HOURS.measure(kind, found.apply(trial).mean())));
            rows.add(row(
                    indent + "standard error",
                    trial -> PlanWords.HOURS.measure(kind, found.apply(trial).standardError())));
            if (targeted().contains(kind)) {
                rows.add(row(
                        indent + "promised",
                        trial -> PlanWords.HOURS.measure(kind, trial.promised().of(kind))));
                if (Double.isFinite(backtest.exact().spread(kind))) {
                    rows.add(row(
                            indent + "SD between days", trial -> PlanWords.HOURS.measure(kind, trial.spread(kind))));
                    rows.add(row(indent + "worst day", trial -> PlanWords.HOURS.measure(kind, trial.worstDay(kind))));
                }
            }
        }
        return rows;
    }

    private List<String> row(String label, Function<Delivery, String> cell) {
        return List.of(label, cell.apply(backtest.erlang()), cell.apply(backtest.exact()));
    }

    private Chart chart(Kind kind, String division, String axis) {
        String name = (kind == Kind.SERVICE_LEVEL ? "answered " : kind == Kind.TAIL ? "waits " : "")
                + PlanWords.HOURS.heading(kind, within());
        return Chart.of(
                Character.toUpperCase(name.charAt(0)) + name.substring(1) + ", " + division,
                axis,
                kind == Kind.MEAN_WAIT ? "seconds" : "percent");
    }

    /** A target at another threshold than that of the measures has no line. */
    private Chart withTargets(Kind kind, Chart chart) {
        for (Targets.Target target : backtest.planner().targets().asList()) {
            if (target.kind() == kind && new BacktestVerdict(backtest).isMeasured(target)) {
                chart.reference("target", scale(kind) * target.bound());
            }
        }
        return chart;
    }

    private static double[] scaled(Kind kind, double[] values) {
        return Arrays.stream(values).map(value -> scale(kind) * value).toArray();
    }

    private double within() {
        return backtest.planner().threshold().orElse(0.0);
    }

    private static double scale(Kind kind) {
        return kind == Kind.MEAN_WAIT ? Durations.SECONDS_PER_HOUR : 100;
    }
}
