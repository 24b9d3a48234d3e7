package org.cirstaff.staffing;

import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.internal.QueueShape;
import org.cirstaff.staffing.internal.limit.TailCurveCache;

/** The three large-system methods: each finds the c of s = ⌈α/μ + c√α⌉ that meets delay and tail targets. */
final class SafetyFactors {
    static final double MIN_TOLERANCE = 1e-9;

    /** The relative accuracy of a closed form's root, which is limited by the special functions under it. */
    private static final double CLOSED_FORM_ERROR = 1e-11;

    private final TailCurveCache curves = new TailCurveCache();

    /** The level and its c. Where the error in c leaves the level in doubt, c is found again more closely. */
    StaffingLevel level(double alpha, Rates rates, Targets targets, Method method, double tolerance) {
        Estimate c = find(alpha, rates, targets, method, tolerance);
        try {
            for (double closer = tolerance;
                    method == Method.PDE && closer > MIN_TOLERANCE && inDoubt(alpha, rates, c); ) {
                closer = Math.max(MIN_TOLERANCE, closer / 32);
                c = find(alpha, rates, targets, method, closer);
            }
            if (inDoubt(alpha, rates, c)) {
                // No closer solve exists, so this is a tie, and the whole number meets the target.
                double load = alpha / rates.mu();
                double whole = (Math.rint(load + c.value() * Math.sqrt(alpha)) - load) / Math.sqrt(alpha);
                // Without abandonment, a level at the load has no steady state and so ties with nothing.
                if (whole > 0 || rates.theta() > 0) {
                    c = new Estimate(whole, c.error() + Math.abs(whole - c.value()));
                }
            }
        } catch (ConvergenceException beyondReach) {
            // The answer so far met the tolerance that was asked for, and states its error.
        }
        return new StaffingLevel(method, c, ClosedForms.servers(alpha, c.value(), rates));
    }

    private static boolean inDoubt(double alpha, Rates rates, Estimate c) {
        double level = alpha / rates.mu() + c.value() * Math.sqrt(alpha);
        return Math.abs(level - Math.rint(level)) < c.error() * Math.sqrt(alpha);
    }

    /** The largest c that any of the targets needs. */
    Estimate find(double alpha, Rates rates, Targets targets, Method method, double tolerance) {
        QueueShape shape = (method == Method.SRS ? rates.withoutVolatility() : rates).shape();
        double beta = Double.NEGATIVE_INFINITY;
        double upper = Double.NEGATIVE_INFINITY;
        for (Targets.Target target : targets.asList()) {
            // The scaled wait is x/√α, so (41) is P(x > w√α); √μ converts to the solver's units.
            double threshold = target.within() * Math.sqrt(alpha * rates.mu());
            double share = TargetAllowance.of(target);
            Estimate root = method == Method.PDE
                    ? curves.root(shape, share, threshold, tolerance)
                    : closedForm(shape, share, threshold);
            beta = Math.max(beta, root.value());
            upper = Math.max(upper, root.value() + root.error());
        }
        double scale = Math.sqrt(rates.mu());
        return new Estimate(beta / scale, (upper - beta) / scale);
    }

    private static Estimate closedForm(QueueShape shape, double share, double threshold) {
        double beta = shape.betaFor(share, threshold);
        return new Estimate(beta, CLOSED_FORM_ERROR * Math.max(shape.spread(), Math.abs(beta)));
    }
}
