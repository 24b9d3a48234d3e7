package org.cirstaff.validation;

/**
 * One comparison of a result with a reference.
 *
 * @param group what is compared with what
 * @param scenario the inputs
 * @param quantity the number that is compared
 * @param falseAlarm the chance that a sound build fails at a fresh seed; 0 when nothing is random
 * @param problem why there is no result; empty when there is one
 */
public record Check(
        Group group,
        String scenario,
        String quantity,
        double reference,
        double result,
        double tolerance,
        double falseAlarm,
        String problem) {
    /** The false-alarm rate of a random check, unless it states another. */
    static final double FALSE_ALARM = 1e-4;

    /** The kinds of check, in the order of the output. */
    public enum Group {
        CLOSED_FORM("The solver against Halfin-Whitt (22), Garnett (33) and the normal law (30)"),
        DENSITY("The solver's density against the Gaussian (27)"),
        ORDER("The solver's observed order of convergence"),
        SPECTRAL("The solver against Hermite modes and spectral elements"),
        EXACT_QUEUE("The exact queue against Erlang's formulas and a generating function"),
        SIMULATION("The simulator against the exact queue"),
        ARRIVALS("Simulated arrivals against the variance (16)"),
        TABLE_1("The paper's Table 1"),
        OVER_TIME("The queue over time against the steady queue, the Poisson head count and the simulator"),
        BACKEND("The solver on a sparse matrix, BLAS and LAPACK against the stencil kernels");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        /** What the group compares, as a heading. */
        public String title() {
            return title;
        }
    }

    /** False also when any of the numbers is NaN. */
    public boolean passed() {
        return Math.abs(result - reference) <= tolerance;
    }
}
