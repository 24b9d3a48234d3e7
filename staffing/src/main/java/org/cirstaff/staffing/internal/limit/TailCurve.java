package org.cirstaff.staffing.internal.limit;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.function.DoubleFunction;
import java.util.function.IntConsumer;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.FokkerPlanck;
import org.cirstaff.solver.Problem;
import org.cirstaff.solver.Solution;
import org.cirstaff.solver.math.Hyperbolic;
import org.cirstaff.staffing.internal.QueueShape;
import org.cirstaff.staffing.internal.RangeDiagnosis;
import org.cirstaff.staffing.internal.Roots;
import org.jspecify.annotations.Nullable;

/**
 * P(x &gt; threshold) against β for one shape, interpolated on fixed Chebyshev panels and solved only where a target
 * needs it. The panels do not depend on what was asked before, so neither does any answer.
 *
 * <p>The panels are laid out in v = −asinh(L/4)/{@value #PANEL_WIDTH}, where L is the log-odds of the heuristic (32).
 * The true log-odds are nearly L, so they are what is interpolated, and a few wide panels suffice.
 */
final class TailCurve {
    private static final double PANEL_WIDTH = 0.5;
    private static final int MAX_HALVINGS = 20;
    private static final int MAX_PANELS_AWAY = 40;

    /** Interpolation amplifies the errors of the nodes about 2.3 times, and has an error of its own. */
    private static final double NODE_SHARE = 0.3;

    /** Nodes in the tails are solved more closely, as far as this, because c is sensitive to ζ there. */
    private static final double TAIL_TOLERANCE = 2e-8;

    /** A probability has usable log-odds if its error is at most this share of its distance from 0 and 1. */
    private static final double RESOLVED = 0.05;

    private static final double LOOSER = 100;
    private static final double LOOSEST = 1e-3;
    private static final int NODE_BYTES = 300;

    private final IntConsumer bytesKept;
    private final QueueShape shape;
    private final double tolerance;
    private final FokkerPlanck.Goal goal;
    private final ConcurrentMap<Double, ComputedOnce<DoubleFunction<Estimate>>> nodes = new ConcurrentHashMap<>();

    TailCurve(QueueShape shape, double tolerance, FokkerPlanck.Goal goal, IntConsumer bytesKept) {
        this.bytesKept = bytesKept;
        this.shape = shape;
        this.tolerance = tolerance;
        this.goal = goal;
    }

    /** The β at which P(x &gt; threshold) = share. */
    Estimate root(double share, double threshold) {
        // Without abandonment the closed form's tail is far too light when κ is slow, and would start the walk at
        // a tiny β that is hard to solve. The delay target's β is a safe start from above.
        double low = Math.floor(coordinate(shape.betaFor(share, shape.theta() == 0 ? 0 : threshold)));
        for (int walked = 0; ; walked++) {
            if (walked == MAX_PANELS_AWAY) {
                throw unresolved(share);
            } else if (node(low).get().apply(threshold).value() < share) {
                low--;
            } else if (node(low + 1).get().apply(threshold).value() > share) {
                low++;
            } else {
                break;
            }
        }
        double width = 1;
        double logOdds = logit(share);
        for (int halvings = 0; halvings <= MAX_HALVINGS && !isOutOfReach(low, width, threshold); halvings++) {
            if (node(low).get().apply(threshold).error() > RESOLVED * Math.min(share, 1 - share) && halvings >= 2) {
                throw unresolved(share);
            }
            ChebyshevPanel panel = panel(low, width, threshold);
            if (panel != null) {
                double t = Roots.between(at -> panel.at(at).value() - logOdds, 0, 1);
                double doubt = panel.at(t).error() + panel.truncation();
                double error = doubt * share * (1 - share);
                if (error <= toleranceAt(low + t * width) / NODE_SHARE || (halvings >= 2 && error <= tolerance)) {
                    return toBeta(panel, low, width, t, doubt);
                }
            }
            width /= 2;
            if (node(low + width).get().apply(threshold).value() > share) {
                low += width;
            }
        }
        throw new ConvergenceException("the curve could not be interpolated to " + Checks.show(tolerance));
    }

