package org.cirstaff.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cirstaff.sim.internal.CoxArrivals;
import org.cirstaff.sim.internal.CustomerQueue;
import org.cirstaff.sim.internal.PeriodTally;
import org.cirstaff.sim.internal.RatePath;
import org.cirstaff.sim.internal.Replications;
import org.cirstaff.sim.internal.StaffingSteps;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.UnstableQueueException;

/**
 * The queue, simulated customer by customer in independent replications.
 *
 * <pre>{@code
 * Simulation.of(100, Schedule.constant(113), Rates.of(1, 1, 2)).withWait(0.1).measures().delayProbability();
 * }</pre>
 *
 * <p>Each replication starts empty, with the arrival rate in its stationary law. One seed gives the same result on any
 * number of threads. Immutable.
 */
public final class Simulation {
    private static final int MAX_REPLICATIONS = 1_000_000;
    private static final int MAX_PERIODS = 100_000;
    private static final double[] NO_THRESHOLDS = {};

    /** The options; each {@code with} method changes a copy. NaN stands for a default. */
    private static final class Options implements Cloneable {
        Arrivals arrivals;
        Service service = Service.exponential();
        QueueRules rules = QueueRules.NONE;
        double threshold;
        long seed = 1;
        int replications = 64;
        int threads = Runtime.getRuntime().availableProcessors();
        double horizon = Double.NaN;
        double warmUp = Double.NaN;
        double timeStep = Double.NaN;

        Options(Arrivals arrivals) {
            this.arrivals = arrivals;
        }

        Options copy() {
            try {
                return (Options) clone();
            } catch (CloneNotSupportedException e) {
                throw new AssertionError(e);
            }
        }
    }

    private final Schedule schedule;
    private final Rates rates;
    private final Options options;

    private Simulation(Schedule schedule, Rates rates, Options options) {
        this.schedule = schedule;
        this.rates = rates;
        this.options = options;
    }

    /** A simulation with exponential service, seed 1, 64 replications and all cores. */
    public static Simulation of(double alpha, Schedule schedule, Rates rates) {
        return of(Arrivals.of(alpha, rates.kappa(), rates.sigma()), schedule, rates.mu(), rates.theta());
    }

    /** The same for any arrivals, such as those of a fitted model, with these service and abandonment rates. */
    public static Simulation of(Arrivals arrivals, Schedule schedule, double mu, double theta) {
        Rates rates = new Rates(mu, theta, arrivals.kappa, arrivals.sigma);
        if (schedule.lasting() == 0 && theta == 0 && arrivals.alpha > 0) {
            throw new IllegalArgumentException(
                    "unstable: the staffing ends at 0 servers and nobody abandons, so the last"
                            + " callers would wait for ever");
        }
        return new Simulation(schedule, rates, new Options(arrivals));
    }

    private Simulation with(Consumer<Options> change) {
        Options changed = options.copy();
        change.accept(changed);
        return new Simulation(schedule, rates, changed);
    }

    /** Sets the threshold of the tail probability and the service level; the default is 0. */
    public Simulation withWait(double wait) {
        return with(o -> o.threshold = Checks.nonNegative("wait", wait));
    }

    /** Sets the distribution of service times. */
    public Simulation withService(Service service) {
        return with(o -> o.service = service);
    }

    /** Sets the queue's limit, and which abandonments the service level counts. */
    public Simulation withRules(QueueRules rules) {
        return with(o -> o.rules = rules);
    }

    /** Sets the seed. */
    public Simulation withSeed(long seed) {
        return with(o -> o.seed = seed);
    }

    /** Sets the number of replications, from 2 to a million. Below about 20, the standard errors are rough. */
    public Simulation withReplications(int count) {
        Checks.require(count >= 2 && count <= MAX_REPLICATIONS, "replications", "from 2 to 1000000", count);
        return with(o -> o.replications = count);
    }

    /** Sets how long each replication measures; the default is at least 20 relaxation times. */
    public Simulation withHorizon(double horizon) {
        return with(o -> o.horizon = Checks.positive("horizon", horizon));
    }

    /** Sets how long each replication runs before it measures; the default is about 6 relaxation times. */
    public Simulation withWarmUp(double warmUp) {
        return with(o -> o.warmUp = Checks.nonNegative("warm-up", warmUp));
    }

    /** Sets the spacing of the rate's draws; the default leaves a {@link Settings#timeStepError} of 0.1%. */
    public Simulation withTimeStep(double step) {
        return with(o -> o.timeStep = Checks.positive("time step", step));
    }

    /** Starts the arrival rate here and not in its stationary law. */
    public Simulation withInitialRate(double rate) {
        return with(o -> o.arrivals = o.arrivals.withInitialRate(rate));
    }

    /** Sets the number of threads, which never changes a result. */
    public Simulation withThreads(int threads) {
        Checks.positive("threads", threads);
        return with(o -> o.threads = threads);
    }

