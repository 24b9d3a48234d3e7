package org.cirstaff.sim;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import org.apache.commons.rng.UniformRandomProvider;
import org.cirstaff.sim.internal.CirPath;
import org.cirstaff.sim.internal.RandomStreams;
import org.cirstaff.sim.internal.RatePath;
import org.cirstaff.sim.internal.WeeklyRate;
import org.cirstaff.sim.internal.WideRangeSamplers;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Rates;
import org.jspecify.annotations.Nullable;

/**
 * Poisson arrivals whose rate follows dλ = κ(α − λ)dt + σ√λ dB, started in its stationary law. The rate is drawn
 * exactly at equal steps, and held at the mean of its two ends within each. Immutable.
 */
public final class Arrivals {
    /** Receives a traced path. */
    @FunctionalInterface
    public interface Observer {
        /** One interval: when it starts, the rate at that moment, and the number of arrivals in it. */
        void interval(double start, double rate, long count);
    }

    /** The most customers and time steps in one run: about an hour of one core. */
    static final double MAX_EVENTS = 1e11;

    /** The default relative error from the time step, in the variance that the moving rate causes. */
    private static final double STEP_ERROR = 1e-3;

    private static final double MAX_COUNT = 1e15;

    /** One interval may take less time than reporting it would. */
    private static final int REPORTED_TOGETHER = 64;

    final double alpha;
    final double kappa;
    final double sigma;

    /** NaN for a stationary start. */
    private final double initial;

    /** Null where the mean is the same at all times. */
    private final @Nullable WeeklyRate week;

    private Arrivals(double alpha, double kappa, double sigma, double initial, @Nullable WeeklyRate week) {
        this.week = week;
        this.alpha = alpha;
        this.kappa = kappa;
        this.sigma = sigma;
        this.initial = initial;
    }

    /** The process with these parameters; κ may be 0 when σ is. */
    public static Arrivals of(double alpha, double kappa, double sigma) {
        Rates checked = Rates.of(1, kappa, sigma);
        return new Arrivals(Checks.nonNegative("alpha", alpha), checked.kappa(), checked.sigma(), Double.NaN, null);
    }

    /** The arrivals of a model, with time in hours from this moment of the week. */
    public static Arrivals of(ArrivalModel model, DayOfWeek weekday, LocalTime time) {
        long offset = Duration.ofDays(weekday.getValue() - 1).toSeconds() + time.toSecondOfDay();
        WeeklyRate week = model.profile().length == 1 ? null : new WeeklyRate(model, offset);
        return new Arrivals(model.alpha(), model.kappa(), model.sigma(), Double.NaN, week);
    }

    /** The same process, started at this rate. Under a profile, that is the rate at a moment whose mean is α. */
    public Arrivals withInitialRate(double rate) {
        return new Arrivals(alpha, kappa, sigma, Checks.nonNegative("the initial rate", rate), week);
    }

    /** Draws one path and its counts in consecutive intervals. Replications of one seed are independent. */
    public void trace(long seed, int replication, double interval, long intervals, Observer observer) {
        Checks.nonNegative("the replication", replication);
        Checks.nonNegative("the number of intervals", (double) intervals);
        double step = step(2 / Checks.positive("the interval", interval));
        double steps = Math.max(
                1,
                week == null
                        ? Math.ceil(interval / step)
                        : Math.rint(interval / week.align(step, Math.round(3600 * interval))));
        requireAffordable(steps * intervals, "fewer intervals");
        Checks.require(
                peak() * interval <= MAX_COUNT, "the mean count of an interval", "at most 1e15", peak() * interval);
        RandomStreams streams = RandomStreams.of(seed, replication);
        RatePath path = path(interval / steps, streams.rate());
        try (Progress.Stage stage = Progress.stage("drawing arrivals", intervals)) {
            for (long i = 0; i < intervals; i++) {
                double rate = path.rate();
                double sum = 0;
                for (long k = 0; k < (long) steps; k++) {
                    Progress.checkInterrupt();
                    sum += path.advance();
                }
                observer.interval(i * interval, rate, (long)
                        WideRangeSamplers.poisson(streams.arrivals(), sum / steps * interval));
                if ((i + 1) % REPORTED_TOGETHER == 0) {
                    stage.advance(REPORTED_TOGETHER);
                }
            }
            stage.advance(intervals % REPORTED_TOGETHER);
        }
    }

    RatePath path(double step, UniformRandomProvider random) {
        CirPath path = new CirPath(alpha, kappa, sigma, initial, step, random);
        return week == null ? path : week.shape(path, step);
    }

    /** The mean rate in the long run. */
    double meanRate() {
        return week == null ? alpha : week.meanRate();
    }

    /** The time after which the mean repeats; 0 if it is constant. */
    double period() {
        return week == null ? 0 : WeeklyRate.HOURS;
    }

    /** The longest step, up to the one given, that never straddles a change of the mean. */
    double align(double step) {
        return week == null ? step : week.align(step, 0);
    }

    /** The higher of the mean and the initial rate. */
    double peak() {
        return initial > alpha ? initial : alpha;
    }

    /** The step that leaves the default error for an observer who responds at this rate. Infinite for a fixed rate. */
    double step(double response) {
        return Math.sqrt(STEP_ERROR / stepError(1, response));
    }

    /**
     * Averaging over a step damps the frequency ω by (ωΔ)²/3, and sampling adds (κΔ)²/12 at low frequencies. For the
     * rate's spectrum seen through a filter of this response rate, the mean of ω² is κ times the response.
     */
    double stepError(double step, double response) {
        boolean fixed = sigma == 0 && (Double.isNaN(initial) || initial == alpha);
        return fixed ? 0 : step * step * kappa * (kappa / 12 + response / 3);
    }

    static void requireAffordable(double events, String remedy) {
        if (!(events <= MAX_EVENTS)) {
            throw new IllegalArgumentException("the simulation would take about " + Checks.show(Math.rint(events))
                    + " customers and time steps, and the limit is " + Checks.show(MAX_EVENTS) + "; ask for " + remedy);
        }
    }
}
