package org.cirstaff.calibration.internal.em;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.Maximiser;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Workers;

/**
 * The paper's EM algorithm, with the quasi-Newton acceleration of Lange (1995). Plain EM crawls when the rate is weakly
 * observed. So each iteration also tries a longer step, and takes it only if the likelihood rises by at least as much as
 * the M step guarantees. The likelihood therefore never falls.
 */
public final class AcceleratedEm {
    private static final int MAX_ITERATIONS = 100;

    /** The likelihood left to gain at convergence, which is about a fiftieth of a standard error. */
    private static final double CONVERGED = 2e-4;

    /** The maximum, and the log-likelihood at the start and after each iteration. */
    public record Result(CirParameters at, List<Double> logLikelihoods) {}

    private final HiddenChain chain;
    private final int threads;
    private final RealVector unit;

    private AcceleratedEm(HiddenChain chain, RealMatrix covariance, int threads) {
        this.chain = chain;
        this.threads = threads;
        unit = new ArrayRealVector(CirParameters.DIMENSIONS);
        for (int i = 0; i < CirParameters.DIMENSIONS; i++) {
            unit.setEntry(i, Math.min(0.1, Math.sqrt(covariance.getEntry(i, i))));
        }
    }

    /** {@code covariance} is a guess at the inverse curvature of the likelihood, in the log-parameters. */
    public static Result run(HiddenChain chain, CirParameters start, RealMatrix covariance, int threads) {
        return new AcceleratedEm(chain, covariance, threads).climb(start, covariance);
    }

    private Result climb(CirParameters start, RealMatrix guess) {
        RealMatrix covariance = guess;
        ExpectationStep current = chain.expect(start, threads);
        RealVector gradient = gradient(current);
        List<Double> trace = new ArrayList<>(List.of(current.logLikelihood()));
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            RealVector step = covariance.operate(gradient);
            boolean near = step.dotProduct(gradient) / 2 < CONVERGED;
            if (near && iteration > 0) {
                return new Result(current.at(), trace);
            }
            ExpectationStep next = improve(current, step.mapDivide(Math.max(1, 2 * step.getLInfNorm())));
            if (!(next.logLikelihood() >= current.logLikelihood())) {
                // Not even the M step gains, so only rounding is left, or else the arithmetic has failed.
                if (step.dotProduct(gradient) < 100 * CONVERGED) {
                    return new Result(current.at(), trace);
                }
                throw new ConvergenceException("the EM fit did not converge: it stalled short of a maximum");
            }
            RealVector nextGradient = gradient(next);
            covariance =
                    bfgs(covariance, logs(next.at()).subtract(logs(current.at())), gradient.subtract(nextGradient));
            current = next;
            gradient = nextGradient;
            trace.add(current.logLikelihood());
        }
        throw new ConvergenceException("the EM fit did not converge in " + MAX_ITERATIONS + " iterations");
    }

    private ExpectationStep improve(ExpectationStep current, RealVector step) {
        CirParameters plain = maximisation(current);
        double guaranteed =
                current.complete().applyAsDouble(plain) - current.complete().applyAsDouble(current.at());
        for (double length = 1; length > 0.05; length /= 3) {
            ExpectationStep trial = chain.expect(moved(current.at(), step.mapMultiply(length)), threads);
            if (trial.logLikelihood() >= current.logLikelihood() + guaranteed) {
                return trial;
            }
        }
        return chain.expect(plain, threads);
    }

    /** The M step. */
    private CirParameters maximisation(ExpectationStep current) {
        double[] best = Maximiser.maximise(
                x -> current.complete().applyAsDouble(moved(current.at(), unit.ebeMultiply(new ArrayRealVector(x)))),
                new double[CirParameters.DIMENSIONS],
                new double[] {-10, -10},
                new double[] {10, 10},
                1e-2);
        return moved(current.at(), unit.ebeMultiply(new ArrayRealVector(best)));
    }

    /** By Fisher's identity, q and the log-likelihood have the same gradient at the current point. */
    private RealVector gradient(ExpectationStep current) {
        List<CirParameters> points = new ArrayList<>();
        for (int i = 0; i < CirParameters.DIMENSIONS; i++) {
            RealVector step = new ArrayRealVector(CirParameters.DIMENSIONS);
            step.setEntry(i, unit.getEntry(i) / 200);
            points.add(moved(current.at(), step));
            points.add(moved(current.at(), step.mapMultiply(-1)));
        }
        List<Double> values = Workers.map(points, threads, current.complete()::applyAsDouble);
        RealVector gradient = new ArrayRealVector(CirParameters.DIMENSIONS);
        for (int i = 0; i < CirParameters.DIMENSIONS; i++) {
            gradient.setEntry(i, (values.get(2 * i) - values.get(2 * i + 1)) / (2 * unit.getEntry(i) / 200));
        }
        return gradient;
    }

    private static RealMatrix bfgs(RealMatrix inverse, RealVector step, RealVector fall) {
        double curvature = step.dotProduct(fall);
        if (!(curvature > 0)) {
            return inverse;
        }
        RealVector image = inverse.operate(fall);
        return inverse.add(step.outerProduct(step).scalarMultiply((1 + fall.dotProduct(image) / curvature) / curvature))
                .subtract(image.outerProduct(step).add(step.outerProduct(image)).scalarMultiply(1 / curvature));
    }

    private static RealVector logs(CirParameters point) {
        return new ArrayRealVector(point.logs());
    }

    private static CirParameters moved(CirParameters point, RealVector step) {
        return CirParameters.fromLogs(logs(point).add(step).toArray());
    }
}
