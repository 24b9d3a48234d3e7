package org.cirstaff.staffing.internal;

import org.cirstaff.staffing.Targets;

/** Puts every target in one form: a ceiling on something unwanted. */
public final class Allowance {
    private Allowance() {}

    /** The target's bound; for a service level, the share that may go unanswered in time. */
    public static double of(Targets.Target target) {
        return target.kind() == Targets.Kind.SERVICE_LEVEL ? 1 - target.bound() : target.bound();
    }
}