    /** The settings that {@link #measures} and {@link #waitTail} use. */
    public Settings settings() {
        Arrivals arrivals = options.arrivals;
        DefaultTiming timing = new DefaultTiming(arrivals, schedule, rates, options.service, options.rules);
        double response = Math.max(rates.mu(), rates.theta());
        double step = arrivals.align(Double.isNaN(options.timeStep) ? arrivals.step(response) : options.timeStep);
        double warmUp = Double.isNaN(options.warmUp) ? timing.warmUp() : options.warmUp;
        double horizon = options.horizon;
        if (Double.isNaN(horizon)) {
            requireStable();
            horizon = timing.horizon(arrivals.meanRate() + 1 / step + schedule.changesPerTime());
        }
        step = Math.min(step, warmUp + horizon);
        return new Settings(options.replications, warmUp, horizon, step, arrivals.stepError(step, response));
    }

    /** The {@link #performance} without the blocked share, which only a queue limit makes. */
    public SimulatedMeasures measures() {
        return performance().measures();
    }

    /** The {@link #periods} without the blocked share. */
    public List<Period> overTime(int periods) {
        return periods(periods).stream()
                .map(one -> new Period(one.start(), one.end(), one.measures().measures()))
                .toList();
    }

    /** The measures over the horizon: those of the steady state, if the staffing is constant or repeats. */
    public SimulatedPerformance performance() {
        requireStable();
        return run(settings(), 1, NO_THRESHOLDS).get(0).measures(rates.theta() > 0, options.rules);
    }

    /** The measures in equal periods of the horizon, which must be set. There is no warm-up unless one was set. */
    public List<SimulatedPeriod> periods(int periods) {
        Checks.require(periods >= 1 && periods <= MAX_PERIODS, "the number of periods", "from 1 to 100000", periods);
        if (Double.isNaN(options.horizon)) {
            throw new IllegalArgumentException("measures over time need a horizon");
        }
        Settings settings = (Double.isNaN(options.warmUp) ? withWarmUp(0) : this).settings();
        List<SimulatedPeriod> result = new ArrayList<>();
        for (PeriodSummary summary : run(settings, periods, NO_THRESHOLDS)) {
            int i = result.size();
            result.add(new SimulatedPeriod(
                    edge(settings, i, periods),
                    edge(settings, i + 1, periods),
                    summary.measures(rates.theta() > 0, options.rules)));
        }
        return result;
    }

    boolean isLimited() {
        return options.rules.isLimited();
    }

    double mu() {
        return rates.mu();
    }

    /** For each ascending threshold, the share of arrivals whose wait would exceed it if they never left. */
    public List<Statistic> waitTail(double[] thresholds) {
        Checks.require(
                thresholds.length <= MAX_PERIODS, "the number of thresholds", "at most 100000", thresholds.length);
        for (int i = 0; i < thresholds.length; i++) {
            Checks.nonNegative("a waiting time", thresholds[i]);
            Checks.require(
                    i == 0 || thresholds[i] > thresholds[i - 1],
                    "each waiting time",
                    "above the one before",
                    thresholds[i]);
        }
        return run(settings(), 1, thresholds.clone()).get(0).waitTail();
    }

    private void requireStable() {
        double load = options.arrivals.meanRate() / rates.mu();
        boolean lasts = schedule.isConstant() || schedule.repeats();
        if (lasts
                && rates.theta() == 0
                && !options.rules.isLimited()
                && load > 0
                && schedule.lasting() <= load * (1 + 1e-14)) {
            throw new UnstableQueueException(load, schedule.lasting());
        }
    }

    private static double edge(Settings settings, int period, int periods) {
        return settings.warmUp() + settings.horizon() * period / periods;
    }

    private List<PeriodSummary> run(Settings settings, int periods, double[] thresholds) {
        double end = settings.warmUp() + settings.horizon();
        double perTime = options.arrivals.peak() + 1 / settings.timeStep() + schedule.changesPerTime();
        Arrivals.requireAffordable(
                settings.replications() * (end * perTime + periods),
                "a shorter horizon and warm-up, or fewer replications");
        StaffingSteps shifts = schedule.shifts();
        List<PeriodSummary> summaries = Stream.generate(() -> new PeriodSummary(thresholds.length))
                .limit(periods)
                .toList();
        Replications.run(
                "simulating",
                options.seed,
                settings.replications(),
                options.threads,
                streams -> {
                    RatePath path = options.arrivals.path(settings.timeStep(), streams.rate());
                    CustomerQueue queue = new CustomerQueue(
                            new CoxArrivals(path::advance, settings.timeStep(), end, streams.arrivals()),
                            shifts,
                            options.service.sampler(streams.service(), 1 / rates.mu()),
                            streams.patience(rates.theta()),
                            options.threshold,
                            options.rules);
                    queue.runUntil(settings.warmUp(), NO_THRESHOLDS);
                    List<PeriodTally> tallies = new ArrayList<>(periods);
                    for (int i = 1; i <= periods; i++) {
                        tallies.add(queue.runUntil(edge(settings, i, periods), thresholds));
                    }
                    return tallies;
                },
                tallies -> {
                    for (int i = 0; i < periods; i++) {
                        summaries.get(i).add(tallies.get(i));
                    }
                });
        return summaries;
    }
}
