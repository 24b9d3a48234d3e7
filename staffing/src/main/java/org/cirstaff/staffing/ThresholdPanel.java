package org.cirstaff.staffing;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.interpolation.DividedDifferenceInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunctionNewtonForm;
import org.cirstaff.solver.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * The most erlangs a(s) that s servers can take under one target, over a range of s. Between the solved levels,
 * (s − a)/√s is a polynomial in log s. Immutable.
 */
final class ThresholdPanel {
    /** With fewer nodes, the last coefficients say too little about the missing ones. */
    private static final int FEWEST_NODES = 5;

    /** More than interpolation at these nodes can magnify their errors. */
    private static final double MAGNIFICATION = 4;

    /** Last coefficients above this show a bend that the nodes miss, and then bound nothing. */
    private static final double RESOLVED = 5e-3;

    private final long[] levels;
    private final List<Estimate> loads;
    private final int first;
    private final double error;
    private final @Nullable PolynomialFunctionNewtonForm polynomial;

    /** Through the {@link LoadThreshold}s at these rising levels. */
    ThresholdPanel(long[] levels, List<Estimate> loads) {
        this.levels = levels;
        this.loads = loads;
        // Bursts alone can defeat the lowest levels at any load, and the curve is smooth only above those.
        int from = levels.length;
        while (from > 0 && loads.get(from - 1).value() > loads.get(from - 1).error()) {
            from--;
        }
        first = from;
        int count = levels.length - first;
        if (count < FEWEST_NODES) {
            polynomial = null;
            error = Double.POSITIVE_INFINITY;
            return;
        }
        double[] x = new double[count];
        double[] y = new double[count];
        double inherited = 0;
        for (int i = 0; i < count; i++) {
            double s = (double) levels[first + i];
            x[i] = position(s);
            y[i] = (s - loads.get(first + i).value()) / Math.sqrt(s);
            inherited = Math.max(inherited, loads.get(first + i).error() / Math.sqrt(s));
        }
        polynomial = new DividedDifferenceInterpolator().interpolate(x, y);
        // The last two Chebyshev coefficients are more than all the missing ones together.
        double[] powers = polynomial.getCoefficients();
        double last = (Math.abs(powers[count - 1]) + 2 * Math.abs(powers[count - 2])) / Math.pow(2, count - 2);
        error = last < RESOLVED ? last + MAGNIFICATION * inherited : Double.POSITIVE_INFINITY;
    }

    /** log s, scaled to run from −1 to 1. */
    private double position(double servers) {
        return 2 * Math.log(servers / levels[first]) / Math.log((double) levels[levels.length - 1] / levels[first]) - 1;
    }

    /** a(s), with an infinite error where it is not known. */
    Estimate at(long servers) {
        int node = Arrays.binarySearch(levels, servers);
        if (node >= 0) {
            return loads.get(node);
        }
        if (polynomial == null || Double.isInfinite(error) || servers < levels[first]) {
            return LoadThreshold.UNKNOWN;
        }
        double root = Math.sqrt((double) servers);
        return new Estimate(servers - root * polynomial.value(position((double) servers)), root * error);
    }
}
