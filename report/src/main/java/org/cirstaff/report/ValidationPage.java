package org.cirstaff.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cirstaff.io.output.Precision;
import org.cirstaff.report.internal.chart.Chart;
import org.cirstaff.report.internal.chart.HtmlPage;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;
import org.cirstaff.validation.Check;
import org.cirstaff.validation.ConjectureSurvey;
import org.cirstaff.validation.Figure;
import org.cirstaff.validation.TableOneRow;
import org.cirstaff.validation.Validation;
import org.cirstaff.validation.ValidationResult;

/** A validation as an HTML page, and the words and cells that the page shares with a table of its checks. */
public final class ValidationPage {
    /** Enough to show a difference beside the finest tolerance of a check. */
    private static final Precision DIGITS = new Precision(10);

    private static final Precision ROUGH = new Precision(2);

    private ValidationPage() {}

    /**
     * Group, scenario, quantity, reference, result, tolerance, false-alarm rate and status.
     *
     * @param rounded whether the numbers are for reading, and not for a file
     */
    public static List<String> cells(Check check, boolean rounded) {
        Precision precision = rounded ? DIGITS : Precision.FULL;
        return List.of(
                word(check.group()),
                check.scenario(),
                check.quantity(),
                number(check.reference(), precision),
                number(check.result(), precision),
                number(check.tolerance(), rounded ? ROUGH : precision),
                ROUGH.value(check.falseAlarm()),
                check.passed() ? "ok" : "failed" + (check.problem().isEmpty() ? "" : ": " + check.problem()));
    }

    private static String number(double value, Precision precision) {
        return Double.isFinite(value) ? precision.value(value) : "";
    }

    private static String word(Check.Group group) {
        return group.name().toLowerCase(Locale.ROOT);
    }

    /** Whether the checks passed, as a clause for people to read. */
    public static String verdict(ValidationResult result) {
        List<Check> failures = result.failures();
        String verdict = failures.isEmpty()
                ? "all " + result.checks().size() + " checks passed"
                : failures.size() + " of " + result.checks().size() + " checks failed, the first in "
                        + word(failures.get(0).group()) + " at "
                        + failures.get(0).scenario();
        return result.falseAlarm() == 0
                ? verdict
                : verdict + "; a sound build fails a random check at about " + ROUGH.value(100 * result.falseAlarm())
                        + "% of seeds";
    }

    /**
     * One self-contained page for the result of {@code validation}. The paper's figures and the conjecture's grid are
     * computed here, the grid to the tolerance of {@code staffing}.
     */
    public static String html(Validation validation, ValidationResult result, Staffing staffing) {
        HtmlPage page = HtmlPage.titled("cirstaff validation")
                .result(PlanWords.sentence(verdict(result)), CheckChart.of(result.checks()))
                .paragraph("This is a " + (validation.full() ? "full" : "quick") + " run with seed " + validation.seed()
                        + ". Equation, table and figure numbers are those of Sun and Liu, “Staffing many-server queues"
                        + " with autoregressive inputs” (doi 10.1002/nav.21960).");
        if (!result.failures().isEmpty()) {
            checks(page.heading("Failed checks"), result.failures());
        }
        conjecture(page, validation.survey(staffing));
        if (!result.tableOne().isEmpty()) {
            tableOne(page, result.tableOne(), staffing);
        }
        page.heading("Figures 1 to 6, redrawn");
        validation.figures().forEach(figure -> page.chart(chart(figure)));
        for (Check.Group group : Check.Group.values()) {
            List<Check> checks = result.checks().stream()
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
                checks.stream().map(check -> cells(check, true).subList(1, 8)).toList());
    }

    private static void conjecture(HtmlPage page, ConjectureSurvey survey) {
        page.heading("The conjecture")
                .paragraph("The paper conjectures that its closed form (32) equals the integral of the Fokker-Planck"
                        + " density. That holds when θ = μ or σ = 0. On the default grid, "
                        + ConjectureReport.summary(survey) + ".")
                .chart(ConjectureReport.chart(survey));
    }

    private static void tableOne(HtmlPage page, List<TableOneRow> table, Staffing staffing) {
        List<List<String>> rows = new ArrayList<>();
        for (TableOneRow row : table) {
            boolean cir = row.rule() == Method.HEURISTIC;
            rows.add(List.of(
                    Integer.toString(row.alpha()),
                    Checks.show(row.rates().sigma()),
                    Checks.show(row.target()),
                    cir ? "CIR" : "SRS",
                    Integer.toString(row.servers()),
                    cir
                            ? Long.toString(
                                    staffing.level(row.alpha(), row.rates(), Targets.delay(row.target()), Method.PDE)
                                            .servers())
                            : "",
                    String.format(Locale.ROOT, "%.3f", row.printed()),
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
                chart.dashed(curve.name(), ConjectureReport.array(curve.x()), ConjectureReport.array(curve.y()));
            } else {
                chart.line(curve.name(), ConjectureReport.array(curve.x()), ConjectureReport.array(curve.y()));
            }
        }
        return chart;
    }
}
