package org.cirstaff.staffing;

import java.util.List;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Targets.Target;
import org.cirstaff.staffing.internal.Roots;

/**
 * The most erlangs at which one level meets one target. Its error also covers the loads at which {@link LeastServers}
 * could give either verdict. Each secant step is a solve that is only as close as the step needs, which a library's
 * root-finder has no way to ask for.
 */
final class LoadThreshold {
    static final Estimate UNKNOWN = new Estimate(0, Double.POSITIVE_INFINITY);

    /** A threshold under this many erlangs is given as 0, with this error. */
    static final double LEAST_LOAD = 1e-3;

    /** A step of this many servers ends the search. At most half of it is error. */
    private static final double CLOSE = 3e-4;

    /** A secant over at most this share of the head count's deviation is the slope at the root, near enough. */
    private static final double LOCAL = 0.1;

    /** A solve may stop when its error is this share of its distance from the bound. */
    private static final double STEERING = 0.02;

    /** One error for this solve, one for a search's, and one for the doubt about the slope. */
    private static final double DOUBTS = 3;

    private static final double ROUNDING = 1e-9;
    private static final int MAX_STEPS = 16;

    private final long servers;
    private final Rates rates;
    private final Target target;
    private final double tolerance;
    private final double allowance;

    /** Of {@link #miss} against the load, as last seen. */
    private double slope;

    private LoadThreshold(long servers, Rates rates, Target target, double tolerance) {
        this.servers = servers;
        this.rates = rates;
        this.target = target;
        this.tolerance = LeastServers.toleranceFor(List.of(target), rates.mu(), tolerance);
        allowance = TargetAllowance.of(target);
    }

    /** {@link #UNKNOWN} if it cannot be found; the rows that would have used it then meet any error themselves. */
    static Estimate find(long servers, Rates rates, Target target, double tolerance) {
        if (servers == 0) {
            return new Estimate(0, 0);
        } else if (rates.theta() == 0 && target.kind() == Targets.Kind.OCCUPANCY) {
            return new Estimate(servers * target.bound(), servers * ROUNDING);
        } else if (rates.theta() == 0 && target.kind() == Targets.Kind.ABANDONMENT) {
            return new Estimate((double) servers, servers * ROUNDING);
        }
        try {
            return new LoadThreshold(servers, rates, target, tolerance).search();
        } catch (ConvergenceException | IllegalArgumentException beyondReach) {
            return UNKNOWN;
        }
    }

    private Estimate search() {
        double spread = rates.shape().spread() * Math.sqrt((double) servers);
        double passing = 0;
        double failing = rates.theta() == 0 ? (double) servers : Double.POSITIVE_INFINITY;
        slope = LeastServers.USUAL_SLOPE / spread;
        double load = approach(firstGuess(), spread);
        boolean slopeKnown = false;
        double previous = Double.NaN;
        double previousMiss = Double.NaN;
        double previousDoubt = Double.NaN;
        for (int step = 0; step < MAX_STEPS; step++) {
            Performance measures =
                    queue(load).at(servers, early -> steers(early.get(0))).get(0);
            double miss = miss(measures);
            double doubt = doubt(measures, Math.max(tolerance, measures.error())) / allowance;
            if (load == LEAST_LOAD && Math.expm1(miss) > LeastServers.MARGIN * doubt) {
                return new Estimate(0, LEAST_LOAD);
            }
            passing = miss > 0 ? passing : load;
            failing = miss > 0 ? load : failing;
            double secant = (miss - previousMiss) / (load - previous);
            if (secant > 0 && Math.abs(miss - previousMiss) > 3 * (doubt + previousDoubt)) {
                slope = secant;
                slopeKnown = Math.abs(load - previous) < LOCAL * Math.min(spread, load);
            } else if (step > 0 && !slopeKnown) {
                // The measure is flatter than was thought.
                slope /= 4;
            }
            double move = -miss / slope;
            if (slopeKnown && Math.abs(move) < Math.max(CLOSE, LeastServers.MARGIN * doubt / slope)) {
                return new Estimate(load + move, Math.abs(move) / 2 + DOUBTS * doubt / slope);
            }
            previous = load;
            previousMiss = miss;
            previousDoubt = doubt;
            // A step too short to rise above the solves' errors would give no slope.
            double reach = Math.min(2 * spread, Math.max(Math.abs(move), slopeKnown ? 0 : 16 * doubt / slope));
            load += Math.copySign(reach, move);
            if (reach <= Math.abs(move) && (load >= failing || (load <= passing && passing > 0))) {
                load = (passing + failing) / 2;
            }
            load = Math.max(LEAST_LOAD, load);
        }
        return UNKNOWN;
    }

    /** Comes near the threshold, and learns the slope there, by rough solves. */
    private double approach(double start, double spread) {
        double load = start;
        double previous = Double.NaN;
        double previousMiss = Double.NaN;
        for (int step = 0; step < MAX_STEPS / 2; step++) {
            double miss = miss(queue(load).roughly(servers).get(0));
            double secant = (miss - previousMiss) / (load - previous);
            slope = secant > 0 && Double.isFinite(secant) ? secant : slope;
            previous = load;
            previousMiss = miss;
            double reach = 2 * spread * (step + 1);
            load = Math.max(LEAST_LOAD, load + Math.max(-reach, Math.min(reach, -miss / slope)));
            load = rates.theta() == 0 ? Math.min(load, (previous + servers) / 2) : load;
            if (load == previous || (step > 0 && Math.abs(miss) < STEERING)) {
                break;
            }
        }
        return load;
    }

    private ExactQueue queue(double load) {
        return new ExactQueue(load * rates.mu(), rates, new double[] {target.within()}, tolerance);
    }

    /** The logarithm of the measure over its allowance. */
    private double miss(Performance measures) {
        return Math.log(Math.max(Double.MIN_NORMAL, LeastServers.shortfall(target, measures) / allowance));
    }

    private boolean steers(Performance measures) {
        return doubt(measures, measures.error())
                < STEERING * Math.abs(LeastServers.shortfall(target, measures) - allowance);
    }

    private double doubt(Performance measures, double error) {
        return error * LeastServers.errorScale(target, measures, rates.mu());
    }

    /** The load to which the closed form gives this level. */
    private double firstGuess() {
        if (spare(LEAST_LOAD) <= 0) {
            return LEAST_LOAD;
        }
        double most = servers * (1 - ROUNDING);
        return spare(most) >= 0 ? most : Roots.between(this::spare, LEAST_LOAD, most);
    }

    private double spare(double load) {
        return servers - LeastServers.closedForm(load, rates, target);
    }
}
