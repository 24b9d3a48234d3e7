package org.cirstaff.staffing;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;

/**
 * A staffing level for each open interval of the week, with time in hours.
 *
 * <pre>{@code
 * WeeklyPlan.of(Staffing.create(), model, Duration.ofMinutes(30), 15, 0, Targets.delay(0.2), Method.EXACT).intervals();
 * }</pre>
 *
 * <p>Each interval is staffed as a queue in its steady state at the mean rate over its open part. That holds when
 * services are short against the interval: no work is carried from one to the next. Immutable.
 */
public final class WeeklyPlan {
    private static final int DAY = 86_400;
    private static final Comparator<PlannedInterval> IN_TIME =
            Comparator.comparing(PlannedInterval::weekday).thenComparing(PlannedInterval::start);

    private final Staffing staffing;
    private final Rates believed;
    private final int seconds;
    private final int threads;
    private final List<PlannedInterval> intervals;

    /** An interval before it is staffed; {@code start} and {@code open} are in seconds. */
    private record Demand(int start, long open, double alpha) {
        PlannedInterval staffed(long servers) {
            return new PlannedInterval(
                    DayOfWeek.of(1 + start / DAY),
                    LocalTime.ofSecondOfDay(start % DAY),
                    Duration.ofSeconds(open),
                    alpha,
                    servers);
        }
    }

    private record Level(double alpha, long servers) {}

    private WeeklyPlan(Staffing staffing, Rates believed, int seconds, int threads, List<PlannedInterval> intervals) {
        this.staffing = staffing;
        this.believed = believed;
        this.seconds = seconds;
        this.threads = threads;
        this.intervals = List.copyOf(intervals);
    }

    /**
     * Plans on all cores.
     *
     * @param interval a whole number of seconds that divides a day; finer or coarser than the profile's slots
     * @param mu the service rate of one server, per hour
     * @param theta the abandonment rate per hour; 0 for never
     */
    public static WeeklyPlan of(
            Staffing staffing,
            ArrivalModel model,
            Duration interval,
            double mu,
            double theta,
            Targets targets,
            Method method) {
        return of(
                staffing,
                model,
                interval,
                mu,
                theta,
                targets,
                method,
                Runtime.getRuntime().availableProcessors());
    }

    /** Plans on this many threads, which never changes a result. */
    public static WeeklyPlan of(
            Staffing staffing,
            ArrivalModel model,
            Duration interval,
            double mu,
            double theta,
            Targets targets,
            Method method,
            int threads) {
        Checks.positive("threads", threads);
        if (interval.toSeconds() < 1 || interval.toNanosPart() != 0 || DAY % interval.toSeconds() != 0) {
            throw new IllegalArgumentException(
                    "the interval must be a whole number of seconds that divides a day, not " + interval);
        }
        int seconds = (int) interval.toSeconds();
        Rates rates = model.rates(mu, theta);
        List<Demand> demands = demands(model, seconds);
        List<StaffingLevel> levels = solveDistinct(
                "planning",
                demands.stream().map(Demand::alpha).toList(),
                threads,
                alpha -> staffing.level(alpha, rates, targets, method));
        List<PlannedInterval> intervals = new ArrayList<>();
        for (int i = 0; i < demands.size(); i++) {
            intervals.add(demands.get(i).staffed(levels.get(i).servers()));
        }
        boolean poisson = method == Method.ERLANG || method == Method.SRS;
        return new WeeklyPlan(staffing, poisson ? rates.withoutVolatility() : rates, seconds, threads, intervals);
    }

    /** The length of each interval. */
    public Duration interval() {
        return Duration.ofSeconds(seconds);
    }

    /** The intervals that are open at least in part, from Monday on. */
    public List<PlannedInterval> intervals() {
        return intervals;
    }

