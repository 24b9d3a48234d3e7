package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.internal.WholeServers;
import org.cirstaff.staffing.internal.exact.LevelWindow;
import org.cirstaff.staffing.internal.exact.NearbyStaffing;
import org.cirstaff.staffing.internal.exact.OfferedLoad;
import org.cirstaff.staffing.internal.exact.StaffedChain;
import org.cirstaff.staffing.internal.exact.SteadyState;
import org.jspecify.annotations.Nullable;

/** One queue at any number of servers: adds modes, and widens the window, until the answer settles. For one thread. */
final class ExactQueue {
    static final double MAX_ERLANGS = 100_000;

    private static final int[] MODES = {8, 12, 16, 20, 25, 32, 40, 50, 64, 80};
    private static final int WIDENINGS = 4;
    private static final double ROUNDING = 1e-12;

    /** Finer grading is of no use once its error is this many times smaller than that of the modes. */
    private static final double NEGLIGIBLE = 10;

    private final OfferedLoad load;
    private final double alpha;
    private final Rates rates;
    private final double mu;
    private final int answers;
    private final double tolerance;
    private final double[] thresholds;
    private double depth;
    private @Nullable NearbyStaffing near;

    /** A queue with arrivals. Each answer has one {@link Performance} for each waiting-time threshold. */
    ExactQueue(double alpha, Rates rates, double[] waits, double tolerance) {
        this(alpha, rates, QueueRules.NONE, waits, tolerance);
    }

    ExactQueue(double alpha, Rates rates, QueueRules rules, double[] waits, double tolerance) {
        load = OfferedLoad.of(alpha, rates.mu(), rates.shape())
                .under(rules.queueLimit(), rules.shortAbandon() * rates.mu());
        this.alpha = alpha;
        this.rates = rates;
        mu = rates.mu();
        this.tolerance = tolerance;
        answers = waits.length;
        thresholds = DoubleStream.concat(
                        Arrays.stream(waits).map(wait -> wait * rates.mu()),
                        DoubleStream.of(load.shortAbandon()).filter(time -> time > 0))
                .toArray();
        if (!(load.erlangs() <= MAX_ERLANGS)) {
            throw new IllegalArgumentException(
                    "the load is " + Checks.show(load.erlangs()) + " erlangs and the exact queue's limit is "
                            + Checks.show(MAX_ERLANGS) + (rules.equals(QueueRules.NONE) ? "; use the method pde" : ""));
        }
        Checks.require(load.erlangs() >= 1e-100, "the load", "0 or at least 1e-100 erlangs", load.erlangs());
        depth = 7 - Math.log(tolerance) + Math.log1p(load.scale() / load.erlangs());
    }

    /** The fewest servers at which there is a steady state and somebody is served. */
    long fewestServers() {
        return load.theta() == 0 && !load.isLimited() ? WholeServers.above(load.erlangs()) : 1;
    }

    /** The measures to the tolerance, or sooner if {@code enough} is content with them and their error. */
    List<Performance> at(long servers, Predicate<List<Performance>> enough) {
        if (servers < fewestServers()) {
            if (load.theta() == 0 && !load.isLimited()) {
                throw new UnstableQueueException(load.erlangs(), (double) servers);
            }
            return Collections.nCopies(answers, withoutServers());
        }
        if (servers > LevelWindow.unreachable(load, 2 * depth)) {
            return measures(SteadyState.idle(load, servers, thresholds.length), ROUNDING);
        }
        try (Progress.Stage windows = Progress.stage("solving the queue", Progress.UNKNOWN)) {
            for (int attempt = 0; attempt <= WIDENINGS; attempt++) {
                List<Performance> answer = converge(servers, enough);
                if (answer != null) {
                    return answer;
                }
                depth += 8;
                windows.advance(1);
            }
        }
        throw new ConvergenceException("the exact queue did not converge: too much probability lies in its far tails");
    }

