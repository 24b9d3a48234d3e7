package org.cirstaff.calibration.internal;

import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.cirstaff.solver.ConvergenceException;

/** Powell's BOBYQA on a smooth function of two variables that both vary on a scale of about 1. */
public final class Maximiser {
    private static final int MAX_EVALUATIONS = 3000;

    private Maximiser() {}

    /** The best point within the bounds, which must be at least 1 apart, found to the given precision. */
    public static double[] maximise(
            MultivariateFunction function, double[] start, double[] low, double[] high, double precision) {
        double[] best = start.clone();
        double[] bestValue = {Double.NEGATIVE_INFINITY};
        MultivariateFunction watched = point -> {
            double value = function.value(point);
            if (value > bestValue[0]) {
                bestValue[0] = value;
                System.arraycopy(point, 0, best, 0, best.length);
            }
            return value;
        };
        try {
            new BOBYQAOptimizer(6, 0.4, precision)
                    .optimize(
                            new MaxEval(MAX_EVALUATIONS),
                            new ObjectiveFunction(watched),
                            GoalType.MAXIMIZE,
                            new InitialGuess(start),
                            new SimpleBounds(low, high));
        } catch (TooManyEvaluationsException e) {
            throw new ConvergenceException(
                    "the fit did not converge in " + MAX_EVALUATIONS + " likelihood evaluations");
        } catch (MathIllegalStateException flat) {
            // BOBYQA gives up when its model predicts no gain. The curvature check that follows judges the point.
            return best;
        }
        return best;
    }
}
