package org.cirstaff.validation.internal.reference;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.polynomials.PolynomialsUtils;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.cirstaff.staffing.Rates;

/**
 * Galerkin matrices in x, for μ = 1, on panels that double in width away from the kink at 0. The basis is continuous: a
 * hat at each panel edge, and differences of Legendre polynomials inside. Rows belong to test functions v.
 */
final class Elements {
    /** ∫ v u. */
    final RealMatrix mass;
    /** ∫ v′ u. */
    final RealMatrix transport;
    /** ∫ v′ (u′ − a u), the flux at y = 0. */
    final RealMatrix flux;
    /** ∫ u. */
    final RealVector total;
    /** ∫ u over x &gt; 0. */
    final RealVector waiting;
    /** ∫ x u over x &gt; 0. */
    final RealVector queue;

    /** The domain ends where the density has fallen by about exp(−decay). */
    Elements(double beta, Rates unit, int degree, double decay) {
        List<Double> edges = edges(beta, unit, decay);
        int size = (edges.size() - 1) * degree + 1;
        mass = new Array2DRowRealMatrix(size, size);
        transport = new Array2DRowRealMatrix(size, size);
        flux = new Array2DRowRealMatrix(size, size);
        total = new ArrayRealVector(size);
        waiting = new ArrayRealVector(size);
        queue = new ArrayRealVector(size);
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(degree + 2);
        for (int panel = 0; panel + 1 < edges.size(); panel++) {
            double half = (edges.get(panel + 1) - edges.get(panel)) / 2;
            for (int q = 0; q < rule.getNumberOfPoints(); q++) {
                double x = edges.get(panel) + half * (1 + rule.getPoint(q));
                double drift = -beta - (x > 0 ? unit.theta() : 1) * x;
                add(panel * degree, Shapes.at(rule.getPoint(q), degree, half), x, half * rule.getWeight(q), drift);
            }
        }
    }

    private void add(int first, Shapes shapes, double x, double weight, double drift) {
        for (int i = 0; i < shapes.value.length; i++) {
            double v = weight * shapes.value[i];
            double slope = weight * shapes.slope[i];
            total.addToEntry(first + i, v);
            waiting.addToEntry(first + i, x > 0 ? v : 0);
            queue.addToEntry(first + i, Math.max(x, 0) * v);
            for (int j = 0; j < shapes.value.length; j++) {
                mass.addToEntry(first + i, first + j, v * shapes.value[j]);
                transport.addToEntry(first + i, first + j, slope * shapes.value[j]);
                flux.addToEntry(first + i, first + j, slope * (shapes.slope[j] - drift * shapes.value[j]));
            }
        }
    }

    private static List<Double> edges(double beta, Rates unit, double decay) {
        double deviations = Math.sqrt(2 * decay);
        double idle = spread(1, unit);
        List<Double> edges = new ArrayList<>();
        for (double edge : side(Math.max(beta, 0) + deviations * idle, 3 * idle)) {
            edges.add(0, -edge);
        }
        edges.add(0.0);
        double theta = unit.theta();
        if (theta > 0) {
            double busy = spread(theta, unit);
            edges.addAll(side(Math.max(-beta / theta, 0) + deviations * busy, 3 * busy));
        } else {
            double ratio = unit.sigma() / unit.kappa();
            double length = (1 + ratio * ratio / 2) / beta;
            edges.addAll(side(decay * length, 8 * length));
        }
        return edges;
    }

    /** The standard deviation of x if it were pulled back at this rate everywhere. */
    private static double spread(double pull, Rates unit) {
        return Math.sqrt((1 + unit.sigma() * unit.sigma() / (2 * unit.kappa() * (pull + unit.kappa()))) / pull);
    }

    private static List<Double> side(double reach, double widest) {
        List<Double> edges = new ArrayList<>();
        double edge = 0;
        while (edge < reach) {
            edge += Math.min(widest, Math.max(0.5, 2 * edge));
            edges.add(edge);
        }
        return edges;
    }

    /** One panel's basis functions and their x derivatives at a point: the left hat, the inner ones, the right hat. */
    private static final class Shapes {
        final double[] value;
        final double[] slope;

        Shapes(int degree) {
            value = new double[degree + 1];
            slope = new double[degree + 1];
        }

        static Shapes at(double t, int degree, double half) {
            Shapes shapes = new Shapes(degree);
            shapes.value[0] = (1 - t) / 2;
            shapes.slope[0] = -0.5 / half;
            shapes.value[degree] = (1 + t) / 2;
            shapes.slope[degree] = 0.5 / half;
            for (int k = 1; k < degree; k++) {
                shapes.value[k] = (legendre(k + 1, t) - legendre(k - 1, t)) / (2 * k + 1);
                shapes.slope[k] = legendre(k, t) / half;
            }
            return shapes;
        }

        private static double legendre(int degree, double t) {
            return PolynomialsUtils.createLegendrePolynomial(degree).value(t);
        }
    }
}