    /** Nobody is served. Limited places are then a loss system of their own, in which giving up is the service. */
    private Performance withoutServers() {
        if (!load.isLimited()) {
            return new Performance(1, 1, 1, 0, 1 / (load.theta() * mu), 1, 0, 0);
        } else if (load.theta() == 0 || load.places() == 0) {
            // The places stay full, and the mean wait is Little's.
            return new Performance(1, 1, 1, 0, load.places() / alpha, 0, 0, 0, 1);
        }
        Rates leaving = new Rates(rates.theta(), 0, rates.kappa(), rates.sigma());
        Performance loss = new ExactQueue(
                        alpha, leaving, QueueRules.NONE.withQueueLimit(0), new double[] {0}, tolerance)
                .at(load.places(), early -> false)
                .get(0);
        double admitted = 1 - loss.blockedProbability();
        double error = loss.error() / Math.min(1, Math.max(rates.theta(), admitted));
        return new Performance(1, 1, 1, 0, admitted / rates.theta(), admitted, 0, error, loss.blockedProbability());
    }

    /** A cheap guess at the measures, to steer by and never to answer with. */
    List<Performance> roughly(long servers) {
        if (load.scale() > 0 && servers >= fewestServers() && servers <= LevelWindow.unreachable(load, 2 * depth)) {
            SteadyState guess = chain(servers).rough(MODES[0]);
            if (Double.isFinite(guess.delayed() + guess.meanWait())) {
                return measures(guess, 1);
            }
        }
        return at(servers, any -> true);
    }

    private StaffedChain chain(long servers) {
        NearbyStaffing here = near;
        if (here == null || here.depth != depth || !here.covers(servers)) {
            here = new NearbyStaffing(load, servers, depth, thresholds);
            near = here;
        }
        return here.chain(servers);
    }

    /** Null if the window proves too narrow. */
    private @Nullable List<Performance> converge(long servers, Predicate<List<Performance>> enough) {
        StaffedChain chain = chain(servers);
        if (load.scale() == 0) {
            SteadyState outcome = chain.coarse(1);
            double error = outcome.edgeError(chain.window) + rounding(servers);
            return error <= tolerance ? measures(outcome, error) : null;
        }
        SteadyState previous = chain.coarse(MODES[0]);
        double previousChange = Double.POSITIVE_INFINITY;
        double error = Double.NaN;
        for (int rung = 1; rung < MODES.length; rung++) {
            SteadyState coarse = chain.coarse(MODES[rung]);
            double change = coarse.distance(previous);
            // Convergence is geometric but not monotone, so one small change could be luck: the one before counts too.
            double modeError = Math.max(2 * change, Math.min(previousChange / 10, 1e3 * change));
            double known = modeError + tolerance / 100 + rounding(servers);
            boolean mayStopEarly = rung >= 2;
            BiPredicate<SteadyState, Double> accepts = (state, total) -> total <= tolerance
                    || (mayStopEarly && Double.isFinite(total) && enough.test(measures(state, total)));
            error = known;
            if (modeError < tolerance || accepts.test(coarse, known)) {
                StaffedChain.Refined refined = chain.refine(
                        MODES[rung],
                        coarse,
                        next -> accepts.test(
                                        next.state(),
                                        known + next.error() + next.state().edgeError(chain.window))
                                || next.error() < Math.max(tolerance, modeError) / NEGLIGIBLE);
                double edgeError = refined.state().edgeError(chain.window);
                error += refined.error() + edgeError;
                if (accepts.test(refined.state(), error)) {
                    return measures(refined.state(), error);
                }
                if (modeError < tolerance && edgeError > tolerance / 4) {
                    return null;
                }
            }
            previous = coarse;
            previousChange = change;
        }
        throw new ConvergenceException("the exact queue did not converge: its error estimate is " + Checks.show(error)
                + " with " + MODES[MODES.length - 1] + " modes, above the tolerance " + Checks.show(tolerance));
    }

    /** Near critical load, the last digit of the load is a large part of the spare capacity. A limit caps that. */
    private double rounding(long servers) {
        double nearness = 1e-15 * servers / Math.abs(servers - load.erlangs());
        return ROUNDING + (load.theta() == 0 ? Math.min(nearness, 1e-16 * load.places()) : 0);
    }

    private List<Performance> measures(SteadyState outcome, double error) {
        List<Performance> measures = new ArrayList<>(answers);
        for (int i = 0; i < answers; i++) {
            measures.add(new Performance(
                    outcome.delayed(),
                    outcome.allBusy(),
                    outcome.late(i),
                    outcome.answered(i),
                    outcome.meanWait() / mu,
                    outcome.abandoned(),
                    outcome.occupancy(),
                    error,
                    outcome.blocked()));
        }
        return measures;
    }
}
