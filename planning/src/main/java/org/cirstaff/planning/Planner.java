package org.cirstaff.planning;

import java.time.Duration;
import java.util.Optional;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;

/**
 * What a plan is asked for: the work, the targets and the length of its rows. Times and rates are in hours. Immutable;
 * each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Planner planner = Planner.of(Duration.ofMinutes(4), Targets.serviceLevel(0.8, 20 / 3600.0));
 * WeekPlan plan = WeekPlan.of(planner, Calibration.fit(counts));
 * }</pre>
 */
public final class Planner {
    private static final long DAY = 86_400;
    private static final long HALF_HOUR = 1800;

    private Rates rates;
    private final Targets targets;
    private double shrinkage;
    private @Nullable Double threshold;
    private @Nullable Duration interval;
    private Staffing staffing = Staffing.create();
    private int threads = Runtime.getRuntime().availableProcessors();

    private Planner(Rates rates, Targets targets) {
        this.rates = rates;
        this.targets = targets;
        threshold = targets.asList().stream()
                .filter(target -> target.kind() == Targets.Kind.TAIL || target.kind() == Targets.Kind.SERVICE_LEVEL)
                .map(Targets.Target::within)
                .findFirst()
                .orElse(null);
    }

    private Planner copy() {
        Planner copy = new Planner(rates, targets);
        copy.shrinkage = shrinkage;
        copy.threshold = threshold;
        copy.interval = interval;
        copy.staffing = staffing;
        copy.threads = threads;
        return copy;
    }

    /** For this mean handle time, with callers who never give up and no shrinkage. */
    public static Planner of(Duration handleTime, Targets targets) {
        return ofRates(perHour("the handle time", handleTime), 0, targets);
    }

    /** For the service rate μ and the abandonment rate θ, per hour. */
    public static Planner ofRates(double mu, double theta, Targets targets) {
        return new Planner(Rates.poisson(mu).withTheta(theta), targets);
    }

    /** With this mean time before a caller gives up. */
    public Planner withPatience(Duration patience) {
        Planner copy = copy();
        copy.rates = rates.withTheta(perHour("the patience", patience));
        return copy;
    }

    /** With this share of paid time lost to breaks, leave and training. */
    public Planner withShrinkage(double share) {
        Planner copy = copy();
        copy.shrinkage = Checks.require(share >= 0 && share < 1, "shrinkage", "from 0 to below 1", share);
        return copy;
    }

    /** With the tail probability and the service level measured at this many hours, whatever the targets' threshold. */
    public Planner withWait(double hours) {
        Planner copy = copy();
        copy.threshold = Checks.nonNegative("wait", hours);
        return copy;
    }

    /** With rows of this length, which must divide a day. The default is half an hour, or the data's if that is longer. */
    public Planner withInterval(Duration length) {
        if (length.toSeconds() < 1 || length.toNanosPart() != 0 || DAY % length.toSeconds() != 0) {
            throw new IllegalArgumentException(
                    "the interval must be a whole number of seconds that divides a day, not " + length);
        }
        Planner copy = copy();
        copy.interval = length;
        return copy;
    }

    /** With this absolute error allowed in probabilities, from 1e-9 to 0.01. */
    public Planner withTolerance(double tolerance) {
        Planner copy = copy();
        copy.staffing = staffing.withTolerance(tolerance);
        return copy;
    }

    /** On this many threads, which never changes a result. The default is all cores. */
    public Planner withThreads(int count) {
        Planner copy = copy();
        copy.threads = (int) Checks.positive("threads", count);
        return copy;
    }

    /** The service rate of one server. */
    public double mu() {
        return rates.mu();
    }

    /** The abandonment rate; 0 for never. */
    public double theta() {
        return rates.theta();
    }

    /** What every interval must achieve. */
    public Targets targets() {
        return targets;
    }

    /** The share of paid time that is lost. */
    public double shrinkage() {
        return shrinkage;
    }

    /** The wait at which the tail probability and the service level are measured. Without one they mean nothing. */
    public Optional<Double> threshold() {
        return Optional.ofNullable(threshold);
    }

    double within() {
        return threshold().orElse(0.0);
    }

    Staffing staffing() {
        return staffing;
    }

    int threads() {
        return threads;
    }

    /** The one asked for, or else the shortest that divides a day and is no shorter than half an hour or the data's. */
    Duration interval(Duration resolution) {
        long seconds = Math.min(DAY, Math.max(HALF_HOUR, resolution.toSeconds()));
        while (DAY % seconds != 0) {
            seconds++;
        }
        return interval == null ? Duration.ofSeconds(seconds) : interval;
    }

    private static double perHour(String name, Duration mean) {
        return 3600 / Checks.positive(name, mean.toSeconds() + mean.toNanosPart() / 1e9);
    }
}
