package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.cirstaff.solver.Checks;

/**
 * Arrivals and work that change from one interval to the next. Immutable.
 *
 * <p>One stationary CIR process U of mean 1 runs through all intervals, at each one's own κ, and each maps it to a rate
 * with its own mean and spread. So a busy morning foretells a busy noon.
 *
 * <p>The queue closes after the last interval, where two intervals have a gap between them, and at an interval with
 * neither arrivals nor servers. The last level then stays until the queue is empty, and it opens again empty. If that
 * level is 0 and nobody abandons, the last level above 0 comes back to empty it.
 */
public final class Demand {
    /** A year of five minutes, or ten years of hours, with room to spare. */
    public static final int MAX_INTERVALS = 200_000;

    /** A space between intervals that is this small against their length is rounding, not a gap. */
    private static final double ROUNDING = 1e-6;

    /** The Gamma shape at which U serves as the normal variable of a {@link RateLaw}. */
    private static final double NEARLY_NORMAL = 1e10;

    /**
     * The intervals from one opening to the next closing.
     *
     * @param intervals their numbers in the order of time, which starts again at 0 where a repeating demand does
     * @param inSystem the customers present at the start
     * @param endless true if the last interval leads back into the first, so that the queue never closes
     */
    public record Opening(List<Integer> intervals, long inSystem, boolean endless) {}

    private final List<DemandInterval> intervals;
    private final double theta;
    private final long inSystem;
    private final double period;
    private final QueueRules rules;
    private final double shape;
    private final boolean normal;

    private Demand(List<DemandInterval> intervals, double theta, long inSystem, double period, QueueRules rules) {
        this.rules = rules;
        this.intervals = intervals;
        this.theta = theta;
        this.inSystem = inSystem;
        this.period = period;
        double calls = 0;
        double squares = 0;
        for (DemandInterval one : intervals) {
            if (one.spread() > 0) {
                calls += one.calls();
                squares += one.calls() * Math.pow(one.spread() / one.alpha(), 2);
            }
        }
        normal = intervals.stream().anyMatch(one -> one.law() != null);
        shape = squares == 0 ? Double.POSITIVE_INFINITY : normal ? NEARLY_NORMAL : calls / squares;
    }

    /**
     * For a queue that starts empty.
     *
     * @param intervals in the order of time, without overlap
     * @param theta the rate at which a waiting customer abandons; 0 for never
     */
    public static Demand of(List<DemandInterval> intervals, double theta) {
        Checks.require(
                !intervals.isEmpty() && intervals.size() <= MAX_INTERVALS,
                "the number of intervals",
                "from 1 to " + MAX_INTERVALS,
                intervals.size());
        List<DemandInterval> copy = List.copyOf(intervals);
        for (int i = 1; i < copy.size(); i++) {
            DemandInterval before = copy.get(i - 1);
            Checks.require(
                    copy.get(i).start() > before.end() - ROUNDING * before.length(),
                    "each interval's start",
                    "at or after the end of the one before",
                    copy.get(i).start());
        }
        return new Demand(copy, Checks.nonNegative("theta", theta), 0, Double.POSITIVE_INFINITY, QueueRules.NONE);
    }

    /** With this many customers present at the start of the first interval, in service as far as there are servers. */
    public Demand withInSystem(long customers) {
        Checks.require(
                customers >= 0 && customers <= 10_000_000, "the number in the system", "from 0 to 10000000", (double)
                        customers);
        return new Demand(intervals, theta, customers, Double.POSITIVE_INFINITY, rules);
    }

    /** Repeated for ever with this period, as a week is. The queue then has no start, and is in its long-run cycle. */
    public Demand repeatingEvery(double length) {
        double span =
                intervals.get(intervals.size() - 1).end() - intervals.get(0).start();
        Checks.require(
                Checks.finite("the period", length) >= span * (1 - 1e-12),
                "the period",
                "at least the intervals' span",
                length);
        return new Demand(intervals, theta, 0, length, rules);
    }

    /** As the Erlang formulas see it, with Poisson arrivals. */
    public Demand withoutVolatility() {
        return new Demand(
                intervals.stream()
                        .map(one -> new DemandInterval(one.start(), one.length(), one.alpha(), 0, 0, one.mu()))
                        .toList(),
                theta,
                inSystem,
                period,
                rules);
    }

    /** With a limit to the queue, or short abandons left out. Those present at the start may exceed the limit. */
    public Demand withRules(QueueRules given) {
        return new Demand(intervals, theta, inSystem, period, given);
    }

    /** The rules of the queue. */
    public QueueRules rules() {
        return rules;
    }

    /** The intervals. */
    public List<DemandInterval> intervals() {
        return intervals;
    }

    /** The abandonment rate. */
    public double theta() {
        return theta;
    }

    /**
     * The shape of U's Gamma law, which is one over its variance; infinite for Poisson arrivals. That variance is the
     * mean, over the calls, of the squared spread over the squared mean. With a {@link RateLaw} it is so large that U is normal. Either way dU = κ(1 − U)dt + √(2κU/shape) dB.
     */
    public double shape() {
        return shape;
    }

    /** Whether U is the one normal variable that all demands with a {@link RateLaw} share. */
    boolean isNormal() {
        return shape == NEARLY_NORMAL;
    }

    /** An interval's arrival rate as a function of U. Making it takes some microseconds. */
    public DoubleUnaryOperator rate(int interval) {
        DemandInterval one = intervals.get(interval);
        if (one.spread() == 0) {
            return u -> one.alpha();
        }
        if (normal) {
            RateLaw law = one.law();
            double width = Math.sqrt(Math.log1p(Math.pow(one.spread() / one.alpha(), 2)));
            DoubleUnaryOperator rate = law == null ? z -> Math.exp(width * (z - width / 2)) : law.overMedian();
            double scale = one.alpha() / (law == null ? 1 : law.expect(value -> value));
            return u -> scale * rate.applyAsDouble((u - 1) * Math.sqrt(shape));
        }
        double ratio = Math.pow(one.alpha() / one.spread(), 2) / shape;
        RateMap map = RateMap.of(shape, Math.abs(ratio - 1) < 1e-12 ? 1 : ratio);
        return u -> one.alpha() * Math.exp(map.logFactor(Math.log(u)));
    }

    /** The stretches over which the queue stays open at these levels, one level for each interval. */
    public List<Opening> openings(long[] servers) {
        int size = intervals.size();
        Checks.require(
                servers.length == size, "the number of levels", "that of the intervals, " + size, servers.length);
        IntPredicate open = i -> intervals.get(i).alpha() > 0 || servers[i] > 0;
        IntPredicate leadsOn = i -> open.test(i) && open.test((i + 1) % size) && adjoinsNext(i);
        int lastBreak = size - 1;
        while (lastBreak >= 0 && leadsOn.test(lastBreak)) {
            lastBreak--;
        }
        List<Opening> openings = new ArrayList<>();
        List<Integer> run = new ArrayList<>();
        for (int k = 1; k <= size; k++) {
            int i = (lastBreak + k) % size;
            if (open.test(i)) {
                run.add(i);
                if (k == size || !leadsOn.test(i)) {
                    openings.add(new Opening(List.copyOf(run), run.get(0) == 0 ? inSystem : 0, lastBreak < 0));
                    run.clear();
                }
            }
        }
        return openings;
    }

    private boolean adjoinsNext(int i) {
        double next = i + 1 < intervals.size()
                ? intervals.get(i + 1).start()
                : intervals.get(0).start() + period;
        return next < intervals.get(i).end() + ROUNDING * intervals.get(i).length();
    }
}
