package org.cirstaff.calibration;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.forecast.CountLaw;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.RateLaw;
import org.jspecify.annotations.Nullable;

/** The calls expected in dated intervals. Time that no row covers is closed. Immutable. */
public final class Forecast {
    private final Duration interval;
    private final List<Row> rows;

    private Forecast(Duration interval, List<Row> rows) {
        this.interval = interval;
        this.rows = rows;
    }

    /**
     * Copies and checks the rows.
     *
     * @param interval the length of every row that has none of its own
     * @param rows at least one, in order of time and not overlapping
     */
    public static Forecast of(Duration interval, List<Row> rows) {
        positive("the interval", interval);
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("a forecast needs at least one row");
        }
        List<Row> sized = rows.stream()
                .map(row -> row.length == null ? row.withLength(interval) : row)
                .toList();
        for (int i = 1; i < sized.size(); i++) {
            Row before = sized.get(i - 1);
            if (sized.get(i).start.isBefore(before.start.plus(before.length()))) {
                throw new IllegalArgumentException("the row at " + sized.get(i).start
                        + " starts before the end of the one before it, at " + before.start);
            }
        }
        return new Forecast(interval, sized);
    }

    /** The usual length of a row. */
    public Duration interval() {
        return interval;
    }

    /** The rows in order of time, each with its length. */
    public List<Row> rows() {
        return rows;
    }

    private static Duration positive(String name, Duration value) {
        if (value.isNegative() || value.isZero()) {
            throw new IllegalArgumentException(name + " must be positive, not " + value);
        }
        return value;
    }

    /** One interval of a forecast. Immutable. */
    public static final class Row {
        private final ZonedDateTime start;
        private final double calls;
        private final @Nullable Duration length;
        private final @Nullable Double callsSd;
        private final @Nullable Double kappa;
        private final @Nullable Duration handleTime;
        private final @Nullable Long servers;
        private final @Nullable RateLaw law;

        private Row(
                ZonedDateTime start,
                double calls,
                @Nullable Duration length,
                @Nullable Double callsSd,
                @Nullable Double kappa,
                @Nullable Duration handleTime,
                @Nullable Long servers,
                @Nullable RateLaw law) {
            this.start = start;
            this.calls = calls;
            this.length = length;
            this.callsSd = callsSd;
            this.kappa = kappa;
            this.handleTime = handleTime;
            this.servers = servers;
            this.law = law;
        }

        /** A row that expects so many calls, which need not be a whole number. */
        public static Row of(ZonedDateTime start, double calls) {
            return new Row(
                    Objects.requireNonNull(start),
                    Checks.nonNegative("calls", calls),
                    null,
                    null,
                    null,
                    null,
                    null,
                    null);
        }

        /** With a length of its own, as for an interval that is only partly open. Its calls all fall in that time. */
        public Row withLength(Duration length) {
            return new Row(start, calls, positive("a row's length", length), callsSd, kappa, handleTime, servers, law);
        }

        /** With the standard deviation of the count, Poisson noise included, in place of any {@link #law}. */
        public Row withCallsSd(double callsSd) {
            return new Row(
                    start, calls, length, Checks.nonNegative("calls_sd", callsSd), kappa, handleTime, servers, null);
        }

        /** With the speed, per hour, at which the rate returns to its mean. */
        public Row withKappa(double kappa) {
            return new Row(start, calls, length, callsSd, Checks.positive("kappa", kappa), handleTime, servers, law);
        }

        /** With the mean handle time. */
        public Row withHandleTime(Duration handleTime) {
            return new Row(start, calls, length, callsSd, kappa, positive("the handle time", handleTime), servers, law);
        }

        /** With the number of servers at work; may be 0. */
        public Row withServers(long servers) {
            if (servers < 0) {
                throw new IllegalArgumentException("servers must not be negative, but is " + servers);
            }
            return new Row(start, calls, length, callsSd, kappa, handleTime, servers, law);
        }

        /** With the shape of the rate, and its κ. The standard deviation of the count follows from them. */
        public Row withLaw(RateLaw shape, double speed) {
            double excess = Math.pow(calls * shape.relativeSpread(), 2) * averaging(speed);
            return new Row(
                    start,
                    calls,
                    length,
                    Math.sqrt(calls + excess),
                    Checks.positive("kappa", speed),
                    handleTime,
                    servers,
                    shape);
        }

        private double averaging(double speed) {
            return new CirParameters(speed, 0).averaging(length().toSeconds() / 3600.0);
        }

        /** The shape of the rate, which a forecast from history has learnt from its own past errors. */
        public Optional<RateLaw> law() {
            return Optional.ofNullable(law);
        }

        /**
         * The chance of at most this many calls.
         *
         * @throws IllegalStateException if the row has no {@link #law}
         */
        public double chanceOfAtMost(long count) {
            return countLaw().atMost(count);
        }

        /**
         * The least count that is not exceeded with this chance.
         *
         * @throws IllegalStateException if the row has no {@link #law}
         */
        public long quantile(double chance) {
            return countLaw().quantile(Checks.share("the chance", chance));
        }

        private CountLaw countLaw() {
            if (law == null || kappa == null) {
                throw new IllegalStateException("this row has no law of its rate");
            }
            return new CountLaw(calls, law, averaging(kappa));
        }

        /** When it starts. */
        public ZonedDateTime start() {
            return start;
        }

        /** The expected number of calls. */
        public double calls() {
            return calls;
        }

        /**
         * How long it lasts. Every row of {@link Forecast#rows()} has a length: its own, or else the interval.
         *
         * @throws IllegalStateException if it was given none and does not come from a forecast
         */
        public Duration length() {
            if (length == null) {
                throw new IllegalStateException("this row has no length until it is part of a forecast");
            }
            return length;
        }

        /** The standard deviation of the count, Poisson noise included. */
        public OptionalDouble callsSd() {
            return callsSd == null ? OptionalDouble.empty() : OptionalDouble.of(callsSd);
        }

        /** The speed, per hour, at which the rate returns to its mean. */
        public OptionalDouble kappa() {
            return kappa == null ? OptionalDouble.empty() : OptionalDouble.of(kappa);
        }

        /** The mean handle time. */
        public Optional<Duration> handleTime() {
            return Optional.ofNullable(handleTime);
        }

        /** The number of servers at work. */
        public OptionalLong servers() {
            return servers == null ? OptionalLong.empty() : OptionalLong.of(servers);
        }
    }
}
