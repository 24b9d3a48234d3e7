package org.cirstaff.planning;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.planning.internal.CountVariance;
import org.cirstaff.planning.internal.OverallMeasures;
import org.cirstaff.sim.DemandSimulation;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Targets;
import org.jspecify.annotations.Nullable;

/**
 * The queue that a forecast's calls meet, to be evaluated or simulated at given levels. Times and rates are in hours.
 * Immutable; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * ForecastQueue queue = ForecastQueue.of(forecast).withHandleTime(Duration.ofMinutes(4));
 * List<Performance> measures = queue.evaluate(queue.servers());
 * }</pre>
 */
public final class ForecastQueue {
    private final Forecast forecast;
    private RateUncertainty uncertainty = RateUncertainty.fromForecast();
    private @Nullable Double mu;
    private double theta;
    private long inSystem;
    private QueueRules rules = QueueRules.NONE;
    private double threshold;
    private double tolerance = Planner.TOLERANCE_OVER_TIME;
    private int threads = Runtime.getRuntime().availableProcessors();

    private ForecastQueue(Forecast forecast) {
        this.forecast = forecast;
    }

    /** With the forecast's own handle times and uncertainty, callers who never give up, and an empty start. */
    public static ForecastQueue of(Forecast forecast) {
        return new ForecastQueue(forecast);
    }

    private ForecastQueue with(Consumer<ForecastQueue> change) {
        ForecastQueue copy = new ForecastQueue(forecast);
        copy.uncertainty = uncertainty;
        copy.mu = mu;
        copy.theta = theta;
        copy.inSystem = inSystem;
        copy.rules = rules;
        copy.threshold = threshold;
        copy.tolerance = tolerance;
        copy.threads = threads;
        change.accept(copy);
        return copy;
    }

    /** With this uncertainty of the arrival rate. */
    public ForecastQueue withUncertainty(RateUncertainty given) {
        return with(copy -> copy.uncertainty = given);
    }

    /** With this mean handle time in every interval, in place of the forecast's. */
    public ForecastQueue withHandleTime(Duration mean) {
        return withMu(Planner.perHour("the handle time", mean));
    }

    /** With this service rate in every interval, in place of the forecast's handle times. */
    public ForecastQueue withMu(double perHour) {
        return with(copy -> copy.mu = Checks.positive("mu", perHour));
    }

    /** With this mean time before a caller gives up. */
    public ForecastQueue withPatience(Duration mean) {
        return withTheta(Planner.perHour("the patience", mean));
    }

    /** With this abandonment rate; 0 for never. */
    public ForecastQueue withTheta(double perHour) {
        return with(copy -> copy.theta = Checks.nonNegative("theta", perHour));
    }

    /** With a limit to the queue, or short abandons left out of the service level. */
    public ForecastQueue withRules(QueueRules given) {
        return with(copy -> copy.rules = given);
    }

    /** With this many customers, in service or waiting, at the start of the first row. */
    public ForecastQueue withInSystem(long customers) {
        return with(copy -> copy.inSystem = customers);
    }

    /** With the tail probability and the service level measured at this many hours. The default is 0. */
    public ForecastQueue withWait(double hours) {
        return with(copy -> copy.threshold = Checks.nonNegative("wait", hours));
    }

    /** With this absolute error allowed in probabilities. The default is 1e-4. */
    public ForecastQueue withTolerance(double error) {
        return with(copy -> copy.tolerance = error);
    }

    /** On this many threads, which never changes a result. The default is all cores. */
    public ForecastQueue withThreads(int count) {
        return with(copy -> copy.threads = (int) Checks.positive("threads", count));
    }

    /** The forecast as it was given. */
    public Forecast forecast() {
        return forecast;
    }

    /** The customers at the start of the first row. */
    public long inSystem() {
        return inSystem;
    }

    /**
     * An interval for each row, in hours from the first.
     *
     * @throws IllegalArgumentException if a row with calls has no handle time, or κ is given with nothing to apply to
     */
    public Demand demand() {
        return Demand.of(new ForecastIntervals(forecast, uncertainty, mu).intervals(), theta)
                .withInSystem(inSystem)
                .withRules(rules);
    }

    /** The standard deviation of each row's count under the uncertainty in use, Poisson noise included. */
    public double[] callsSd() {
        return demand().intervals().stream()
                .mapToDouble(one -> CountVariance.callsSd(one.calls(), one.spread(), one.kappa(), one.length()))
                .toArray();
    }

    /** What was assumed, and which of the forecast's columns were overruled, a sentence each. */
    public List<String> notes() {
        return new ForecastIntervals(forecast, uncertainty, mu).notes();
    }

    /**
     * The forecast's own levels. A row with neither calls nor a level is closed.
     *
     * @throws IllegalArgumentException if a row has calls and no level
     */
    public long[] servers() {
        return forecast.rows().stream()
                .mapToLong(row -> {
                    if (row.servers().isEmpty() && row.calls() > 0) {
                        throw new IllegalArgumentException("the forecast has calls but no servers at "
                                + row.start().toLocalDateTime());
                    }
                    return row.servers().orElse(0L);
                })
                .toArray();
    }

    /** What these levels deliver in each row. Customers count in the row in which they arrive. */
    public List<Performance> evaluate(long[] servers) {
        return solver(demand()).evaluate(servers);
    }

    /** What {@link #evaluate} gave for these levels, over all rows together. */
    public Performance overall(long[] servers, List<Performance> measures) {
        return OverallMeasures.of(demand(), Arrays.stream(servers).boxed().toList(), measures);
    }

    /**
     * Whether each row meets the targets, as far as its error can tell. A row without calls does.
     *
     * @param measures what {@link #evaluate} gave for these levels
     */
    public List<Boolean> meets(Targets targets, long[] servers, List<Performance> measures) {
        List<Boolean> met = new ArrayList<>(Collections.nCopies(servers.length, true));
        for (Targets.Target target : targets.asList()) {
            boolean atLeast = target.kind() == Targets.Kind.SERVICE_LEVEL;
            boolean ownWait = (atLeast || target.kind() == Targets.Kind.TAIL) && target.within() != threshold;
            List<Performance> found = ownWait ? withWait(target.within()).evaluate(servers) : measures;
            for (int i = 0; i < servers.length; i++) {
                double excess = found.get(i).of(target.kind()) - target.bound();
                if (forecast.rows().get(i).calls() > 0
                        && (atLeast ? -excess : excess) > found.get(i).error()) {
                    met.set(i, false);
                }
            }
        }
        return List.copyOf(met);
    }

    /** A simulation at these levels, ready to run or to be given a seed, replications or another law of service. */
    public DemandSimulation simulation(long[] servers) {
        return DemandSimulation.of(demand(), servers).withWait(threshold).withThreads(threads);
    }

    QueueOverTime solver(Demand demand) {
        return QueueOverTime.of(demand)
                .withWait(threshold)
                .withTolerance(tolerance)
                .withThreads(threads);
    }
}
