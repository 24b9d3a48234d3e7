package org.cirstaff.validation.internal.reference;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.MathArrays;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.staffing.Rates;

/** The law of the number in the finite system, in the two cases where it can be had without solving the queue. */
public final class HeadCount {
    /** The laws are kept on 0 to 511 customers, which is ample for loads up to about 100. */
    private static final int SIZE = 512;

    private final double alpha;
    private final int servers;
    private final Rates rates;
    private final double[] law;

    private HeadCount(double alpha, int servers, Rates rates, double[] law) {
        if (!(Math.abs(law[SIZE - 1]) < 1e-12)) {
            throw new ConvergenceException("the head count reaches past " + SIZE + " customers");
        }
        this.alpha = alpha;
        this.servers = servers;
        this.rates = rates;
        this.law = law;
    }

    /** For σ = 0, Erlang C or A from the birth-death balance; for θ = μ, from the generating function. */
    public static HeadCount of(double alpha, int servers, Rates rates) {
        if (rates.sigma() > 0 && rates.theta() != rates.mu()) {
            throw new IllegalArgumentException("the head count is known only for sigma = 0 or theta = mu");
        }
        return new HeadCount(
                alpha, servers, rates, rates.sigma() == 0 ? balance(alpha, servers, rates) : invert(alpha, rates));
    }

    /** The share of arrivals who wait. As many arrivals find k customers as departures leave k behind. */
    public double delayProbability() {
        return mean(k -> k > servers ? departures(k, servers, rates) / alpha : 0);
    }

    /** The share of time that every server is busy. */
    public double allBusyProbability() {
        return mean(k -> k >= servers ? 1 : 0);
    }

    /** The mean queue over α, by Little's law. */
    public double meanWait() {
        return mean(k -> Math.max(k - servers, 0) / alpha);
    }

    private double mean(IntToDoubleFunction function) {
        return IntStream.range(0, SIZE)
                .mapToDouble(k -> law[k] * function.applyAsDouble(k))
                .sum();
    }

    private static double departures(int k, int servers, Rates rates) {
        return rates.mu() * Math.min(k, servers) + rates.theta() * Math.max(k - servers, 0);
    }

    private static double[] balance(double alpha, int servers, Rates rates) {
        double[] law = new double[SIZE];
        law[0] = 1;
        for (int k = 1; k < SIZE; k++) {
            law[k] = law[k - 1] * alpha / departures(k, servers, rates);
        }
        return MathArrays.normalizeArray(law, 1);
    }

    private static double[] invert(double alpha, Rates rates) {
        Complex[] values = new Complex[SIZE];
        for (int j = 0; j <= SIZE / 2; j++) {
            values[j] = generating(ComplexUtils.polar2Complex(1, 2 * Math.PI * j / SIZE), alpha, rates);
            values[(SIZE - j) % SIZE] = values[j].conjugate();
        }
        return Stream.of(new FastFourierTransformer(DftNormalization.STANDARD).transform(values, TransformType.FORWARD))
                .mapToDouble(term -> term.getReal() / SIZE)
                .toArray();
    }

    /**
     * With θ = μ everyone leaves at rate μ, so the count is Poisson with the random mean ∫ λ(−t) exp(−μt) dt. The CIR
     * process is affine, hence E[z^X] = exp(κα ∫ψ), where ψ′ = (z − 1) exp(−μt) − κψ + σ²ψ²/2 and ψ(0) = 0.
     */
    private static Complex generating(Complex z, double alpha, Rates rates) {
        double noise = rates.sigma() * rates.sigma() / 2;
        FirstOrderDifferentialEquations riccati = new FirstOrderDifferentialEquations() {
            @Override
            public int getDimension() {
                return 4;
            }

            @Override
            public void computeDerivatives(double t, double[] state, double[] slope) {
                double present = Math.exp(-rates.mu() * t);
                double re = state[0];
                double im = state[1];
                slope[0] = (z.getReal() - 1) * present - rates.kappa() * re + noise * (re * re - im * im);
                slope[1] = z.getImaginary() * present - rates.kappa() * im + noise * 2 * re * im;
                slope[2] = rates.kappa() * alpha * re;
                slope[3] = rates.kappa() * alpha * im;
            }
        };
        double end = 45 / Math.min(rates.mu(), rates.kappa());
        double[] state = new double[4];
        new DormandPrince853Integrator(0, end, 1e-14, 1e-14).integrate(riccati, 0, new double[4], end, state);
        return new Complex(state[2], state[3]).exp();
    }
}
