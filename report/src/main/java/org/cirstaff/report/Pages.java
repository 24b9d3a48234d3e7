package org.cirstaff.report;

import java.util.List;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Fit;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.planning.BacktestResult;
import org.cirstaff.planning.DatedPlan;
import org.cirstaff.planning.RollingResult;
import org.cirstaff.planning.WeekPlan;
import org.cirstaff.report.internal.chart.HtmlPage;

/** Fits, plans and back-tests as HTML pages that run no script and request nothing. A title is taken as plain text. */
public final class Pages {
    private Pages() {}

    /** The profile, the diagnostics and the days. */
    public static String fit(String title, Fit fit) {
        HtmlPage page = open(title, FitSection.warnings(fit));
        FitSection.addFit(page, fit);
        return page.html();
    }

    /** A plan with the fit behind it. */
    public static String plan(String title, WeekPlan plan, Fit fit) {
        HtmlPage page = open(title, FitSection.warnings(fit));
        PlanSection.addPlan(page, plan);
        FitSection.addFit(page, fit);
        PlanSection.addLevels(page, plan);
        return page.html();
    }

    /** A plan from a stored model, with the warnings that were stored beside it. */
    public static String plan(String title, WeekPlan plan, List<String> warnings) {
        HtmlPage page = open(title, warnings);
        PlanSection.addPlan(page, plan);
        FitSection.addModel(page, plan.model());
        PlanSection.addLevels(page, plan);
        return page.html();
    }

    /** A plan for a forecast: its levels by date beside Erlang's, and the calls. */
    public static String plan(String title, DatedPlan plan) {
        HtmlPage page = HtmlPage.titled(title);
        DatedPlanSection.addTo(page, plan);
        return page.html();
    }

    /** A plan by date, then its forecast as {@link #forecast} shows it. */
    public static String plan(String title, DatedPlan plan, ArrivalCounts history, List<String> notes) {
        HtmlPage page = HtmlPage.titled(title);
        DatedPlanSection.addTo(page, plan);
        new ForecastSection(plan.queue().forecast(), history).addTo(page, notes);
        return page.html();
    }

    /** A forecast with its 90% band, after the last weeks of the history before it, and the forecaster's notes. */
    public static String forecast(String title, Forecast forecast, ArrivalCounts history, List<String> notes) {
        HtmlPage page = HtmlPage.titled(title);
        new ForecastSection(forecast, history).addTo(page, notes);
        return page.html();
    }

    /** What a weekly plan delivered, then the plan and its fit. */
    public static String backtest(String title, BacktestResult result, WeekPlan plan, Fit fit) {
        HtmlPage page = open(title, FitSection.warnings(fit));
        new BacktestSection(result).addTo(page);
        PlanSection.addPlan(page, plan);
        FitSection.addFit(page, fit);
        return page.html();
    }

    /** What rolling plans delivered, then their forecasts against the counts. */
    public static String backtest(String title, RollingResult result) {
        HtmlPage page = HtmlPage.titled(title);
        new BacktestSection(result).addTo(page);
        new AccuracySection(result).addTo(page);
        return page.html();
    }

    private static HtmlPage open(String title, List<String> warnings) {
        HtmlPage page = HtmlPage.titled(title);
        FitSection.addWarnings(page, warnings);
        return page;
    }
}
