package org.cirstaff.cli.internal.command.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.Precision;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.validation.Conjecture;
import org.cirstaff.validation.internal.Check;
import org.cirstaff.validation.internal.Effort;
import org.cirstaff.validation.internal.Figure;
import org.cirstaff.validation.internal.Figures;
import org.cirstaff.validation.internal.Labels;
import org.cirstaff.validation.internal.PrintedCell;
import org.cirstaff.validation.internal.Suite;
import org.cirstaff.validation.internal.Survey;
import org.cirstaff.validation.internal.TableOne;

/** The page of {@code validate --report}. The figures and the conjecture's grid are computed here, on demand. */
record ValidationReport(Suite suite, Effort effort, Staffing staffing) {
    static final Precision DIGITS = new Precision(10);
    private static final Precision ROUGH = new Precision(2);

    /** Group, scenario, quantity, reference, result, tolerance, false-alarm rate and status. */
    static List<String> cells(Check check, Precision precision) {
        return List.of(
                Input.word(check.group()),
                check.scenario(),
                check.quantity(),
                number(check.reference(), precision),
                number(check.result(), precision),
                number(check.tolerance(), precision.equals(Precision.FULL) ? precision : ROUGH),
                ROUGH.value(check.falseAlarm()),
                check.passed() ? "ok" : "failed" + (check.problem().isEmpty() ? "" : ": " + check.problem()));
    }

    private static String number(double value, Precision precision) {
        return Double.isFinite(value) ? precision.value(value) : "";
    }

    static String verdict(Suite suite) {
        List<Check> failures = suite.failures();
        String verdict = failures.isEmpty()
                ? "all " + suite.checks().size() + " checks passed"
                : failures.size() + " of " + suite.checks().size() + " checks failed, the first in "
                        + Input.word(failures.get(0).group()) + " at "
                        + failures.get(0).scenario();
        return suite.falseAlarm() == 0
                ? verdict
                : verdict + "; a sound build fails a random check at about " + ROUGH.value(100 * suite.falseAlarm())
                        + "% of seeds";
    }

    String html() {
        HtmlPage page = HtmlPage.titled("cirstaff validation")
                .paragraph("Result: " + verdict(suite) + ".")
                .paragraph("This is a " + (effort.full() ? "full" : "quick") + " run with seed " + effort.seed()
                        + ". Equation, table and figure numbers are those of Sun and Liu, “Staffing many-server queues"
                        + " with autoregressive inputs” (doi 10.1002/nav.21960).");
        if (!suite.failures().isEmpty()) {
            checks(page.heading("Failed checks"), suite.failures());
        }
        conjecture(page);
        if (!suite.tableOne().isEmpty()) {
            tableOne(page);
        }
        page.heading("Figures 1 to 6, redrawn");
        Figures.all(effort).forEach(figure -> page.chart(chart(figure)));
        for (Check.Group group : Check.Group.values()) {
            List<Check> checks = suite.checks().stream()
                    .filter(check -> check.group() == group)
                    .toList();
            if (!checks.isEmpty()) {
                checks(page.heading("Checks: " + group.title()), checks);
            }
        }
        return page.html();
    }

    private static void checks(HtmlPage page, List<Check> checks) {
        page.table(
                List.of("Scenario", "Check", "Reference", "Result", "Tolerance", "False-alarm rate", "Status"),
                checks.stream().map(check -> cells(check, DIGITS).subList(1, 8)).toList());
    }

    private void conjecture(HtmlPage page) {
        Gaps gaps = new Gaps(true);
        for (Conjecture point : Survey.run(staffing, effort)) {
            gaps.add(point, ConjectureJob.DEFAULT_LOAD);
        }
        page.heading("The conjecture")
                .paragraph("The paper conjectures that its closed form (32) equals the integral of the Fokker-Planck"
                        + " density. That holds when θ = μ or σ = 0. On the default grid, " + gaps.summary() + ".")
                .chart(gaps.chart());
    }

    private void tableOne(HtmlPage page) {
        List<List<String>> rows = new ArrayList<>();
        for (TableOne.Row row : suite.tableOne()) {
            PrintedCell cell = row.printed();
            boolean cir = cell.rule() == Method.HEURISTIC;
            rows.add(List.of(
                    Integer.toString(cell.alpha()),
                    Labels.number(cell.sigma()),
                    Labels.number(cell.target()),
                    cir ? "CIR" : "SRS",
                    Integer.toString(cell.servers()),
                    cir ? Long.toString(cell.level(Method.PDE, staffing)) : "",
                    String.format(Locale.ROOT, "%.3f", cell.delay()),
                    share(row.exact().delayProbability()),
                    share(row.simulated().mean()) + " ± "
                            + share(row.simulated().standardError()),
                    share(row.exact().allBusyProbability())));
        }
        page.heading("Table 1, reproduced")
                .paragraph("κ = μ = 1, and nobody abandons. Printed, exact and simulated are the share of arrivals who"
                        + " wait at the printed level; ± is one standard error.")
                .table(
                        List.of(
                                "α",
                                "σ",
                                "Target",
                                "Rule",
                                "Printed level",
                                "Level by (21)",
                                "Printed",
                                "Exact",
                                "Simulated",
                                "Time all busy"),
                        rows)
                .paragraph("The paper says that its CIR levels come from (21), but they are those of (32) with θ → 0."
                        + " At α = 100 and σ = 2, (21) asks for one more server at the targets 0.3 and 0.7.")
                .paragraph("The printed probabilities follow the share of arrivals who wait, not the share of time that"
                        + " all servers are busy, which is how (6) defines them. Arrivals bunch when the rate is high,"
                        + " so the first is the larger. What remains is within 0.018, the widest of the paper's intervals,"
                        + " in all but one cell.")
                .paragraph("That cell is α = 500, σ = 2, s = 507, printed as 0.739, and it is checked against our"
                        + " simulation alone. It is the slowest queue in the table, and needs hundreds of service times"
                        + " to settle: a shorter run from empty would read low, as the printed value does.");
    }

    private static String share(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }

    private static Chart chart(Figure figure) {
        Chart chart = Chart.of(figure.title(), figure.xLabel(), figure.yLabel()).caption(figure.caption());
        for (Figure.Curve curve : figure.curves()) {
            if (curve.guide()) {
                chart.dashed(curve.name(), Gaps.array(curve.x()), Gaps.array(curve.y()));
            } else {
                chart.line(curve.name(), Gaps.array(curve.x()), Gaps.array(curve.y()));
            }
        }
        return chart;
    }
}
