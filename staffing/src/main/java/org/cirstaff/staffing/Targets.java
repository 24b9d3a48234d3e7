package org.cirstaff.staffing;

import java.util.List;
import java.util.stream.Stream;
import org.cirstaff.staffing.internal.Checks;
import org.jspecify.annotations.Nullable;

/** What a staffing level must achieve. Immutable; combine several with {@link #and}, and all must hold. */
public final class Targets {
    /** What a target bounds. Later releases may add constants. */
    public enum Kind {
        /** The share of arrivals who wait, from above. */
        DELAY,
        /** The share of arrivals whose wait would exceed a threshold, from above. */
        TAIL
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
