package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.cirstaff.solver.Checks;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Workers;
import org.cirstaff.staffing.internal.exact.RateNodes;
import org.cirstaff.staffing.internal.time.Resolution;
import org.jspecify.annotations.Nullable;

/** Solves an opening at finer and finer resolutions, until two agree within the tolerance. Safe on any thread. */
final class ResolutionLadder {
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Solved(long[] levels, List<Performance> measures) {}

    /** Thousands of small plans from forecasts would each make the same nodes again, for an eighth of their time. */
    private static final Map<Resolution, RateNodes> NORMAL_NODES = new ConcurrentHashMap<>();

    /** All the resolutions of several tolerances, in a few megabytes. */
    private static final int MOST_KEPT = 32;

    private final Demand demand;
    private final double threshold;
    private final Resolution coarsest;
    private final boolean spareThread;
    private final Runnable progress;
    private final Map<Resolution, RateNodes> nodes;

    ResolutionLadder(Demand demand, double threshold, double tolerance, boolean spareThread, Runnable progress) {
        this.demand = demand;
        this.threshold = threshold;
        this.spareThread = spareThread;
        this.progress = progress;
        coarsest = new Resolution(tolerance, demand.intervals().stream().anyMatch(one -> one.law() != null), 0);
        if (NORMAL_NODES.size() > MOST_KEPT) {
            NORMAL_NODES.clear();
        }
        nodes = demand.isNormal() ? NORMAL_NODES : new ConcurrentHashMap<>();
    }

    Solved evaluate(Demand.Opening opening, long[] levels) {
        return climb(levels, resolution -> run(opening, resolution).evaluate(levels, threshold));
    }

    Solved evaluateOneFewer(Demand.Opening opening, long[] levels) {
        return climb(levels, resolution -> run(opening, resolution).evaluateOneFewer(levels, threshold));
    }

    private Solved climb(long[] levels, Function<Resolution, List<Performance>> solve) {
        List<List<Performance>> firstTwo = Workers.map(List.of(coarsest, coarsest.finer()), spareThread ? 2 : 1, solve);
        List<Performance> coarse = firstTwo.get(0);
        List<Performance> fine = firstTwo.get(1);
        for (Resolution at = coarsest.finer(); ; ) {
            List<Performance> judged = withErrors(coarse, fine, at);
            if (judged != null) {
                return new Solved(levels, judged);
            }
            at = at.finer();
            coarse = fine;
            fine = solve.apply(at);
        }
    }

    Solved staff(Demand.Opening opening, Targets targets) {
        OpeningLevels search = new OpeningLevels(opening.intervals().size(), targets, threshold);
        OpeningRun run = run(opening, coarsest);
        List<Performance> coarse = search.settle(run);
        while (true) {
            long[] before = search.levels.clone();
            OpeningRun finer = run(opening, run.resolution.finer());
            List<Performance> fine = search.settle(finer);
            List<Performance> judged = withErrors(
                    Arrays.equals(before, search.levels) ? coarse : run.evaluate(search.levels, threshold),
                    fine,
                    finer.resolution);
            if (judged != null) {
                return new Solved(search.levels, judged);
            }
            run = finer;
            coarse = fine;
        }
    }

    private OpeningRun run(Demand.Opening opening, Resolution resolution) {
        RateNodes rate = nodes.computeIfAbsent(
                resolution, at -> new RateNodes(demand.shape(), at.tailed(), at.nodes(), at.depth()));
        return new OpeningRun(demand, opening, resolution, rate, progress);
    }

    /**
     * The fine measures with their errors, or null if those are too large. An error is the largest change in any measure
     * of the interval or its neighbours, so that it cannot vanish by accident, and what the steps alone may leave.
     */
    private static @Nullable List<Performance> withErrors(
            List<Performance> coarse, List<Performance> fine, Resolution resolution) {
        double[] changes = new double[fine.size() + 2];
        for (int i = 0; i < fine.size(); i++) {
            Performance one = fine.get(i);
            changes[i + 1] = Math.abs(one.allBusyProbability() - coarse.get(i).allBusyProbability());
            for (Targets.Kind kind : Targets.Kind.values()) {
                double change = Math.abs(one.of(kind) - coarse.get(i).of(kind)) / Math.max(1, one.of(kind));
                changes[i + 1] = Math.max(changes[i + 1], change);
            }
        }
        List<Performance> judged = new ArrayList<>();
        double worst = 0;
        for (int i = 0; i < fine.size(); i++) {
            double error = Math.max(changes[i + 1], Math.max(changes[i], changes[i + 2])) + resolution.floor();
            worst = Math.max(worst, error);
            judged.add(fine.get(i).withError(error));
        }
        if (worst <= resolution.tolerance()) {
            return judged;
        } else if (resolution.isFinest()) {
            throw new ConvergenceException("the queue over time did not reach the tolerance "
                    + Checks.show(resolution.tolerance()) + "; its error is still " + Checks.show(worst));
        }
        return null;
    }
}
