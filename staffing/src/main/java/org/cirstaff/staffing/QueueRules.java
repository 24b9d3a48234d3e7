package org.cirstaff.staffing;

import java.util.Objects;
import org.cirstaff.solver.Checks;
import org.jspecify.annotations.Nullable;

/**
 * How many may wait, and how the service level is counted. Immutable; each {@code with} method returns a changed copy.
 *
 * <p>A caller who finds every place taken is blocked. Other shares stay shares of all arrivals: a blocked caller finds no
 * server free and is never answered, so counts as delayed and late, but waits no time and does not abandon.
 */
public final class QueueRules {
    /** Room for all, and every arrival counts in the service level. */
    public static final QueueRules NONE = new QueueRules(Long.MAX_VALUE, 0);

    private static final long MOST_PLACES = 1_000_000;

    private final long places;
    private final double shortAbandon;

    private QueueRules(long places, double shortAbandon) {
        this.places = places;
        this.shortAbandon = shortAbandon;
    }

    /** With so many waiting places, up to a million; 0 is a loss system. */
    public QueueRules withQueueLimit(long count) {
        Checks.require(count >= 0 && count <= MOST_PLACES, "the queue limit", "from 0 to 1000000", (double) count);
        return new QueueRules(count, shortAbandon);
    }

    /** Callers who give up sooner than this, in the rates' time unit, leave the service level's denominator. */
    public QueueRules withShortAbandon(double time) {
        return new QueueRules(places, Checks.nonNegative("the short abandon time", time));
    }

    /** Whether anybody can be blocked. */
    public boolean isLimited() {
        return places != Long.MAX_VALUE;
    }

    /** The waiting places; {@link Long#MAX_VALUE} without a limit. */
    public long queueLimit() {
        return places;
    }

    /** The time within which an abandonment is not counted; 0 if all are. */
    public double shortAbandon() {
        return shortAbandon;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof QueueRules rules && places == rules.places && shortAbandon == rules.shortAbandon;
    }

    @Override
    public int hashCode() {
        return Objects.hash(places, shortAbandon);
    }

    @Override
    public String toString() {
        return "QueueRules[queueLimit=" + (isLimited() ? places : "none") + ", shortAbandon=" + shortAbandon + "]";
    }
}
