package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import org.cirstaff.staffing.internal.exact.RateNodes;
import org.cirstaff.staffing.internal.time.IntervalLoad;
import org.cirstaff.staffing.internal.time.IntervalRun;
import org.cirstaff.staffing.internal.time.LevelPath;
import org.cirstaff.staffing.internal.time.LevelPath.Stretch;
import org.cirstaff.staffing.internal.time.QueueGrid;
import org.cirstaff.staffing.internal.time.QueueLaw;
import org.cirstaff.staffing.internal.time.Resolution;
import org.jspecify.annotations.Nullable;

/** One opening of a {@link Demand} at one resolution. Its intervals are numbered from 0, and so are its levels. */
final class OpeningRun {
    /** An endless opening is entered this many handle times early, or an eighth of its length if that is more. */
    private static final double LEAD_IN = 20;

    /** The rate's excess dispersion from which its spread blurs a long queue more than chance does. */
    private static final double BLURRED = 4;

    final Resolution resolution;
    final int size;
    private final Demand demand;
    private final Demand.Opening opening;
    private final RateNodes nodes;
    private final QueueGrid grid;
    private final Runnable progress;

    OpeningRun(Demand demand, Demand.Opening opening, Resolution resolution, RateNodes nodes, Runnable progress) {
        this.demand = demand;
        this.opening = opening;
        this.resolution = resolution;
        this.nodes = nodes;
        this.progress = progress;
        size = opening.intervals().size();
        double calls = 0;
        double excess = 0;
        for (int i = 0; i < size; i++) {
            DemandInterval one = interval(i);
            calls += one.calls();
            excess += one.spread() == 0
                    ? 0
                    : one.length() * Math.pow(one.spread(), 2) * Math.min(1 / one.kappa(), 2 * one.length());
        }
        grid = new QueueGrid(
                excess == 0 ? 0 : resolution.grading() * Math.sqrt(Math.min(1, excess / calls / BLURRED)),
                demand.rules().queueLimit());
    }

    /** An endless opening has intervals before 0 and past its size. */
    DemandInterval interval(int i) {
        return demand.intervals().get(opening.intervals().get(Math.floorMod(i, size)));
    }

    boolean isEndless() {
        return opening.endless();
    }

    /** The interval at which a pass starts. The lead-in doubles with each resolution, so that its error shows. */
    int first() {
        int first = 0;
        for (double work = 0; isEndless() && (work < LEAD_IN || -8 * first < size); ) {
            first--;
            work += interval(first).length()
                    * (demand.theta() > 0
                            ? Math.min(demand.theta(), interval(first).mu())
                            : interval(first).mu());
        }
        return first << resolution.number();
    }

    QueueLaw start(long servers) {
        return QueueLaw.start(grid, nodes.weight, servers, opening.inSystem());
    }

    IntervalLoad load(int i) {
        progress.run();
        DemandInterval one = interval(i);
        DoubleUnaryOperator rate = demand.rate(opening.intervals().get(Math.floorMod(i, size)));
        return new IntervalLoad(nodes, one.alpha(), one.kappa(), rate, resolution);
    }

    /** Interval i from the law before it, or from the opening's start if that is null. */
    IntervalRun run(@Nullable QueueLaw before, int i, IntervalLoad load, IntToLongFunction levels, double threshold) {
        LevelPath path = ahead -> {
            int at = i + ahead;
            return at < size || isEndless()
                    ? new Stretch(
                            interval(at).length(),
                            levels.applyAsLong(Math.floorMod(at, size)),
                            interval(at).mu())
                    : new Stretch(
                            Double.POSITIVE_INFINITY,
                            closingLevel(levels),
                            interval(size - 1).mu());
        };
        return IntervalRun.of(
                before == null ? start(path.get(0).servers()) : before,
                load,
                path,
                demand.theta(),
                threshold,
                resolution);
    }

    private long closingLevel(IntToLongFunction levels) {
        int last = size - 1;
        while (last > 0 && demand.theta() == 0 && levels.applyAsLong(last) == 0) {
            last--;
        }
        return levels.applyAsLong(last);
    }

    /** What these levels deliver in each interval, without an error. */
    List<Performance> evaluate(long[] levels, double threshold) {
        List<Performance> measures = new ArrayList<>();
        QueueLaw law = null;
        for (int i = first(); i < size; i++) {
            Staffed staffed = new Staffed(law, i, load(i), at -> levels[at], i < 0 ? 0 : threshold);
            if (i >= 0) {
                measures.add(staffed.measures());
            }
            law = staffed.run.end();
        }
        return measures;
    }

    /** What each interval would deliver if it alone had one server fewer, but never none. */
    List<Performance> evaluateOneFewer(long[] levels, double threshold) {
        List<Performance> measures = new ArrayList<>();
        QueueLaw law = null;
        for (int i = first(); i < size; i++) {
            IntervalLoad load = load(i);
            int own = i;
            if (i >= 0) {
                IntToLongFunction fewer = at -> at == own && levels[at] > 1 ? levels[at] - 1 : levels[at];
                measures.add(new Staffed(law, i, load, fewer, threshold).measures());
            }
            law = run(law, i, load, at -> levels[at], 0).end();
        }
        return measures;
    }

    /** One interval at given levels. Each further threshold that is asked about takes a run of its own. */
    final class Staffed {
        final IntervalRun run;
        private final int number;
        private final double threshold;
        private final Map<Double, IntervalRun> runs = new HashMap<>();
        private final Function<Double, IntervalRun> solve;

        /** From the law before it, or from the opening's start if that is null. */
        Staffed(@Nullable QueueLaw before, int number, IntervalLoad load, IntToLongFunction levels, double threshold) {
            this.number = number;
            this.threshold = threshold;
            solve = within -> run(before, number, load, levels, within);
            run = runs.computeIfAbsent(threshold, solve);
        }

        /** The measure that a target bounds; for a service level, the share that misses it. */
        double unwanted(Targets.Kind kind, double within) {
            return switch (kind) {
                case DELAY -> run.delayed();
                case TAIL -> runs.computeIfAbsent(within, solve).late();
                case SERVICE_LEVEL -> unanswered(within);
                case MEAN_WAIT -> run.meanWait();
                case ABANDONMENT -> abandoning(run.meanWait());
                case OCCUPANCY -> run.occupancy();
                case BLOCKED -> run.blocked();
            };
        }

        private double unanswered(double within) {
            double brief = demand.theta() > 0 ? demand.rules().shortAbandon() : 0;
            double uncounted =
                    brief == 0 ? 0 : runs.computeIfAbsent(brief, solve).abandonedWithin(brief);
            double missed = runs.computeIfAbsent(within, solve).unanswered();
            return uncounted >= 1 ? 1 : Math.max(0, (missed - uncounted) / (1 - uncounted));
        }

        Performance measures() {
            double wait = interval(number).alpha() == 0 ? 0 : run.meanWait();
            return new Performance(
                    run.delayed(),
                    run.allBusy(),
                    run.late(),
                    1 - unanswered(threshold),
                    wait,
                    abandoning(wait),
                    run.occupancy(),
                    0,
                    run.blocked());
        }
    }

    /** Those who wait give up at the rate θ. */
    private double abandoning(double meanWait) {
        return Math.min(1, demand.theta() * meanWait);
    }
}
