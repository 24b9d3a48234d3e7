package org.cirstaff.planning;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.cirstaff.planning.internal.day.DayGoal;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.FractionalServers;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.QueueRules;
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
    /** The default tolerance of the queue over time. Steady work has 1e-6. */
    public static final double TOLERANCE_OVER_TIME = 1e-4;

    private static final double STEADY_TOLERANCE = 1e-6;
    private static final long DAY = 86_400;
    private static final long HALF_HOUR = 1800;

    private final @Nullable Double mu;
    private double theta;
    private QueueRules rules = QueueRules.NONE;
    private final Targets targets;
    private double shrinkage;
    private @Nullable Double concurrency;
    private @Nullable Double threshold;
    private @Nullable Duration interval;
    private @Nullable Double tolerance;
    private CarryOver carryOver = CarryOver.AUTO;
    private TargetPeriod targetOver = TargetPeriod.INTERVAL;
    private @Nullable Double intervalFloor;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Planner(@Nullable Double mu, Targets targets) {
        this.mu = mu;
        this.targets = targets;
        threshold = targets.asList().stream()
                .filter(target -> target.kind() == Targets.Kind.TAIL || target.kind() == Targets.Kind.SERVICE_LEVEL)
                .map(Targets.Target::within)
                .findFirst()
                .orElse(null);
    }

    private Planner copy() {
        Planner copy = new Planner(mu, targets);
        copy.theta = theta;
        copy.rules = rules;
        copy.shrinkage = shrinkage;
        copy.concurrency = concurrency;
        copy.threshold = threshold;
        copy.interval = interval;
        copy.tolerance = tolerance;
        copy.carryOver = carryOver;
        copy.targetOver = targetOver;
        copy.intervalFloor = intervalFloor;
        copy.threads = threads;
        return copy;
    }

    /** For this mean handle time, with callers who never give up and no shrinkage. */
    public static Planner of(Duration handleTime, Targets targets) {
        return ofRates(perHour("the handle time", handleTime), 0, targets);
    }

    /** For the service rate μ and the abandonment rate θ, per hour. */
    public static Planner ofRates(double mu, double theta, Targets targets) {
        return new Planner(Checks.positive("mu", mu), targets).withTheta(theta);
    }

    /** For a {@link DatedPlan} whose forecast has the handle times. */
    public static Planner of(Targets targets) {
        return new Planner(null, targets);
    }

    /** With this mean time before a caller gives up. */
    public Planner withPatience(Duration patience) {
        return withTheta(perHour("the patience", patience));
    }

    /** With this abandonment rate per hour; 0 for never. */
    public Planner withTheta(double perHour) {
        Planner copy = copy();
        copy.theta = Checks.nonNegative("theta", perHour);
        return copy;
    }

    /** With this choice for a {@link WeekPlan}; the default is {@code AUTO}. A {@link DatedPlan} always carries over. */
    public Planner withCarryOver(CarryOver choice) {
        Planner copy = copy();
        copy.carryOver = choice;
        return copy;
    }

    /** With a limit to the queue, or short abandons left out of the service level. */
    public Planner withRules(QueueRules given) {
        Planner copy = copy();
        copy.rules = given;
        return copy;
    }

    /** The rules of the queue. */
    public QueueRules rules() {
        return rules;
    }

    /** With this share of paid time lost to breaks, leave and training. */
    public Planner withShrinkage(double share) {
        Planner copy = copy();
        copy.shrinkage = Checks.require(share >= 0 && share < 1, "shrinkage", "from 0 to below 1", share);
        return copy;
    }

    /**
     * With each agent holding this many chats at once. Servers then count chats, and the handle time must be that of a
     * chat at this concurrency: it is not taken to shorten when an agent holds fewer.
     */
    public Planner withConcurrency(double chats) {
        Planner copy = copy();
        copy.concurrency = Checks.require(chats >= 1 && Double.isFinite(chats), "concurrency", "at least 1", chats);
        return copy;
    }

    /** With the targets to hold in every interval, which is the default, or over each day at the fewest hours found. */
    public Planner withTargetOver(TargetPeriod period) {
        Planner copy = copy();
        copy.targetOver = period;
        return copy;
    }

    /**
     * With this bound on the {@link #mainTarget}'s measure in every interval, for targets over the day: the least service
     * level, or the most of any other measure. It may not be stricter than the target.
     */
    public Planner withIntervalFloor(double bound) {
        Targets.Target main = mainTarget();
        String target = "the target's " + Checks.show(main.bound());
        String name = "the interval floor";
        Planner copy = copy();
        copy.intervalFloor = switch (main.kind()) {
            case SERVICE_LEVEL ->
                Checks.require(bound >= 0 && bound <= main.bound(), name, "from 0 to " + target, bound);
            case MEAN_WAIT -> Checks.require(bound >= main.bound(), name + " in hours", "at least " + target, bound);
            default -> Checks.require(bound >= main.bound() && bound <= 1, name, "from " + target + " to 1", bound);
        };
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

    /** With this absolute error allowed in probabilities, from 1e-9 to 0.01. The default is 1e-6, or 1e-4 over time. */
    public Planner withTolerance(double tolerance) {
        Planner copy = copy();
        copy.tolerance =
                Checks.require(tolerance >= 1e-9 && tolerance <= 0.01, "tolerance", "from 1e-9 to 0.01", tolerance);
        return copy;
    }

    /** On this many threads, which never changes a result. The default is all cores. */
    public Planner withThreads(int count) {
        Planner copy = copy();
        copy.threads = (int) Checks.positive("threads", count);
        return copy;
    }

    /** False if the handle times are left to a forecast. */
    public boolean hasHandleTime() {
        return mu != null;
    }

    /**
     * The service rate of one server.
     *
     * @throws IllegalStateException if the handle times are left to a forecast
     */
    public double mu() {
        if (mu == null) {
            throw new IllegalStateException("this planner has no handle time, so it can only plan a forecast");
        }
        return mu;
    }

    /** The abandonment rate; 0 for never. */
    public double theta() {
        return theta;
    }

    /** Where the targets must hold. */
    public TargetPeriod targetOver() {
        return targetOver;
    }

    /** The bound on the {@link #mainTarget}'s measure in every interval, if there is one. */
    public Optional<Double> intervalFloor() {
        return Optional.ofNullable(intervalFloor);
    }

    /** The service level, or else the first target. */
    public Targets.Target mainTarget() {
        return DayGoal.mainTarget(targets);
    }

    /** What every interval, or every day, must achieve. */
    public Targets targets() {
        return targets;
    }

    /** The share of paid time that is lost. */
    public double shrinkage() {
        return shrinkage;
    }

    /** The chats that an agent holds at once, if that was given. */
    public Optional<Double> concurrency() {
        return Optional.ofNullable(concurrency);
    }

    /** The agents at work who make up this many servers. */
    public long agents(long servers) {
        return Staffing.rostered(servers, 0, concurrency().orElse(1.0));
    }

    /** The paid hours behind this many hours of servers, unrounded. */
    public double rosteredHours(double staffedHours) {
        return staffedHours / concurrency().orElse(1.0) / (1 - shrinkage);
    }

    void requireRoundedLevels() {
        if (targetOver() == TargetPeriod.DAY) {
            throw new IllegalStateException("a plan for targets over the day has no fractional levels");
        }
    }

    /** The levels of a plan over time before they are rounded up. */
    List<Double> fractional(QueueOverTime queue, List<Long> servers) {
        requireRoundedLevels();
        long[] whole = servers.stream().mapToLong(Long::longValue).toArray();
        return Arrays.stream(FractionalServers.of(queue, targets, whole))
                .boxed()
                .toList();
    }

    long rostered(long servers) {
        return Staffing.rostered(servers, shrinkage, concurrency().orElse(1.0));
    }

    /** The wait at which the tail probability and the service level are measured. Without one they mean nothing. */
    public Optional<Double> threshold() {
        return Optional.ofNullable(threshold);
    }

    double within() {
        return threshold().orElse(0.0);
    }

    Staffing staffing() {
        return Staffing.create().withRules(rules()).withTolerance(tolerance(false));
    }

    double tolerance(boolean overTime) {
        return tolerance != null ? tolerance : overTime ? TOLERANCE_OVER_TIME : STEADY_TOLERANCE;
    }

    Planner withDefaultTolerance(double otherwise) {
        return tolerance == null ? withTolerance(otherwise) : this;
    }

    CarryOver carryOver() {
        return carryOver;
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

    static double perHour(String name, Duration mean) {
        return 3600 / Checks.positive(name, mean.toSeconds() + mean.toNanosPart() / 1e9);
    }
}
