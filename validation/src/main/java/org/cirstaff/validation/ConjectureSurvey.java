package org.cirstaff.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gathers the conjecture's gaps from any thread. What it reports does not depend on their order. */
public final class ConjectureSurvey {
    /** The load α/μ at which a gap is priced when a scenario has no α. */
    public static final double DEFAULT_LOAD = 1000;

    /** One comparison, and its {@link Conjecture#serversShort cost} at the mean arrival rate α. */
    public record Gap(Conjecture point, double alpha, long serversShort) {
        /** The safety factor and the rates, named as the commands name them. */
        public String scenario() {
            return ScenarioLabels.limit(point.c(), point.rates());
        }
    }

    private static final Comparator<Gap> BY_WIDTH = Comparator.<Gap>comparingDouble(gap -> Math.abs(gap.point.gap()))
            .thenComparingDouble(Gap::alpha)
            .thenComparing(Gap::scenario);
    private static final Comparator<Gap> BY_COST =
            Comparator.<Gap>comparingLong(gap -> Math.abs(gap.serversShort)).thenComparing(BY_WIDTH);

    private final @Nullable List<Gap> kept;
    private long count;
    private long refuted;
    private @Nullable Gap widest;
    private @Nullable Gap dearest;

    private ConjectureSurvey(@Nullable List<Gap> kept) {
        this.kept = kept;
    }

    /** An empty survey that keeps the counts and the extremes alone, in constant memory. */
    public static ConjectureSurvey create() {
        return new ConjectureSurvey(null);
    }

    /** An empty survey that also keeps its {@link #gaps}. */
    public static ConjectureSurvey keepingGaps() {
        return new ConjectureSurvey(new ArrayList<>());
    }

    /** Records a comparison, priced at the mean arrival rate α. */
    public Gap add(Conjecture point, double alpha) {
        Gap added = new Gap(point, alpha, point.serversShort(alpha));
        synchronized (this) {
            count++;
            refuted += point.refuted() ? 1 : 0;
            widest = widest == null || BY_WIDTH.compare(added, widest) > 0 ? added : widest;
            dearest = dearest == null || BY_COST.compare(added, dearest) > 0 ? added : dearest;
            if (kept != null) {
                kept.add(added);
            }
        }
        return added;
    }

    /** How many comparisons were added. */
    public synchronized long count() {
        return count;
    }

    /** How many of them {@link Conjecture#refuted refute} the conjecture. */
    public synchronized long refuted() {
        return refuted;
    }

    /** The largest gap in probability, of either sign. */
    public synchronized Optional<Gap> widest() {
        return Optional.ofNullable(widest);
    }

    /** The largest gap in servers, of either sign. */
    public synchronized Optional<Gap> dearest() {
        return Optional.ofNullable(dearest);
    }

    /**
     * Every gap, the narrowest first.
     *
     * @throws IllegalStateException unless the survey was made by {@link #keepingGaps}
     */
    public synchronized List<Gap> gaps() {
        if (kept == null) {
            throw new IllegalStateException("this survey keeps no gaps; make it with keepingGaps()");
        }
        return kept.stream().sorted(BY_WIDTH).toList();
    }
}
