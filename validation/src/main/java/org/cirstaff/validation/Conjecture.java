package org.cirstaff.validation;

import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.ClosedForms;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;

/**
 * The closed form (32) beside the integral of the Fokker-Planck density, which Sun and Liu conjectured to be equal.
 * They are equal when θ = μ or σ = 0, and in general they are not.
 *
 * <pre>{@code
 * Conjecture test = Conjecture.at(1, Rates.of(1, 1, 2), Staffing.create());
 * test.gap(); // 0.0129
 * test.refuted(); // true
 * }</pre>
 *
 * @param c the safety factor
 * @param rates the model
 * @param pde the delay probability from (19) or (26), with the solver's error
 * @param heuristic the delay probability from (32)
 */
public record Conjecture(double c, Rates rates, Estimate pde, double heuristic) {
    /** The closed form keeps about twelve digits. */
    private static final double ROUNDING = 1e-12;

    /** Computes both sides at the safety factor c, to the tolerance of {@code staffing}. */
    public static Conjecture at(double c, Rates rates, Staffing staffing) {
        return new Conjecture(c, rates, staffing.solve(c, rates).delayProbability(), ClosedForms.heuristic(c, rates));
    }

    /** Computes both sides at the safety factor that (32) chooses for a delay target. */
    public static Conjecture atTarget(double delay, Rates rates, Staffing staffing) {
        return at(heuristicFactor(delay, rates), rates, staffing);
    }

    /** The integral less (32). Where it is positive, more customers wait than (32) promises. */
    public double gap() {
        return pde.value() - heuristic;
    }

    /** Whether the gap is too large to be numerical error. */
    public boolean refuted() {
        return Math.abs(gap()) > pde.error() + ROUNDING;
    }

    /**
     * The cost of the gap at the mean arrival rate α. The level (20) at c delivers {@link #pde}; this is how many fewer
     * servers (32) prescribes for that same delay probability. It is negative where (32) overstaffs, and 0 where the
     * gap is within the solver's error.
     */
    public long serversShort(double alpha) {
        long needed = ClosedForms.servers(alpha, c, rates);
        return refuted() ? needed - ClosedForms.servers(alpha, heuristicFactor(pde.value(), rates), rates) : 0;
    }

    private static double heuristicFactor(double delay, Rates rates) {
        return Staffing.create()
                .safetyFactor(rates, Targets.delay(delay), Method.HEURISTIC)
                .value();
    }
}
