package org.cirstaff.report;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.cirstaff.calibration.Fit;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.io.Durations;
import org.cirstaff.io.output.Precision;
import org.cirstaff.planning.Planner;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.Targets.Kind;

/** The sentence of result that opens a page. */
final class Headlines {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("HH:mm 'on' EEE d MMM", Locale.ENGLISH);

    private Headlines() {}

    static String of(Fit fit) {
        return "Arrivals average " + FitTables.READABLE.value(fit.alpha().value()) + " an open hour and "
                + switch (fit.verdict()) {
                    case POISSON, CLOSE_TO_POISSON -> "are close to Poisson";
                    case OVERDISPERSED -> "vary more than Poisson ones, so Erlang will understaff";
                }
                + (fit.misfits().isEmpty() ? "; the model fits them." : "; the model does not fit them well.");
    }

    static String of(Forecast forecast) {
        List<Forecast.Row> rows = forecast.rows();
        double calls = rows.stream().mapToDouble(Forecast.Row::calls).sum();
        String total = "Expect about " + PlanWords.whole(calls) + " calls "
                + dates(
                        rows.get(0).start().toLocalDate(),
                        rows.get(rows.size() - 1).start().toLocalDate());
        if (calls == 0) {
            return total + ".";
        }
        Forecast.Row peak = rows.stream()
                .max(Comparator.comparingDouble(row -> hourly(row, row.calls())))
                .orElseThrow();
        return total + ", with a peak of " + rate(peak, peak.calls()) + " an hour at " + MOMENT.format(peak.start())
                + (peak.law().isPresent()
                        ? " (" + rate(peak, (double) peak.quantile(0.05)) + " to "
                                + rate(peak, (double) peak.quantile(0.95)) + ", nine times in ten)."
                        : ".");
    }

    /** In the unit of the picture below the sentence. */
    private static String rate(Forecast.Row row, double calls) {
        double rate = hourly(row, calls);
        return rate < 10 ? new Precision(2).value(rate) : PlanWords.whole(rate);
    }

    private static double hourly(Forecast.Row row, double calls) {
        return calls * Durations.SECONDS_PER_HOUR / row.length().toSeconds();
    }

    static String ofPlan(Planner planner, double rosteredHours, String period, long peak, Performance promised) {
        return peak == 0
                ? "No calls are expected " + period + ", so nobody is rostered."
                : "Roster " + PlanWords.whole(rosteredHours) + " hours " + period + ", with "
                        + PlanWords.whole((double) peak) + (peak == 1 ? " person" : " people")
                        + " at the peak, and expect " + measures(planner, promised::of) + ".";
    }

    static String dates(LocalDate first, LocalDate last) {
        return first.equals(last)
                ? "on " + DATE.format(first)
                : "from " + DATE.format(first) + " to " + DATE.format(last);
    }

    /** Each targeted measure, such as "81.20% answered within 20 s". */
    static String measures(Planner planner, ToDoubleFunction<Kind> value) {
        double within = planner.threshold().orElse(0.0);
        return planner.targets().asList().stream()
                .map(Targets.Target::kind)
                .distinct()
                .map(kind -> {
                    String number = PlanWords.HOURS.measure(kind, value.applyAsDouble(kind));
                    String name = PlanWords.HOURS.heading(kind, within);
                    return switch (kind) {
                        case SERVICE_LEVEL -> number + " answered " + name;
                        case TAIL -> number + " waiting " + name;
                        case MEAN_WAIT -> "a mean wait of " + number;
                        case ABANDONMENT -> number + " abandoning";
                        case DELAY, OCCUPANCY, BLOCKED -> number + " " + name;
                    };
                })
                .collect(Collectors.joining(" and "));
    }
}
