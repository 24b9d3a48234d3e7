package org.cirstaff.staffing;

import org.cirstaff.solver.Density;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.FokkerPlanck;
import org.cirstaff.solver.Problem;
import org.cirstaff.solver.Solution;
import org.cirstaff.staffing.internal.Checks;
import org.cirstaff.staffing.internal.Shape;
import org.cirstaff.staffing.internal.limit.SafetyFactors;

/**
 * Answers staffing questions.
 *
 * <pre>{@code
 * Rates rates = Rates.of(1, 1, 2); // mu, kappa, sigma
 * StaffingLevel level = Staffing.create().level(100, rates, Targets.delay(0.3), Method.PDE);
 * level.servers(); // 113
 * }</pre>
 *
 * <p>An instance is safe to share between threads, and should be: scenarios with the same κ/μ, σ/μ and θ/μ reuse one
 * solved curve. No answer depends on what was asked before. Bad input throws {@link IllegalArgumentException} and a
 * missed tolerance throws {@link org.cirstaff.solver.ConvergenceException}, each with a one-line reason.
 */
public final class Staffing {
    private final double tolerance;
    private final SafetyFactors factors;

    private Staffing(double tolerance, SafetyFactors factors) {
        this.tolerance = tolerance;
        this.factors = factors;
    }

    /** An instance with the tolerance 1e-6. */
    public static Staffing create() {
        return new Staffing(1e-6, new SafetyFactors());
    }

    /** An instance with another absolute tolerance on probabilities, from 1e-9 to 0.01. */
    public Staffing withTolerance(double newTolerance) {
        boolean reachable = newTolerance >= SafetyFactors.MIN_TOLERANCE && newTolerance <= 1e-2;
        return new Staffing(Checks.require(reachable, "tolerance", "from 1e-9 to 0.01", newTolerance), factors);
    }

    /** Solves the Fokker-Planck equation at the safety factor c. */
    public LimitSolution solve(double c, Rates rates) {
        Solution solution = FokkerPlanck.solve(problem(c, rates), tolerance, FokkerPlanck.Goal.MEAN_QUEUE);
        Estimate mean = solution.meanQueue();
        double scale = Math.sqrt(rates.mu());
        return new LimitSolution(
                solution.delayProbability(),
                new Estimate(mean.value() / scale, mean.error() / scale),
                solution.convergence());
    }

    /** The stationary density p(x, y) at the safety factor c, with negative mass under the tolerance. */
    public Density density(double c, Rates rates) {
        return FokkerPlanck.density(problem(c, rates), tolerance, rates.mu());
    }

    private static Problem problem(double c, Rates rates) {
        return Shape.of(rates).at(ClosedForms.beta(c, rates));
    }

    /** The safety factor that meets delay targets at every large α. Other targets depend on α: use {@link #level}. */
    public Estimate safetyFactor(Rates rates, Targets targets, Method method) {
        for (Targets.Target target : targets.asList()) {
            if (target.kind() != Targets.Kind.DELAY) {
                throw new IllegalArgumentException("alpha is needed for every target but delay");
            }
        }
        return factors.find(0, rates, targets, method, tolerance);
    }

    /** The least staffing level that meets the targets, as the method sees it, at the mean arrival rate α. */
    public StaffingLevel level(double alpha, Rates rates, Targets targets, Method method) {
        return factors.level(Checks.nonNegative("alpha", alpha), rates, targets, method, tolerance);
    }
}