    /** Outside the supported range, a root between two nodes that missed the tolerance is not worth a long search. */
    private boolean isOutOfReach(double low, double width, double threshold) {
        return !RangeDiagnosis.supports(shape)
                && node(low).get().apply(threshold).error() > tolerance
                && node(low + width).get().apply(threshold).error() > tolerance;
    }

    /** Turns the error in the log-odds into one in β, by the slope of the curve. */
    private Estimate toBeta(ChebyshevPanel panel, double low, double width, double t, double doubt) {
        double step = 1e-4;
        double fall = panel.at(t - step).value() - panel.at(t + step).value();
        double beta = beta(low + t * width);
        double rise = 2 * (beta(low + (t + step) * width) - beta);
        // The margin covers the change of slope across the error's range.
        return new Estimate(beta, 1.2 * doubt * Math.abs(rise / fall));
    }

    private static double logit(double probability) {
        return Math.log(probability / (1 - probability));
    }

    private ConvergenceException unresolved(double share) {
        return new ConvergenceException("a target of " + share + " is too close to " + (share < 0.5 ? 0 : 1)
                + " to resolve at tolerance " + Checks.show(tolerance));
    }

    /** The log-odds on one panel; null if it reaches so far into a tail that they are not resolved. */
    private @Nullable ChebyshevPanel panel(double low, double width, double threshold) {
        // Threads that want the same panel share out its nodes before any of them waits.
        for (int j = 0; j <= ChebyshevPanel.DEGREE; j++) {
            node(low + width * ChebyshevPanel.point(j)).start();
        }
        Estimate[] values = new Estimate[ChebyshevPanel.DEGREE + 1];
        for (int j = 0; j < values.length; j++) {
            Estimate p = node(low + width * ChebyshevPanel.point(j)).get().apply(threshold);
            double variance = p.value() * (1 - p.value());
            if (!(p.error() <= RESOLVED * variance)) {
                return null;
            }
            values[j] = new Estimate(logit(p.value()), p.error() / variance);
        }
        return new ChebyshevPanel(values);
    }

    private ComputedOnce<DoubleFunction<Estimate>> node(double at) {
        double v = at + 0.0;
        ComputedOnce<DoubleFunction<Estimate>> known = nodes.get(v);
        return known != null ? known : nodes.computeIfAbsent(v, key -> new ComputedOnce<>(() -> solve(v)));
    }

    /** P(x > threshold) at one node. A delay curve keeps the one number it needs. */
    private DoubleFunction<Estimate> solve(double v) {
        Solution solution = converge(shape.at(beta(v)), toleranceAt(v));
        if (goal == FokkerPlanck.Goal.TAIL) {
            bytesKept.accept(solution.convergence().stream()
                    .mapToInt(step -> 8 * step.xNodes() + NODE_BYTES)
                    .sum());
            return solution::tail;
        }
        bytesKept.accept(NODE_BYTES);
        Estimate delay = solution.delayProbability();
        return threshold -> delay;
    }

    /**
     * A node far from the root may lie outside the supported range. It is then solved less closely and says so in its
     * error, which either does not matter at the root or makes the panel halve away from it.
     */
    private Solution converge(Problem problem, double wanted) {
        try {
            return FokkerPlanck.solve(problem, wanted, goal);
        } catch (ConvergenceException tooClose) {
            if (wanted * LOOSER > LOOSEST) {
                throw tooClose;
            }
            return converge(problem, wanted * LOOSER);
        }
    }

    private double toleranceAt(double v) {
        double nearEdge = Math.exp(-Math.abs(logOdds(v)));
        double plain = NODE_SHARE * tolerance;
        return Math.min(plain, Math.max(TAIL_TOLERANCE, plain * 20 * nearEdge));
    }

    private static double logOdds(double v) {
        return -4 * Math.sinh(PANEL_WIDTH * v);
    }

    private double beta(double v) {
        return shape.betaAt(logOdds(v));
    }

    private double coordinate(double beta) {
        return -Hyperbolic.asinh(shape.logOdds(beta) / 4) / PANEL_WIDTH;
    }
}
