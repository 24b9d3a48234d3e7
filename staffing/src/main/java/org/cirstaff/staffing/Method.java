package org.cirstaff.staffing;

/** A way to choose a staffing level. Later releases may add constants. */
public enum Method {
    /** The root of (21), from the numerical solution of the Fokker-Planck equation (19) or (26). */
    PDE,
    /** The root of the paper's closed-form heuristic (32). */
    HEURISTIC,
    /** The classical square-root rule, (22) or (33), which ignores σ. */
    SRS
}
