package org.cirstaff.report;

import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Fit;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.report.internal.chart.HtmlPage;

/**
 * Fits, plans and back-tests as HTML pages that run no script and request nothing. Each opens with a sentence of
 * result and its main picture. A title is taken as plain text.
 */
public final class Pages {
    private Pages() {}

    /** The profile, the diagnostics and the days. */
    public static String fit(String title, Fit fit) {
        HtmlPage page = HtmlPage.titled(title);
        FitSection.addResult(page, fit);
        FitSection.warnings(fit).forEach(page::warning);
        FitSection.addParameters(page, fit);
        FitSection.addDiagnostics(page, fit);
        return page.html();
    }

    /** A plan with the fit behind it. */
    public static String plan(String title, WeekPlan plan, Fit fit) {
        HtmlPage page = weekly(title, plan, FitSection.warnings(fit));
        FitSection.addFit(page, fit);
        return page.html();
    }

    /** A plan from a stored model, with the warnings that were stored beside it. */
    public static String plan(String title, WeekPlan plan, List<String> warnings) {
        HtmlPage page = weekly(title, plan, warnings);
        FitSection.addModel(page, plan.model());
        return page.html();
    }

    /** A plan for a forecast: its levels by date beside Erlang's, the roster and the calls. */
    public static String plan(String title, DatedPlan plan) {
        HtmlPage page = HtmlPage.titled(title);
        new DatedPlanSection(plan).addTo(page);
        return page.html();
    }

    /** A plan by date, then its forecast as {@link #forecast} shows it. */
    public static String plan(String title, DatedPlan plan, ArrivalCounts history, List<String> notes) {
        HtmlPage page = HtmlPage.titled(title);
        new DatedPlanSection(plan).addTo(page);
        new ForecastSection(plan.queue().forecast(), history).addTo(page, notes);
        return page.html();
    }

    /** A forecast with its 90% band, after the last weeks of the history before it, and the forecaster's notes. */
    public static String forecast(String title, Forecast forecast, ArrivalCounts history, List<String> notes) {
        HtmlPage page = HtmlPage.titled(title);
        ForecastSection section = new ForecastSection(forecast, history);
        section.addResult(page);
        section.addTo(page, notes);
        return page.html();
    }

    /** What a weekly plan delivered, then the plan and its fit. */
    public static String backtest(String title, BacktestResult result, WeekPlan plan, Fit fit) {
        HtmlPage page = tested(title, result, warnings(plan, FitSection.warnings(fit)));
        PlanSection.addLevels(page, plan);
        PlanSection.addPlan(page, plan);
        page.chart(PlanSection.week(plan));
        FitSection.addFit(page, fit);
        return page.html();
    }

    /** What rolling plans delivered, then their forecasts against the counts. */
    public static String backtest(String title, RollingResult result) {
        HtmlPage page = tested(title, result, List.of());
        new AccuracySection(result).addTo(page);
        return page.html();
    }

    private static HtmlPage weekly(String title, WeekPlan plan, List<String> misfits) {
        HtmlPage page = HtmlPage.titled(title);
        PlanSection.addResult(page, plan);
        warnings(plan, misfits).forEach(page::warning);
        PlanSection.addLevels(page, plan);
        PlanSection.addPlan(page, plan);
        return page;
    }

    private static HtmlPage tested(String title, BacktestResult result, List<String> warnings) {
        HtmlPage page = HtmlPage.titled(title);
        BacktestSection section = new BacktestSection(result);
        section.addResult(page);
        warnings.forEach(page::warning);
        section.addTo(page);
        return page;
    }

    private static List<String> warnings(WeekPlan plan, List<String> misfits) {
        return Stream.concat(misfits.stream(), PlanWords.warning(plan).stream()).toList();
    }
}
