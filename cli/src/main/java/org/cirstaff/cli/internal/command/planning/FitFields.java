package org.cirstaff.cli.internal.command.planning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cirstaff.calibration.Fit;
import org.cirstaff.cli.internal.input.Input;
import org.cirstaff.io.output.OutputColumn;
import org.cirstaff.io.output.Precision;

/** A fit as one row for scripts. */
final class FitFields {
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
}
