package org.cirstaff.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.planning.internal.CountVariance;
import org.cirstaff.staffing.DemandInterval;
import org.jspecify.annotations.Nullable;

/** A forecast's rows as intervals of demand, in hours from the first, with a note of all that was assumed or overruled. */
final class ForecastIntervals {
    /** Per hour: a surge that lasts most of a working day, as fitted to a bank's calls. */
    private static final double USUAL_KAPPA = 0.1;

    /** Figures this close, relatively, are one figure that went through a file or a spreadsheet. */
    private static final double ROUNDING = 1e-7;

    private final RateUncertainty uncertainty;
    private final List<DemandInterval> intervals = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private int belowPoisson;
    private int withoutSd;

    /** The service rate {@code mu} replaces the rows' handle times, unless it is null. */
    ForecastIntervals(Forecast forecast, RateUncertainty uncertainty, @Nullable Double mu) {
        this.uncertainty = uncertainty;
        List<Forecast.Row> rows = forecast.rows();
        double rate = mu != null ? mu : firstServiceRate(rows);
        for (Forecast.Row row : rows) {
            rate = serviceRate(row, mu, rate);
            double start = hours(Duration.between(rows.get(0).start(), row.start()));
            intervals.add(interval(row, start, hours(row.length()), rate));
        }
        if (!uncertainty.hasSize()
                && rows.stream().allMatch(row -> row.callsSd().isEmpty())) {
            if (uncertainty.kappa() != null) {
                throw new IllegalArgumentException("kappa alone does not say how uncertain the rate is;"
                        + " it needs sigma, a forecast error or a calls_sd column");
            }
            notes.add("no calls_sd, sigma, model or forecast error is given, so arrivals are taken as Poisson;"
                    + " if the forecast can be off, queues are longer than shown");
        } else if (withoutSd > 0) {
            notes.add("calls_sd is empty in " + rows(withoutSd) + ", where arrivals are taken as Poisson");
        }
        if (belowPoisson > 0) {
            notes.add("in " + rows(belowPoisson) + " calls_sd is below the square root of calls, which chance alone"
                    + " gives, so arrivals are taken as Poisson there");
        }
    }

    List<DemandInterval> intervals() {
        return intervals;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    private static double firstServiceRate(List<Forecast.Row> rows) {
        return rows.stream()
                .flatMap(row -> row.handleTime().stream())
                .map(time -> 1 / hours(time))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no handle time is given, and the forecast has none"));
    }

    /** A row without calls needs no handle time: the calls still in progress keep the one before. */
    private double serviceRate(Forecast.Row row, @Nullable Double given, double before) {
        Optional<Double> own = row.handleTime().map(time -> 1 / hours(time));
        if (given != null) {
            if (own.isPresent() && differ(own.get(), given)) {
                notes.add("the handle time that was given is used in place of the forecast's aht column");
            }
            return given;
        } else if (own.isEmpty() && row.calls() > 0) {
            throw new IllegalArgumentException(
                    "the forecast has calls but no aht at " + row.start().toLocalDateTime());
        }
        return own.orElse(before);
    }

    private DemandInterval interval(Forecast.Row row, double start, double length, double mu) {
        double calls = row.calls();
        double alpha = calls / length;
        double kappa = 0;
        double spread = 0;
        if (calls > 0 && uncertainty.hasSize()) {
            if (uncertainty.isPositive()) {
                kappa = kappa(row);
                spread = uncertainty.spread(alpha, kappa);
            }
            double implied = CountVariance.callsSd(calls, spread, kappa, length);
            if (differ(row.callsSd().orElse(implied), implied)) {
                notes.add(uncertainty.source() + " is used in place of the forecast's calls_sd column");
            }
        } else if (calls > 0 && row.law().isPresent()) {
            return DemandInterval.of(start, length, alpha, row.law().get(), kappa(row), mu);
        } else if (calls > 0 && row.callsSd().isEmpty()) {
            withoutSd++;
        } else if (calls > 0) {
            double variance = Math.pow(row.callsSd().orElseThrow(), 2);
            if (differ(variance, calls) && variance < calls) {
                belowPoisson++;
            } else if (differ(variance, calls)) {
                kappa = kappa(row);
                spread = CountVariance.spread(variance - calls, kappa, length);
            }
        }
        return new DemandInterval(start, length, alpha, spread, kappa, mu);
    }

    private double kappa(Forecast.Row row) {
        Double given = uncertainty.kappa();
        if (given == null && row.kappa().isEmpty()) {
            notes.add("where no kappa is given it is taken as " + USUAL_KAPPA
                    + " an hour, so that a surge lasts most of a day");
        } else if (given != null && differ(row.kappa().orElse(given), given)) {
            notes.add("the kappa that was given is used in place of the forecast's kappa column");
        }
        double kappa = given != null ? given : row.kappa().orElse(USUAL_KAPPA);
        if (kappa == 0) {
            throw new IllegalArgumentException("kappa must be above zero where the rate is uncertain, as it is at "
                    + row.start().toLocalDateTime());
        }
        return kappa;
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > ROUNDING * Math.max(one, other);
    }

    private static String rows(int count) {
        return count + (count == 1 ? " row" : " rows");
    }

    private static double hours(Duration time) {
        return (time.toSeconds() + time.toNanosPart() / 1e9) / 3600;
    }
}
