package org.cirstaff.staffing;

/** Puts every target in one form: a ceiling on something unwanted. */
final class TargetAllowance {
    private TargetAllowance() {}

    /** The target's bound; for a service level, the share that may go unanswered in time. */
    static double of(Targets.Target target) {
        return target.kind() == Targets.Kind.SERVICE_LEVEL ? 1 - target.bound() : target.bound();
    }
}
