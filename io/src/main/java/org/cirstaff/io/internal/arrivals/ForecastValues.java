package org.cirstaff.io.internal.arrivals;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import org.cirstaff.calibration.Forecast;
import org.jspecify.annotations.Nullable;

/** The numbers of one row of a forecast. NaN stands for an empty cell; times are in seconds, and kappa is per hour. */
record ForecastValues(
        long line,
        Amount calls,
        Amount callsSd,
        double handleTime,
        double servers,
        double kappa,
        double open,
        @Nullable WrittenLaw law) {
    /**
     * A number of calls.
     *
     * @param period the seconds that it is counted over, or 0 for the row's own length
     */
    record Amount(double count, double period) {
        double in(double seconds) {
            return period == 0 ? count : count * seconds / period;
        }
    }

    double length(long interval) {
        return Double.isNaN(open) ? interval : open;
    }

    /** Two independent queues as one: means and variances add, the rest is weighted by the calls, and no law is left. */
    ForecastValues plus(ForecastValues other, long interval) {
        double own = calls.in(length(interval));
        double added = other.calls.in(other.length(interval));
        double sd = Math.hypot(sd(interval), other.sd(interval));
        return new ForecastValues(
                line,
                new Amount(own + added, 0),
                new Amount(sd, 0),
                weighted(handleTime, own, other.handleTime, added),
                servers + other.servers,
                weighted(kappa, own, other.kappa, added),
                Math.max(open, other.open),
                null);
    }

    private double sd(long interval) {
        return law == null || Double.isNaN(calls.count())
                ? callsSd.in(length(interval))
                : row(Instant.EPOCH.atZone(ZoneOffset.UTC), Math.max(1, (long) length(interval)))
                        .callsSd()
                        .orElse(Double.NaN);
    }

    private static double weighted(double a, double weightOfA, double b, double weightOfB) {
        return weightOfB == 0 ? a : weightOfA == 0 ? b : (a * weightOfA + b * weightOfB) / (weightOfA + weightOfB);
    }

    /** An open interval without calls that follows this one, and keeps its servers. */
    ForecastValues idle() {
        Amount sd = new Amount(Double.isNaN(callsSd.count()) ? Double.NaN : 0, 0);
        return new ForecastValues(line, new Amount(0, 0), sd, handleTime, servers, kappa, Double.NaN, null);
    }

    /** A row without calls often has no handle time, yet calls from earlier rows may still be in progress. */
    ForecastValues handledAs(double seconds) {
        return calls.count() == 0 && Double.isNaN(handleTime)
                ? new ForecastValues(line, calls, callsSd, seconds, servers, kappa, open, law)
                : this;
    }

    Forecast.Row row(ZonedDateTime start, long seconds) {
        Forecast.Row row = Forecast.Row.of(start, calls.in((double) seconds)).withLength(Duration.ofSeconds(seconds));
        row = Double.isNaN(callsSd.count()) ? row : row.withCallsSd(callsSd.in((double) seconds));
        row = Double.isNaN(handleTime) ? row : row.withHandleTime(Duration.ofNanos(Math.round(handleTime * 1e9)));
        row = Double.isNaN(servers) ? row : row.withServers((long) servers);
        if (law != null) {
            Forecast.Row shaped = row.withLaw(law.shape(), kappa);
            if (!law.isOverruledBy(
                    callsSd.in((double) seconds), shaped.callsSd().orElseThrow())) {
                return shaped;
            }
        }
        return kappa > 0 ? row.withKappa(kappa) : row;
    }
}
