package org.cirstaff.cli.internal.command.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;

/** A fit as one row for scripts, and as small tables for people. */
final class FitFields {
    static final Precision READABLE = new Precision(4);
    static final List<String> PARAMETER_HEADER = List.of("parameter", "estimate", "standard error", "meaning");
    static final List<String> DISPERSION_HEADER = List.of("interval", "variance/mean", "model", "Poisson");
    static final List<String> CORRELATION_HEADER = List.of("lag", "correlation", "model", "Poisson");

    static final OutputColumn MODEL_FITS = OutputColumn.text("model_fits");

    final List<OutputColumn> columns = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();

    FitFields(Fit fit) {
        add("alpha", fit.alpha());
        add("kappa", fit.kappa());
        add("sigma", fit.sigma());
        add("time_unit", "hour");
        add("profile", Input.word(fit.profile()));
        add("verdict", Input.word(fit.verdict()));
        add("kappa_identified", Double.isFinite(fit.kappa().standardError()) ? "yes" : "no");
        add("poisson_p_value", fit.poissonPValue());
        add("dispersion", first(fit.dispersion(), Fit.Comparison::data));
        add("model_dispersion", first(fit.dispersion(), Fit.Comparison::model));
        add("autocorrelation", first(fit.autocorrelation(), Fit.Comparison::data));
        add("model_autocorrelation", first(fit.autocorrelation(), Fit.Comparison::model));
        List<Double> trace = fit.logLikelihoods();
        add("iterations", Math.max(0, trace.size() - 1));
        add("log_likelihood", trace.isEmpty() ? Double.NaN : trace.get(trace.size() - 1));
        add("days", fit.days().size());
        add("unusual_days", (double)
                fit.days().stream().filter(day -> !day.remark().isEmpty()).count());
        add("status", "ok");
        add(MODEL_FITS.name(), fits(fit));
        add("days_left_out", fit.leftOut().size());
        add("left_out", fit.leftOut().stream().map(LocalDate::toString).collect(Collectors.joining(" ")));
    }

    String[] row() {
        return cells.toArray(String[]::new);
    }

    private void add(String name, Fit.Parameter parameter) {
        add(name, parameter.value());
        add(name + "_se", parameter.standardError());
    }

    private void add(String name, double value) {
        columns.add(OutputColumn.number(name));
        cells.add(Double.isFinite(value) ? Precision.FULL.value(value) : "");
    }

    private void add(String name, String text) {
        columns.add(OutputColumn.text(name));
        cells.add(text);
    }

    private static double first(List<Fit.Comparison> rows, ToDoubleFunction<Fit.Comparison> part) {
        return rows.isEmpty() ? Double.NaN : part.applyAsDouble(rows.get(0));
    }

    static String fits(Fit fit) {
        return fit.misfits().isEmpty() ? "yes" : "no";
    }

    /** Whether the model fits, in a sentence. */
    static String agreement(Fit fit) {
        return fit.misfits().isEmpty()
                ? "The model fits the data's level, dispersion and correlation."
                : fit.misfits().stream()
                        .map(misfit -> Input.word(misfit.aspect()) + " (a plan errs "
                                + (misfit.planTooLow() ? "low)" : "high)"))
                        .collect(Collectors.joining(" and ", "The model misses the data's ", "."));
    }

    /** The verdict and the kind of profile, in a sentence each. */
    static String summary(Fit fit) {
        String verdict = switch (fit.verdict()) {
            case POISSON, CLOSE_TO_POISSON -> "The arrivals are close to Poisson, and Erlang is enough";
            case OVERDISPERSED -> "The arrivals vary more than Poisson ones, so Erlang will understaff";
        };
        double p = fit.poissonPValue();
        return verdict + " (test against Poisson: p " + (p < 1e-6 ? "< 0.000001" : "= " + new Precision(2).value(p))
                + "). Profile: " + Input.word(fit.profile()) + ", from "
                + fit.days().stream()
                        .filter(day -> !fit.leftOut().contains(day.date()))
                        .count() + " days.";
    }

    static List<List<String>> parameters(Fit fit) {
        double kappa = fit.kappa().value();
        return List.of(
                parameter("alpha", fit.alpha(), "mean arrivals per open hour"),
                parameter(
                        "kappa",
                        fit.kappa(),
                        kappa > 0
                                ? "per hour; a surge fades in about " + new Precision(2).value(1 / kappa) + " h"
                                : "per hour"),
                parameter("sigma", fit.sigma(), "volatility, with time in hours"));
    }

    private static List<String> parameter(String name, Fit.Parameter parameter, String meaning) {
        double error = parameter.standardError();
        return List.of(
                name,
                READABLE.value(parameter.value()),
                Double.isFinite(error) ? new Precision(2).value(error) : "not identified",
                meaning);
    }

    static List<List<String>> comparisons(List<Fit.Comparison> rows, String poisson) {
        return rows.stream()
                .map(row -> List.of(
                        span(row.span()),
                        String.format(Locale.ROOT, "%.2f", row.data()),
                        String.format(Locale.ROOT, "%.2f", row.model()),
                        poisson))
                .toList();
    }

    private static String span(Duration span) {
        long seconds = span.toSeconds();
        return seconds % 3600 == 0 ? seconds / 3600 + " h" : seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    }
}
