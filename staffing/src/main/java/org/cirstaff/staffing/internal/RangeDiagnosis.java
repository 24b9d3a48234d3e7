package org.cirstaff.staffing.internal;

import java.util.StringJoiner;
import java.util.function.Supplier;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.ConvergenceException;

/** Names the rates outside the supported range when a solve fails. Many such solves succeed, so none is refused unseen. */
public final class RangeDiagnosis {
    /** A ratio that is at an end of its range but for rounding counts as inside. */
    private static final double ROUNDING = 1e-9;

    private record Range(String quantity, double least, double most) {
        boolean holds(double value) {
            return value >= least * (1 - ROUNDING) && value <= most * (1 + ROUNDING);
        }

        void check(double value, StringJoiner faults) {
            if (!holds(value)) {
                faults.add(quantity + " is " + Checks.show(value) + ", outside the supported range of "
                        + Checks.show(least) + " to " + Checks.show(most));
            }
        }
    }

    private static final Range KAPPA = new Range("kappa/mu", 0.002, 100);
    private static final Range THETA = new Range("theta/mu (handle time over patience)", 0.02, 50);
    private static final Range EXCESS = new Range("the excess variance sigma^2/(2 kappa (mu + kappa))", 0, 25);
    private static final Range DELAY = new Range("the closed form's delay probability at this c", 0.001, 0.99);

    private RangeDiagnosis() {}

    /** Whether these rates lie in the supported range. */
    public static boolean supports(QueueShape shape) {
        return (shape.sigma() == 0 || (KAPPA.holds(shape.kappa()) && EXCESS.holds(shape.spread() * shape.spread() - 1)))
                && (shape.theta() == 0 || THETA.holds(shape.theta()));
    }

    /** The result of a solve at these rates. */
    public static <T> T attempt(QueueShape shape, Supplier<T> solve) {
        try {
            return solve.get();
        } catch (ConvergenceException failure) {
            throw explained(failure, faults(shape));
        }
    }

    /** The result of a solve at a given β, which is blamed only if the rates are in range. */
    public static <T> T attempt(QueueShape shape, double beta, Supplier<T> solve) {
        try {
            return solve.get();
        } catch (ConvergenceException failure) {
            StringJoiner faults = faults(shape);
            if (faults.length() == 0) {
                DELAY.check(1 / (1 + Math.exp(-shape.logOdds(beta))), faults);
            }
            throw explained(failure, faults);
        }
    }

    private static StringJoiner faults(QueueShape shape) {
        StringJoiner faults = new StringJoiner("; ");
        if (shape.sigma() > 0) {
            KAPPA.check(shape.kappa(), faults);
            EXCESS.check(shape.spread() * shape.spread() - 1, faults);
        }
        if (shape.theta() > 0) {
            THETA.check(shape.theta(), faults);
        }
        return faults;
    }

    private static ConvergenceException explained(ConvergenceException failure, StringJoiner faults) {
        if (faults.length() == 0) {
            return failure;
        }
        ConvergenceException explained = new ConvergenceException(faults + ": " + failure.getMessage());
        explained.initCause(failure);
        return explained;
    }
}
