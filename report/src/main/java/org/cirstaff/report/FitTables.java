package org.cirstaff.report;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.cirstaff.calibration.Fit;
import org.cirstaff.io.output.Precision;

/** A fit as sentences and small tables, for a terminal or a page. */
final class FitTables {
    static final Precision READABLE = new Precision(4);
    static final List<String> PARAMETER_HEADER = List.of("parameter", "estimate", "standard error", "meaning");
    static final List<String> DISPERSION_HEADER = List.of("interval", "variance/mean", "model", "Poisson");
    static final List<String> CORRELATION_HEADER = List.of("lag", "correlation", "model", "Poisson");

    private FitTables() {}

    /** Whether the model fits, in a sentence. */
    static String agreement(Fit fit) {
        return fit.misfits().isEmpty()
                ? "The model fits the data's level, dispersion and correlation."
                : fit.misfits().stream()
                        .map(misfit -> misfit.aspect().name().toLowerCase(Locale.ROOT) + " (a plan errs "
                                + (misfit.planTooLow() ? "low)" : "high)"))
                        .collect(Collectors.joining(" and ", "The model misses the data's ", "."));
    }

    /** The verdict and the kind of profile, in a sentence each. */
    static String summary(Fit fit) {
        String verdict = switch (fit.verdict()) {
            case POISSON, CLOSE_TO_POISSON ->
                "The arrivals are close to Poisson, and Erlang is enough where handle times are short against the interval";
            case OVERDISPERSED -> "The arrivals vary more than Poisson ones, so Erlang will understaff";
        };
        double p = fit.poissonPValue();
        return verdict + " (test against Poisson: p " + (p < 1e-6 ? "< 0.000001" : "= " + new Precision(2).value(p))
                + "). Profile: " + fit.profile().name().toLowerCase(Locale.ROOT) + ", from "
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
