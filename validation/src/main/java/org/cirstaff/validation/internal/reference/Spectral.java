package org.cirstaff.validation.internal.reference;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Rates;

/**
 * The Fokker-Planck equation by Hermite modes in y and spectral elements in x, with direct solves in Commons Math.
 *
 * <p>Write p = Σ uₙ(x) hₙ(y/s) w(y), where w is the normal law of y, s its standard deviation and hₙ the orthonormal
 * Hermite polynomials. Then (uₙ′ − a uₙ − s√n uₙ₋₁ − s√(n+1) uₙ₊₁)′ = κn uₙ, and u₀ is the density of x.
 *
 * @param delayProbability the mass on x &gt; 0
 * @param scaledMeanQueue E[x⁺]
 */
public record Spectral(Estimate delayProbability, Estimate scaledMeanQueue) {
    private static final int[] MODES = {12, 20, 32, 48, 72, 108, 160};

    /**
     * Raises the modes, the degree and the reach of the domain together. Each error is twice the last change.
     *
     * @param tolerance absolute, and relative for a mean queue above 1
     * @throws ConvergenceException if the finest resolution does not meet it
     */
    public static Spectral solve(double c, Rates rates, double tolerance) {
        double mu = rates.mu();
        if (!(rates.sigma() > 0 && (c > 0 || rates.theta() > 0))) {
            throw new IllegalArgumentException("the spectral method needs sigma > 0, and c > 0 when theta = 0");
        }
        Rates unit = new Rates(1, rates.theta() / mu, rates.kappa() / mu, rates.sigma() / mu);
        double lastDelay = Double.NaN;
        double lastQueue = Double.NaN;
        for (int rung = 0; rung < MODES.length; rung++) {
            Elements x = new Elements(c * Math.sqrt(mu), unit, 8 + rung, 22 + rung);
            RealVector density = marginal(x, unit, MODES[rung]);
            double delay = x.waiting.dotProduct(density);
            double queue = x.queue.dotProduct(density) / Math.sqrt(mu);
            double delayError = 2 * Math.abs(delay - lastDelay);
            double queueError = 2 * Math.abs(queue - lastQueue);
            if (delayError <= tolerance && queueError <= tolerance * Math.max(1, queue)) {
                return new Spectral(new Estimate(delay, delayError), new Estimate(queue, queueError));
            }
            lastDelay = delay;
            lastQueue = queue;
        }
        throw new ConvergenceException("the spectral method did not converge");
    }

    /** Eliminates the modes from the highest down, as a matrix continued fraction, and solves for u₀. */
    private static RealVector marginal(Elements x, Rates unit, int modes) {
        double variance = unit.sigma() * unit.sigma() / (2 * unit.kappa());
        RealMatrix reduced = x.flux;
        for (int n = modes - 1; n > 0; n--) {
            RealMatrix block = reduced.add(x.mass.scalarMultiply(unit.kappa() * n));
            double[][] response =
                    new LUDecomposition(block).getSolver().solve(x.transport).getData();
            reduced = lessProduct(x.flux, variance * n, x.transport, response);
        }
        // The hats sum to 1, so one of their equations is redundant. The mass takes its place.
        reduced.setRowVector(0, x.total);
        RealVector right = new ArrayRealVector(x.total.getDimension());
        right.setEntry(0, 1);
        return new LUDecomposition(reduced).getSolver().solve(right);
    }

    /** base − factor × banded × dense, skipping the zeros that fill most of the banded matrix. */
    private static RealMatrix lessProduct(RealMatrix base, double factor, RealMatrix banded, double[][] dense) {
        double[][] result = base.getData();
        for (int i = 0; i < result.length; i++) {
            for (int k = 0; k < result.length; k++) {
                double weight = factor * banded.getEntry(i, k);
                if (weight != 0) {
                    for (int j = 0; j < result.length; j++) {
                        result[i][j] -= weight * dense[k][j];
                    }
                }
            }
        }
        return new Array2DRowRealMatrix(result, false);
    }
}