    /** The interval that holds this moment, unless it is closed throughout. */
    public Optional<PlannedInterval> at(DayOfWeek weekday, LocalTime time) {
        int start = (weekday.getValue() - 1) * DAY + time.toSecondOfDay() / seconds * seconds;
        int found = Collections.binarySearch(intervals, new Demand(start, 0, 0).staffed(0), IN_TIME);
        return found < 0 ? Optional.empty() : Optional.of(intervals.get(found));
    }

    /** The {@link #performance} without the blocked share. */
    public List<Measures> measures(double wait) {
        return performance(wait).stream().map(Performance::measures).toList();
    }

    /** The {@link #overallPerformance} without the blocked share. */
    public Measures overall(double wait) {
        return overallPerformance(wait).measures();
    }

    /**
     * What the plan promises in each of its {@link #intervals}: the finite queue, with σ = 0 if the method ignores σ.
     *
     * @param wait the threshold of the tail probability and the service level
     */
    public List<Performance> performance(double wait) {
        return solveDistinct(
                "evaluating the plan",
                intervals.stream()
                        .map(row -> new Level(row.alpha(), row.servers()))
                        .toList(),
                threads,
                level -> staffing.performance(level.alpha(), level.servers(), believed, wait));
    }

    /** The {@link #performance} over the week, each weighted by what it is a share of: calls, open time or staffed time. */
    public Performance overallPerformance(double wait) {
        List<Performance> all = performance(wait);
        return new Performance(
                mean(all, Performance::delayProbability, PlannedInterval::calls),
                mean(all, Performance::allBusyProbability, PlannedInterval::openHours),
                mean(all, Performance::tailProbability, PlannedInterval::calls),
                mean(all, Performance::serviceLevel, PlannedInterval::calls),
                mean(all, Performance::meanWait, PlannedInterval::calls),
                mean(all, Performance::abandonProbability, PlannedInterval::calls),
                mean(all, Performance::occupancy, PlannedInterval::staffedHours),
                // A mean of max(1, wait) is at most twice max(1, the mean wait).
                2 * all.stream().mapToDouble(Performance::error).max().orElse(0),
                mean(all, Performance::blockedProbability, PlannedInterval::calls));
    }

    private double mean(
            List<Performance> all, ToDoubleFunction<Performance> value, ToDoubleFunction<PlannedInterval> weight) {
        double sum = 0;
        double total = 0;
        for (int i = 0; i < all.size(); i++) {
            double own = weight.applyAsDouble(intervals.get(i));
            sum += own * value.applyAsDouble(all.get(i));
            total += own;
        }
        return total == 0 ? 0 : sum / total;
    }

    /** A running mean, so that intervals over equal slots get the very same rate and are solved once. */
    private static List<Demand> demands(ArrivalModel model, int seconds) {
        double[] profile = model.profile();
        int slot = (int) model.slot().toSeconds();
        List<Demand> demands = new ArrayList<>();
        for (int start = 0; start < 7 * DAY; start += seconds) {
            long open = 0;
            double alpha = 0;
            for (int i = start / slot; i * slot < start + seconds; i++) {
                if (profile[i] > 0) {
                    int overlap = Math.min(start + seconds, (i + 1) * slot) - Math.max(start, i * slot);
                    open += overlap;
                    alpha += (profile[i] - alpha) * ((double) overlap / open);
                }
            }
            if (open > 0) {
                demands.add(new Demand(start, open, alpha));
            }
        }
        return demands;
    }

    /** The answers in the questions' order, with one solve for each distinct question. */
    private static <Q, A> List<A> solveDistinct(String activity, List<Q> questions, int threads, Function<Q, A> solve) {
        List<Q> distinct = questions.stream().distinct().toList();
        Map<Q, A> answers = new ConcurrentHashMap<>();
        try (Progress.Stage stage = Progress.stage(activity, distinct.size())) {
            Workers.map(distinct, threads, question -> {
                answers.put(question, solve.apply(question));
                stage.advance(1);
                return question;
            });
        }
        return questions.stream().map(answers::get).toList();
    }
}
