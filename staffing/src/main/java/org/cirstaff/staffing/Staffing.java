package org.cirstaff.staffing;

import java.util.Locale;
import java.util.function.Function;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.Density;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.FokkerPlanck;
import org.cirstaff.solver.Problem;
import org.cirstaff.solver.Solution;
import org.cirstaff.staffing.internal.QueueShape;
import org.cirstaff.staffing.internal.RangeDiagnosis;
import org.cirstaff.staffing.internal.WholeServers;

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
    private final QueueRules rules;
    private final SafetyFactors factors;
    private final ExactLevels exact;

    private Staffing(double tolerance, QueueRules rules, SafetyFactors factors, ExactLevels exact) {
        this.rules = rules;
        this.tolerance = tolerance;
        this.factors = factors;
        this.exact = exact;
    }

    /** An instance with the tolerance 1e-6. */
    public static Staffing create() {
        return new Staffing(1e-6, QueueRules.NONE, new SafetyFactors(), new ExactLevels());
    }

    /** An instance with another absolute tolerance on probabilities, from 1e-9 to 0.01. */
    public Staffing withTolerance(double newTolerance) {
        boolean reachable = newTolerance >= SafetyFactors.MIN_TOLERANCE && newTolerance <= 1e-2;
        return new Staffing(
                Checks.require(reachable, "tolerance", "from 1e-9 to 0.01", newTolerance), rules, factors, exact);
    }

    /**
     * An instance whose queue has these rules. Only the methods {@link Method#EXACT} and {@link Method#ERLANG} take any.
     * With a queue limit every staffing level has a steady state.
     */
    public Staffing withRules(QueueRules newRules) {
        return new Staffing(tolerance, newRules, factors, exact);
    }

    /** {@link QueueRules#NONE} unless others were set. */
    public QueueRules rules() {
        return rules;
    }

    /** Solves the Fokker-Planck equation at the safety factor c. */
    public LimitSolution solve(double c, Rates rates) {
        Solution solution = atSafetyFactor(
                c, rates, problem -> FokkerPlanck.solve(problem, tolerance, FokkerPlanck.Goal.MEAN_QUEUE));
        Estimate mean = solution.meanQueue();
        double scale = Math.sqrt(rates.mu());
        return new LimitSolution(
                solution.delayProbability(),
                new Estimate(mean.value() / scale, mean.error() / scale),
                solution.convergence());
    }

    /** The delay probability of {@link #solve} alone, in about half the time: the mean queue needs finer grids. */
    public Estimate delayProbability(double c, Rates rates) {
        return atSafetyFactor(c, rates, problem -> FokkerPlanck.solve(problem, tolerance, FokkerPlanck.Goal.DELAY))
                .delayProbability();
    }

    /** The stationary density p(x, y) at the safety factor c, with negative mass under the tolerance. */
    public Density density(double c, Rates rates) {
        return atSafetyFactor(c, rates, problem -> FokkerPlanck.density(problem, tolerance, rates.mu()));
    }

    private <T> T atSafetyFactor(double c, Rates rates, Function<Problem, T> solve) {
        checkRules(Method.PDE);
        QueueShape shape = rates.shape();
        Problem problem = shape.at(ClosedForms.beta(c, rates));
        return RangeDiagnosis.attempt(shape, problem.beta(), () -> solve.apply(problem));
    }

    /** The safety factor that meets delay targets at every large α. Other targets depend on α: use {@link #level}. */
    public Estimate safetyFactor(Rates rates, Targets targets, Method method) {
        if (method.isFinite()) {
            throw new IllegalArgumentException("alpha is needed for the method " + word(method));
        }
        checkRules(method);
        for (Targets.Target target : targets.asList()) {
            if (target.kind() != Targets.Kind.DELAY) {
                throw new IllegalArgumentException("alpha is needed for every target but delay");
            }
        }
        return RangeDiagnosis.attempt(
                seenBy(method, rates).shape(), () -> factors.find(0, rates, targets, method, tolerance));
    }

    /** The least staffing level that meets the targets, as the method sees it, at the mean arrival rate α. */
    public StaffingLevel level(double alpha, Rates rates, Targets targets, Method method) {
        Checks.nonNegative("alpha", alpha);
        checkRules(method);
        if (!method.supports(targets, rates)) {
            throw new IllegalArgumentException("the method " + word(method)
                    + " takes delay and tail targets, and a service level without abandonment; use exact");
        }
        Rates seen = seenBy(method, rates);
        if (!method.isFinite()) {
            return RangeDiagnosis.attempt(seen.shape(), () -> factors.level(alpha, rates, targets, method, tolerance));
        }
        // The remembered thresholds are those of a queue without rules.
        long servers = RangeDiagnosis.attempt(
                seen.shape(),
                () -> rules.equals(QueueRules.NONE)
                        ? exact.find(alpha, seen, targets, tolerance)
                        : LeastServers.find(alpha, seen, rules, targets, tolerance));
        double c = alpha == 0 ? 0 : (servers - alpha / rates.mu()) / Math.sqrt(alpha);
        return new StaffingLevel(method, new Estimate(c, 0), servers);
    }

    /** The {@link #performance} without the blocked share, which only a queue limit makes. */
    public Measures evaluate(double alpha, long servers, Rates rates, double wait) {
        return performance(alpha, servers, rates, wait).measures();
    }

    /**
     * What this many servers deliver in the finite queue.
     *
     * @param wait the threshold of the tail probability and the service level
     * @throws IllegalArgumentException also if the queue is unstable, or the load is above 100,000 erlangs
     */
    public Performance performance(double alpha, long servers, Rates rates, double wait) {
        Checks.nonNegative("servers", (double) servers);
        double[] waits = {Checks.nonNegative("wait", wait)};
        return Checks.nonNegative("alpha", alpha) == 0
                ? new Performance(0, servers == 0 ? 1 : 0, 0, 1, 0, 0, 0, 0)
                : RangeDiagnosis.attempt(
                        rates.shape(),
                        () -> new ExactQueue(alpha, rates, rules, waits, tolerance)
                                .at(servers, early -> false)
                                .get(0));
    }

    /** How many to roster so that {@code servers} remain when the share {@code shrinkage} is away: ⌈s / (1 − shrinkage)⌉. */
    public static long rostered(long servers, double shrinkage) {
        return rostered(servers, shrinkage, 1);
    }

    /**
     * The same where each agent holds {@code concurrency} chats at once, and a server is the place for one chat:
     * ⌈s / (concurrency (1 − shrinkage))⌉. It assumes that a chat lasts as long however many others its agent holds.
     */
    public static long rostered(long servers, double shrinkage, double concurrency) {
        Checks.require(concurrency >= 1 && Double.isFinite(concurrency), "concurrency", "at least 1", concurrency);
        Checks.nonNegative("servers", (double) servers);
        Checks.require(
                Checks.nonNegative("shrinkage", shrinkage) < 1,
                "shrinkage",
                "below 100% (nobody would be left to serve)",
                shrinkage);
        double present = 1 - shrinkage;
        double agents = servers / concurrency;
        return WholeServers.ceiling(agents / present, agents / (present * present));
    }

    /** Whether the method knows this instance's rules. */
    boolean allows(Method method) {
        return method.isFinite() || rules.equals(QueueRules.NONE);
    }

    private void checkRules(Method method) {
        if (!allows(method)) {
            throw new IllegalArgumentException("the method " + word(method) + " takes no "
                    + (rules.isLimited() ? "queue limit" : "short abandon time") + "; use exact");
        }
    }

    private static Rates seenBy(Method method, Rates rates) {
        return method == Method.ERLANG || method == Method.SRS ? rates.withoutVolatility() : rates;
    }

    private static String word(Method method) {
        return method.name().toLowerCase(Locale.ROOT);
    }
}
