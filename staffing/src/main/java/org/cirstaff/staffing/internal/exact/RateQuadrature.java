package org.cirstaff.staffing.internal.exact;

import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.cirstaff.solver.math.Hyperbolic;

/**
 * A fine quadrature rule for the Gamma law of the arrival rate, in a variable u from −1 to 1 that is linear in
 * asinh((λ − focus) / width). It is composite Gauss-Legendre in the angle arccos(−u), in which polynomials of u
 * oscillate evenly.
 */
final class RateQuadrature {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(8);

    /** Panels that shrink fourfold towards λ = 0, where the Gamma density may be infinite. */
    private static final int GRADED_PANELS = 10;

    final double[] u;

    /** λ minus its mean, which keeps its digits however small σ is. */
    final double[] offset;

    /** dλ/du. */
    final double[] slope;

    /** Sums to 1. */
    final double[] weight;

    /** A rule for polynomials of degree {@code 2 * modes}, leaving out tails of probability exp(−depth). */
    RateQuadrature(OfferedLoad load, double focus, double width, int modes, double depth) {
        double mean = load.erlangs();
        double shape = mean / load.scale();
        // Chernoff bounds; the upper one has room for the bias of arrivals and waits towards high rates.
        double high = load.scale() * (2 + depth + Math.sqrt(2 * depth * (shape + 2)));
        double low = -mean * fall(depth / shape);
        boolean reachesZero = low < -0.99 * mean;
        low = reachesZero ? -mean : low;
        // A focus far outside the rate's range would only squeeze the map.
        double centre = Math.max(low, Math.min(high, focus - mean));
        double from = Hyperbolic.asinh((low - centre) / width);
        double span = Hyperbolic.asinh((high - centre) / width) - from;

        double[] edges = edges(modes / 2 + 12, reachesZero);
        int size = (edges.length - 1) * GAUSS.getNumberOfPoints();
        u = new double[size];
        offset = new double[size];
        slope = new double[size];
        weight = new double[size];
        for (int m = 0; m < size; m++) {
            int panel = m / GAUSS.getNumberOfPoints();
            int point = m % GAUSS.getNumberOfPoints();
            double half = (edges[panel + 1] - edges[panel]) / 2;
            double sine = Math.sin((edges[panel] + half * (1 + GAUSS.getPoint(point))) / 2);
            double along = span * sine * sine;
            double aboveLow = 2 * width * Math.cosh(from + along / 2) * Math.sinh(along / 2);
            u[m] = 2 * sine * sine - 1;
            offset[m] = low + aboveLow;
            slope[m] = width * Math.cosh(from + along) * span / 2;
            double ratio = (mean + low + aboveLow) / mean;
            double density = Math.exp(shape * logMinusLinear(ratio, offset[m] / mean)) / ratio;
            weight[m] = half * GAUSS.getWeight(point) * 2 * sine * Math.sqrt(1 - sine * sine) * slope[m] * density;
        }
        if (reachesZero) {
            double sine = Math.sin(edges[0] / 2);
            double sliver = width * Math.cosh(from) * span * sine * sine / mean;
            weight[0] += mean / shape * Math.exp(shape * (Math.log(sliver) + 1));
        }
        normalise();
    }

    /** The share by which a Gamma variable falls short of its mean when its log-density has dropped by this much. */
    private static double fall(double drop) {
        double share = Math.min(1, Math.sqrt(2 * drop));
        // Each step stays on the safe side of the root of −log(1 − x) − x = drop.
        for (int step = 0; step < 20; step++) {
            share = -Math.expm1(-drop - share);
        }
        return share;
    }

    private static double[] edges(int panels, boolean graded) {
        int extra = graded ? GRADED_PANELS : 1;
        double[] edges = new double[panels + extra];
        for (int i = 0; i < panels; i++) {
            edges[extra + i] = Math.PI * (i + 1) / panels;
        }
        for (int i = extra - 1; graded && i >= 0; i--) {
            edges[i] = edges[i + 1] / 4;
        }
        return edges;
    }

    /** log(ratio) − x for ratio = 1 + x, by its series where the two would cancel. */
    private static double logMinusLinear(double ratio, double x) {
        return Math.abs(x) > 1e-3 ? Math.log(ratio) - x : -x * x * (1 / 2.0 - x * (1 / 3.0 - x * (1 / 4.0 - x / 5)));
    }

    /** Makes the mass and the mean exact: near critical load, the answer hangs on the mean's last digits. */
    private void normalise() {
        double mass = 0;
        double moment = 0;
        for (int m = 0; m < weight.length; m++) {
            mass += weight[m];
            moment += weight[m] * offset[m];
        }
        for (int m = 0; m < weight.length; m++) {
            weight[m] /= mass;
            offset[m] -= moment / mass;
        }
    }
}
