package org.cirstaff.staffing.internal;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.cirstaff.solver.ConvergenceException;

/** Roots of falling functions, by Brent's method to nearly full precision. */
public final class Roots {
    /** The accuracy of a root, relative to 1 or to its size if that is larger. */
    public static final double ACCURACY = 1e-14;

    private static final int MAX_EVALUATIONS = 2000;

    private Roots() {}

    /** The root between two points at which the signs differ. */
    public static double between(UnivariateFunction function, double low, double high) {
        return new BrentSolver(ACCURACY / 10, ACCURACY / 10, 0).solve(MAX_EVALUATIONS, function, low, high);
    }

    /** The root of a function that falls through zero somewhere on the real line. */
    public static double anywhere(UnivariateFunction falling) {
        double sign = falling.value(0) > 0 ? 1 : -1;
        double near = 0;
        for (double far = sign; Double.isFinite(far); far *= 2) {
            if (sign * falling.value(far) <= 0) {
                return between(falling, Math.min(near, far), Math.max(near, far));
            }
            near = far;
        }
        throw new ConvergenceException("no finite safety factor meets the target");
    }
}
