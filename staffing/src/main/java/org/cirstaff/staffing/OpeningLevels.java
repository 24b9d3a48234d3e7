package org.cirstaff.staffing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.staffing.internal.time.IntervalLoad;
import org.cirstaff.staffing.internal.time.QueueLaw;
import org.jspecify.annotations.Nullable;

/**
 * The least levels of one opening, found forwards: each interval's from the law that the one before leaves.
 *
 * <p>A wait can reach into later intervals, whose levels the first pass guesses from their load. Later passes use the
 * levels found, until none changes. They lower a level by one at most, and only the first few lower any: with a long
 * threshold an interval could otherwise pass all its work on to the next, and that one to the next again.
 */
final class OpeningLevels {
    private static final int LOWERING_PASSES = 3;
    private static final int MOST_PASSES = 60;

    /** One level fewer is tried unless it is expected to miss by this share of what one server is worth. */
    private static final double DOUBT = 0.2;

    /** The share of an interval after which its load is taken for a first guess. */
    private static final double LATE = 0.7;

    /** About how far the logarithm of the share who wait falls for each standard deviation of staff. */
    private static final double USUAL_SLOPE = 1.5;

    /** Keeps the logarithm of a measure finite. */
    private static final double TINY = 1e-12;

    final long[] levels;
    private final Targets targets;
    private final double threshold;

    /** For each interval, how much one server fewer raised the miss when that was last tried. */
    private final double[] worth;

    /** Whether {@link #worth} has been found with the later levels held fixed. */
    private boolean reviewed;

    private record Trial(long servers, OpeningRun.Staffed staffed, double miss) {}

    OpeningLevels(int size, Targets targets, double threshold) {
        levels = new long[size];
        worth = new double[size];
        this.targets = targets;
        this.threshold = threshold;
    }

    /** Settles the levels at this resolution, and returns what they deliver. */
    List<Performance> settle(OpeningRun opening) {
        if (!reviewed) {
            search(opening);
        }
        for (int pass = 0; pass < MOST_PASSES; pass++) {
            List<Performance> measures = review(opening, pass < LOWERING_PASSES);
            reviewed = true;
            if (measures.size() == opening.size) {
                return measures;
            }
        }
        throw new ConvergenceException("the levels over time did not settle in " + MOST_PASSES + " passes");
    }

    private void search(OpeningRun opening) {
        // The mean number in service, were there servers for all, late in each interval; and its deviation.
        double[] mean = new double[opening.size];
        double[] deviation = new double[opening.size];
        double load = 0;
        for (int i = opening.first(); i < opening.size; i++) {
            DemandInterval one = opening.interval(i);
            int own = Math.floorMod(i, opening.size);
            double settled = one.alpha() / one.mu();
            mean[own] = settled + (load - settled) * Math.exp(-LATE * one.mu() * one.length());
            deviation[own] = Math.sqrt(mean[own] + Math.pow(one.spread(), 2) / (one.mu() * (one.mu() + one.kappa())));
            load = settled + (load - settled) * Math.exp(-one.mu() * one.length());
        }
        QueueLaw law = null;
        double safety = 1;
        for (int i = opening.first(); i < opening.size; i++) {
            int own = Math.floorMod(i, opening.size);
            double before = safety;
            IntToLongFunction guess = at -> Math.round(mean[at] + before * deviation[at]);
            long start = guess.applyAsLong(own);
            boolean shortWaits = threshold < opening.interval(i).length() / 2;
            worth[own] = USUAL_SLOPE / deviation[own];
            Trial found = least(
                    opening,
                    law,
                    i,
                    start,
                    1,
                    level -> at -> shortWaits ? Math.max(1, level + guess.applyAsLong(at) - start) : level);
            safety = (found.servers - mean[own]) / deviation[own];
            law = found.staffed.run.end();
        }
    }

    /** The measures end where a level first changes, since another pass must then follow. */
    private List<Performance> review(OpeningRun opening, boolean mayLower) {
        List<Performance> measures = new ArrayList<>();
        QueueLaw law = null;
        for (int i = opening.first(); i < opening.size; i++) {
            if (i < 0) {
                law = opening.run(law, i, opening.load(i), at -> levels[at], 0).end();
            } else {
                int own = i;
                long before = levels[i];
                Trial found = least(
                        opening,
                        law,
                        i,
                        levels[i],
                        levels[i] - (mayLower ? 1 : 0),
                        level -> at -> at == own ? level : levels[at]);
                if (found.servers == before && measures.size() == i) {
                    measures.add(found.staffed.measures());
                }
                law = found.staffed.run.end();
            }
        }
        return measures;
    }

    /** A secant search, which ends at a level that passes and whose neighbour fails or is not allowed. */
    private Trial least(
            OpeningRun opening,
            @Nullable QueueLaw law,
            int i,
            long guess,
            long floor,
            LongFunction<IntToLongFunction> plan) {
        int own = Math.floorMod(i, opening.size);
        IntervalLoad load = opening.load(i);
        long failing = Math.max(1, floor) - 1;
        Trial passing = null;
        Trial last = null;
        double fall = worth[own];
        for (long servers = Math.max(failing + 1, guess); ; ) {
            long level = servers;
            OpeningRun.Staffed staffed = opening.new Staffed(law, i, load, plan.apply(level), threshold);
            Trial trial = new Trial(level, staffed, miss(staffed));
            if (last != null) {
                double secant = (last.miss - trial.miss) / (double) (level - last.servers);
                fall = secant > 0 ? secant : fall / 4;
            }
            failing = trial.miss > 0 ? level : failing;
            passing = trial.miss > 0 ? passing : trial;
            if (passing != null
                    && (passing.servers == failing + 1
                            || (reviewed && last == null && trial.miss + fall > DOUBT * fall))) {
                levels[own] = passing.servers;
                worth[own] = fall;
                return passing;
            }
            last = trial;
            double aim = Math.max(
                    level / 2.0, Math.min(2.0 * (double) level + 1, Math.ceil((double) level + trial.miss / fall)));
            servers =
                    Math.max(failing + 1, Math.min((long) aim, passing == null ? Long.MAX_VALUE : passing.servers - 1));
        }
    }

    /** The logarithm of the worst measure over its allowance, so that a level passes at 0 or less. */
    private double miss(OpeningRun.Staffed staffed) {
        double worst = Double.NEGATIVE_INFINITY;
        for (Targets.Target target : targets.asList()) {
            double unwanted = staffed.unwanted(target.kind(), target.within());
            worst = Math.max(worst, Math.log(Math.max(TINY, unwanted) / TargetAllowance.of(target)));
        }
        return worst;
    }
}
