package org.cirstaff.staffing;

/** A way to choose a staffing level. Later releases may add constants. */
public enum Method {
    /** The root of (21), from the numerical solution of the Fokker-Planck equation (19) or (26). */
    PDE,
    /** The least level at which the finite queue meets the targets. */
    EXACT,
    /** The root of the paper's closed-form heuristic (32). */
    HEURISTIC,
    /** The classical square-root rule, (22) or (33), which ignores σ. */
    SRS,
    /** Erlang C, or Erlang A with abandonment: the finite queue with σ ignored. */
    ERLANG;

    /**
     * Whether this method can meet these targets. The finite methods take all. The large-system ones take delay and
     * tail targets, and a service level when nobody abandons, which is then a tail target.
     */
    public boolean supports(Targets targets, Rates rates) {
        for (Targets.Target target : targets.asList()) {
            boolean inTheLimit = switch (target.kind()) {
                case DELAY, TAIL -> true;
                case SERVICE_LEVEL -> rates.theta() == 0;
                case MEAN_WAIT, ABANDONMENT, OCCUPANCY, BLOCKED -> false;
            };
            if (!inTheLimit && !isFinite()) {
                return false;
            }
        }
        return true;
    }

    boolean isFinite() {
        return this == EXACT || this == ERLANG;
    }
}
