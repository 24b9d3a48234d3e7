package org.cirstaff.staffing;

import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.solver.Checks;
import org.jspecify.annotations.Nullable;

/** What a staffing level must achieve. Immutable; combine several with {@link #and}, and all must hold. */
public final class Targets {
    /** What a target bounds. Later releases may add constants. */
    public enum Kind {
        /** The share of arrivals who wait, from above. */
        DELAY,
        /** The share of arrivals whose wait would exceed a threshold, from above. */
        TAIL,
        /** The share of all arrivals answered within a threshold, from below. */
        SERVICE_LEVEL,
        /** The mean time in the queue, from above. */
        MEAN_WAIT,
        /** The share of arrivals who leave unserved, from above. */
        ABANDONMENT,
        /** The share of time that a server is busy, from above. */
        OCCUPANCY,
        /** The share of arrivals who find every waiting place taken, from above. */
        BLOCKED;

        /** The name of the output field that holds the measure, such as {@code delay_probability}. */
        public String field() {
            return switch (this) {
                case DELAY -> "delay_probability";
                case TAIL -> "tail_probability";
                case SERVICE_LEVEL -> "service_level";
                case MEAN_WAIT -> "mean_wait";
                case ABANDONMENT -> "abandon_probability";
                case OCCUPANCY -> "occupancy";
                case BLOCKED -> "blocked_probability";
            };
        }
    }

    /**
     * One target.
     *
     * @param kind what it bounds
     * @param bound the bound
     * @param within the waiting-time threshold, in the rates' time unit; 0 where the kind has none
     */
    public record Target(Kind kind, double bound, double within) {}

    private final List<Target> list;

    private Targets(List<Target> list) {
        this.list = list;
    }

    private static Targets of(Kind kind, double bound, double wait) {
        return new Targets(List.of(new Target(kind, bound, Checks.nonNegative("wait", wait))));
    }

    /** At most this share of arrivals finds every server busy. */
    public static Targets delay(double share) {
        return of(Kind.DELAY, Checks.share("delay", share), 0);
    }

    /** At most this share of arrivals would wait longer than {@code wait} if they never left: target (41). */
    public static Targets tail(double share, double wait) {
        return of(Kind.TAIL, Checks.share("tail", share), wait);
    }

    /** At least this share of all arrivals is answered within {@code wait}; those who leave count as not answered. */
    public static Targets serviceLevel(double share, double wait) {
        Checks.require(share != 1, "service level", "below 100% (at any staffing level some arrivals wait)", share);
        return of(Kind.SERVICE_LEVEL, Checks.share("service level", share), wait);
    }

    /** The mean time in the queue, over all arrivals, is at most this. */
    public static Targets meanWait(double time) {
        return of(Kind.MEAN_WAIT, Checks.positive("mean wait", time), 0);
    }

    /** At most this share of arrivals leaves unserved. */
    public static Targets abandonment(double share) {
        return of(Kind.ABANDONMENT, Checks.share("abandonment", share), 0);
    }

    /** A server is busy for at most this share of the time. */
    public static Targets occupancy(double share) {
        return of(
                Kind.OCCUPANCY,
                Checks.require(share > 0 && share <= 1, "occupancy", "above 0 and at most 1", share),
                0);
    }

    /** At most this share of arrivals is turned away by a {@link QueueRules#queueLimit}. */
    public static Targets blocked(double share) {
        return of(Kind.BLOCKED, Checks.share("blocked", share), 0);
    }

    /** These targets and the others. */
    public Targets and(Targets others) {
        return new Targets(Stream.concat(list.stream(), others.list.stream()).toList());
    }

    /** The single targets, in the order given. */
    public List<Target> asList() {
        return list;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Targets targets && list.equals(targets.list);
    }

    @Override
    public int hashCode() {
        return list.hashCode();
    }

    @Override
    public String toString() {
        return list.toString();
    }
}
