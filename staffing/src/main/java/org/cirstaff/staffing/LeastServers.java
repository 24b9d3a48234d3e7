package org.cirstaff.staffing;

import java.util.List;
import java.util.function.LongFunction;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.Targets.Target;
import org.cirstaff.staffing.internal.QueueShape;
import org.cirstaff.staffing.internal.WholeServers;

/**
 * The least level at which the exact queue meets every target. Every measure improves with s, so the answer is proved by
 * two levels: one that passes, and the one below it that fails. The search starts from the large-system limit and takes
 * secant steps, first on rough solves. It then solves each level only as closely as its verdict needs.
 */
final class LeastServers {
    /** A bound nearer than this to perfection cannot be told from it. */
    private static final double LEAST_ALLOWANCE = 1e-8;

    /** A measure that equals its bound but for rounding, such as an occupancy of 8.5/10, meets it. */
    private static final double TIE = 1e-13;

    /** A verdict is safe when the distance to the bound is this many error estimates. */
    static final double MARGIN = 4;

    /** The logarithm of a measure falls by about this for each standard deviation of the head count. */
    static final double USUAL_SLOPE = 1.5;

    private static final int MAX_STEPS = 200;

    private final List<Target> targets;
    private final ExactQueue queue;
    private final double erlangs;
    private final Rates rates;

    /** The standard deviation of the head count. */
    private final double spread;

    /** Of {@link #miss} against the level, as last seen. */
    private double slope;

    private LeastServers(double alpha, Rates rates, QueueRules rules, List<Target> targets, double tolerance) {
        this.targets = targets;
        this.rates = rates;
        erlangs = alpha / rates.mu();
        spread = rates.shape().spread() * Math.sqrt(erlangs);
        slope = -USUAL_SLOPE / spread;
        double[] waits = targets.stream().mapToDouble(Target::within).toArray();
        queue = new ExactQueue(alpha, rates, rules, waits, toleranceFor(targets, rates.mu(), tolerance));
    }

    /** The tolerance, tightened to suit strict targets. */
    static double toleranceFor(List<Target> targets, double mu, double tolerance) {
        double needed = tolerance;
        for (Target target : targets) {
            double allowance =
                    TargetAllowance.of(target) * (target.kind() == Targets.Kind.MEAN_WAIT ? Math.max(1, mu) : 1);
            if (allowance < LEAST_ALLOWANCE) {
                throw new ConvergenceException("a target of " + target.bound()
                        + " is too strict to resolve: it must leave at least " + Checks.show(LEAST_ALLOWANCE));
            }
            needed = Math.min(needed, Math.max(1e-10, allowance / 1000));
        }
        return needed;
    }

    static long find(double alpha, Rates rates, Targets targets, double tolerance) {
        return find(alpha, rates, QueueRules.NONE, targets, tolerance);
    }

    static long find(double alpha, Rates rates, QueueRules rules, Targets targets, double tolerance) {
        try (Progress.Stage levels = Progress.stage("searching for the level", Progress.UNKNOWN)) {
            return alpha == 0 ? 0 : new LeastServers(alpha, rates, rules, targets.asList(), tolerance).search(levels);
        }
    }

    private long search(Progress.Stage levels) {
        long start = firstGuess();
        if (rates.sigma() > 0) {
            start = search(start, queue::roughly, levels);
        }
        return search(start, level -> queue.at(level, this::decided), levels);
    }

    private long search(long start, LongFunction<List<Performance>> solve, Progress.Stage levels) {
        long failing = queue.fewestServers() - 1;
        long passing = Long.MAX_VALUE;
        long level = Math.max(failing + 1, start);
        long previous = level;
        double previousMiss = 0;
        for (int step = 0; step < MAX_STEPS; step++) {
            double miss = miss(solve.apply(level));
            levels.advance(1);
            if (miss > 0) {
                failing = level;
            } else {
                passing = level;
            }
            if (passing - failing == 1) {
                return passing;
            }
            double secant = (miss - previousMiss) / (level - previous);
            slope = secant < 0 && Double.isFinite(secant) ? secant : step == 0 ? slope : slope / 2;
            previous = level;
            previousMiss = miss;
            double reach = (2 * spread + 1) * Math.pow(2, step);
            double aim = level + Math.max(-reach, Math.min(reach, -miss / slope));
            if (passing < Long.MAX_VALUE && step >= 6 && step % 2 == 0) {
                aim = failing / 2.0 + passing / 2.0;
            }
            level = Math.max(failing + 1, Math.min(passing - 1, (long) Math.ceil(aim)));
        }
        throw new ConvergenceException("the search for the least staffing level did not end");
    }

    /** The logarithm of the worst ratio of a measure to its allowance: positive if a target is missed. */
    private double miss(List<Performance> measures) {
        double worst = Double.MIN_NORMAL;
        for (int i = 0; i < targets.size(); i++) {
            worst = Math.max(worst, shortfall(targets.get(i), measures.get(i)) / TargetAllowance.of(targets.get(i)));
        }
        return Math.log(worst) - TIE;
    }

    private boolean decided(List<Performance> measures) {
        boolean allClearlyMet = true;
        for (int i = 0; i < targets.size(); i++) {
            Target target = targets.get(i);
            double value = shortfall(target, measures.get(i));
            double doubt = MARGIN * measures.get(i).error() * errorScale(target, measures.get(i), rates.mu());
            if (value - doubt > TargetAllowance.of(target)) {
                return true;
            }
            allClearlyMet &= value + doubt < TargetAllowance.of(target);
        }
        return allClearlyMet;
    }

    /** What {@link Performance#error} is relative to, for this target's measure. */
    static double errorScale(Target target, Performance measures, double mu) {
        return target.kind() == Targets.Kind.MEAN_WAIT ? Math.max(Math.min(1, 1 / mu), measures.meanWait()) : 1;
    }

    /** The measure in a form that must stay at or below its {@link TargetAllowance}. */
    static double shortfall(Target target, Performance measures) {
        double value = measures.of(target.kind());
        return target.kind() == Targets.Kind.SERVICE_LEVEL ? 1 - value : value;
    }

    private long firstGuess() {
        double level = 0;
        for (Target target : targets) {
            level = Math.max(level, closedForm(erlangs, rates, target));
        }
        return WholeServers.ceiling(level, level);
    }

    /** The level by the limit's closed form (32), which costs nothing and is as good a start as its solved form. */
    static double closedForm(double erlangs, Rates rates, Target target) {
        QueueShape shape = rates.shape();
        double root = Math.sqrt(erlangs);
        double allowance = TargetAllowance.of(target);
        double beta = switch (target.kind()) {
            case DELAY, TAIL, SERVICE_LEVEL -> shape.betaFor(allowance, target.within() * rates.mu() * root);
            case MEAN_WAIT -> shape.betaForQueue(allowance * rates.mu() * root);
            case ABANDONMENT -> shape.theta() == 0 ? 0 : shape.betaForQueue(allowance * root / shape.theta());
            case OCCUPANCY -> root * (1 / allowance - 1);
            case BLOCKED -> shape.spread() * lossFactor(allowance * root / shape.spread());
        };
        return erlangs + beta * root;
    }

    /** Within about 0.2 of the x at which φ(x)/Φ(x), the scaled blocking of a large loss system, has this value. */
    private static double lossFactor(double blocking) {
        return Math.sqrt(2 * Math.log1p(1 / (Math.sqrt(2 * Math.PI) * blocking))) - blocking;
    }
}
