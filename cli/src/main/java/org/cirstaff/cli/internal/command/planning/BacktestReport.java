package org.cirstaff.cli.internal.command.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.cirstaff.cli.internal.command.planning.PlanFlags.WORDS;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.cirstaff.cli.internal.command.planning.Backtest.Trial;
import org.cirstaff.cli.internal.command.shared.MeasureFields;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.TableFormat;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.sim.Replayed;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.Targets.Kind;

/** A back-test for people: on a terminal, and as part of a report. */
record BacktestReport(PlanFlags planning, Backtest backtest) {
    private static final List<String> HEADER = List.of("", PlanReport.ERLANG, PlanReport.EXACT);
    private static final String EM_SPACE = "\u2003";
    private static final int DATE_TICKS = 3;

    void writeText(OutputStream out) throws IOException {
        out.write((scope() + "\n" + planning.assumptions() + "\n\n").getBytes(UTF_8));
        TableFormat.TEXT.write(
                List.of(
                        OutputColumn.text("method"),
                        OutputColumn.number(HEADER.get(1)),
                        OutputColumn.number(HEADER.get(2))),
                rows("  ").stream().map(row -> row.toArray(String[]::new)).toList(),
                out);
    }

    void addTo(HtmlPage page) {
        page.heading("What each plan delivered").paragraph(scope() + " " + planning.assumptions());
        page.table(HEADER, rows(EM_SPACE));
        page.paragraph("Each plan was replayed " + backtest.replications() + " times; " + Backtest.ERRORS + ".");
        backtest.unplanned().forEach(note -> page.paragraph(note + "."));
        LocalDate first = backtest.days().get(0);
        double[] days = backtest.days().stream()
                .mapToDouble(day -> (double) ChronoUnit.DAYS.between(first, day))
                .toArray();
        long[] ticks = LongStream.rangeClosed(0, DATE_TICKS)
                .map(i -> i * (long) days[days.length - 1] / (DATE_TICKS + 1))
                .distinct()
                .toArray();
        double[] hours = backtest.times().stream()
                .mapToDouble(second -> second / Durations.SECONDS_PER_HOUR)
                .toArray();
        for (Kind kind : targeted()) {
            Chart byDay = chart(kind, "by day", "day")
                    .xTicks(
                            Arrays.stream(ticks).asDoubleStream().toArray(),
                            Arrays.stream(ticks)
                                    .mapToObj(day -> first.plusDays(day).toString())
                                    .toArray(String[]::new));
            Chart byTime = chart(kind, "by time of day", "hour of the day");
            for (Trial trial : List.of(backtest.exact(), backtest.erlang())) {
                byDay.points(trial.method(), days, scaled(kind, trial.byDay()));
                byTime.line(trial.method(), hours, scaled(kind, trial.byTime()))
                        .points(trial.method(), hours, scaled(kind, trial.byTime()));
            }
            page.chart(withTargets(kind, byDay)).chart(withTargets(kind, byTime));
        }
    }

    private String scope() {
        List<LocalDate> days = backtest.days();
        return "Replayed: " + PlanReport.whole((double) backtest.calls()) + " calls on " + days.size()
                + (days.size() == 1 ? " day, " : " days, " + days.get(0) + " to ") + days.get(days.size() - 1) + ".";
    }

    private Set<Kind> targeted() {
        Set<Kind> kinds = new LinkedHashSet<>();
        planning.targets.asList().forEach(target -> kinds.add(target.kind()));
        return kinds;
    }

    /** The cost, each targeted measure in depth, then the other measures. */
    private List<List<String>> rows(String indent) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row(
                "mean servers",
                trial -> String.format(Locale.ROOT, "%.1f", trial.total().meanServers())));
        rows.add(row("staffed hours", trial -> PlanReport.whole(trial.total().staffedTime())));
        if (planning.shrinkage > 0) {
            rows.add(row(
                    "rostered hours",
                    trial -> PlanReport.whole(trial.total().staffedTime() / (1 - planning.shrinkage))));
        }
        Set<Kind> kinds = targeted();
        kinds.addAll(List.of(Kind.DELAY, Kind.MEAN_WAIT, Kind.OCCUPANCY));
        if (planning.theta > 0) {
            kinds.add(Kind.ABANDONMENT);
        }
        for (Kind kind : kinds) {
            Function<Trial, Statistic> found =
                    trial -> Backtest.measure(kind, trial.total().measures());
            rows.add(row(
                    WORDS.heading(kind, planning.within()),
                    trial -> WORDS.measure(kind, found.apply(trial).mean())));
            rows.add(row(
                    indent + "standard error",
                    trial -> WORDS.measure(kind, found.apply(trial).standardError())));
            if (targeted().contains(kind)) {
                rows.add(row(
                        indent + "promised",
                        trial -> WORDS.measure(kind, MeasureFields.measure(kind, trial.promised()))));
                if (backtest.exact().daily(kind).length > 1) {
                    rows.add(row(indent + "SD between days", trial -> WORDS.measure(kind, trial.spread(kind))));
                    rows.add(row(indent + "worst day", trial -> WORDS.measure(kind, worst(kind, trial))));
                }
            }
        }
        return rows;
    }

    private List<String> row(String label, Function<Trial, String> cell) {
        return List.of(label, cell.apply(backtest.erlang()), cell.apply(backtest.exact()));
    }

    private static double worst(Kind kind, Trial trial) {
        DoubleSummaryStatistics days = Arrays.stream(trial.daily(kind)).summaryStatistics();
        return kind == Kind.SERVICE_LEVEL ? days.getMin() : days.getMax();
    }

    private Chart chart(Kind kind, String division, String axis) {
        String name = (kind == Kind.SERVICE_LEVEL ? "answered " : kind == Kind.TAIL ? "waits " : "")
                + WORDS.heading(kind, planning.within());
        return Chart.of(
                Character.toUpperCase(name.charAt(0)) + name.substring(1) + ", " + division,
                axis,
                kind == Kind.MEAN_WAIT ? "seconds" : "percent");
    }

    /** A service level at another threshold than that of the measures has no line. */
    private Chart withTargets(Kind kind, Chart chart) {
        for (Targets.Target target : planning.targets.asList()) {
            if (target.kind() == kind && (kind != Kind.SERVICE_LEVEL || target.within() == planning.within())) {
                chart.reference("target", scale(kind) * target.bound());
            }
        }
        return chart;
    }

    private static double[] scaled(Kind kind, List<Replayed> periods) {
        return Arrays.stream(Backtest.means(kind, periods))
                .map(value -> scale(kind) * value)
                .toArray();
    }

    private static double scale(Kind kind) {
        return kind == Kind.MEAN_WAIT ? Durations.SECONDS_PER_HOUR : 100;
    }
}
