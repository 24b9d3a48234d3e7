package org.cirstaff.staffing.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.cirstaff.solver.Blas;

/** The chain at one staffing level, to be solved with any number of modes. A long queue is graded. For one thread. */
public final class StaffedChain {
    /** This many levels take about a second in Java. */
    private static final long MANY_LEVELS = 10_000;

    /** 1/ε of the {@link GradedLevels}, from coarse to fine. */
    private static final int[] FINENESS = {4, 6, 8, 11, 15, 20, 28, 40, 56, 80};

    /** Grading repays its several grids when the queue has this many times the levels of the coarsest. */
    private static final double LEAST_SAVING = 4;

    /**
     * A steady state for one number of modes.
     *
     * @param state the measures
     * @param error what grading the levels may have cost
     */
    public record Refined(SteadyState state, double error) {}

    public final LevelWindow window;

    private final OfferedLoad load;
    private final SharedModes near;
    private final long servers;
    private final double[] thresholds;
    private final List<WaitProbabilities> waits = new ArrayList<>();
    private final List<GradedLevels> grids = new ArrayList<>();
    private final Map<Integer, SteadyState> coarseByModes = new HashMap<>();
    private final long busyLevels;
    private final boolean graded;

    StaffedChain(OfferedLoad load, SharedModes near, long servers, LevelWindow window, double[] thresholds) {
        this.load = load;
        this.near = near;
        this.servers = servers;
        this.window = window;
        this.thresholds = thresholds;
        for (int i = 0; (load.theta() > 0 || load.isLimited()) && i < thresholds.length; i++) {
            waits.add(new WaitProbabilities(servers, load.theta(), thresholds[i], window.high() - servers));
        }
        busyLevels = window.high() - Math.max(servers, window.low());
        // A grid cannot end exactly at the limit, and blocking depends on that one level.
        graded = load.theta() > 0
                && load.scale() > 0
                && !window.endsAtLimit(load, servers)
                && busyLevels > LEAST_SAVING * grid(0).queue.length;
    }

    /** On the coarsest grid, if there are grids. That shows what the modes miss, but is itself off by about 0.01. */
    public SteadyState coarse(int modes) {
        return coarseByModes.computeIfAbsent(modes, size -> graded ? onGrid(size, 0) : onEveryLevel(size));
    }

    /** Good enough to steer a search, with no estimate of its error. */
    public SteadyState rough(int modes) {
        return graded ? refine(modes, coarse(modes), 1, any -> true).state : coarse(modes);
    }

    /** Takes the grading out of a {@link #coarse} state until {@code enough} is content, or no error is left. */
    public Refined refine(int modes, SteadyState coarse, Predicate<Refined> enough) {
        return graded ? refine(modes, coarse, 2, enough) : new Refined(coarse, 0);
    }

    /** Neville's extrapolation to ε² = 0. If that does not settle while grids are the cheaper, every level is solved. */
    private Refined refine(int modes, SteadyState coarse, int fewestSteps, Predicate<Refined> enough) {
        SteadyState[] table = new SteadyState[FINENESS.length];
        table[0] = coarse;
        double previousChange = Double.POSITIVE_INFINITY;
        for (int step = 1; step < FINENESS.length && grid(step).queue.length < busyLevels; step++) {
            SteadyState previous = table[0];
            table[step] = onGrid(modes, step);
            for (int from = step - 1; from >= 0; from--) {
                double ratio = (double) FINENESS[step] / FINENESS[from];
                table[from] = table[from + 1].awayFrom(table[from], 1 / (ratio * ratio - 1));
            }
            double change = table[0].distance(previous);
            // One small change could be luck: the one before counts too.
            Refined refined = new Refined(table[0], Math.max(2 * change, previousChange / 100));
            if (step >= fewestSteps && enough.test(refined)) {
                return refined;
            }
            previousChange = change;
        }
        return new Refined(onEveryLevel(modes), 0);
    }

    private GradedLevels grid(int step) {
        while (grids.size() <= step) {
            grids.add(new GradedLevels(load, servers, window, waits, 1.0 / FINENESS[grids.size()]));
        }
        return grids.get(step);
    }

    private SteadyState onGrid(int size, int step) {
        return run(servers - window.low(), () -> {
            LevelSweep busy = BusyLevels.graded(load, near.modes(size), servers, window, grid(step), waits.size());
            return near.join(size, servers, window, busy);
        });
    }

    private SteadyState onEveryLevel(int size) {
        return run(window.high() - window.low(), () -> {
            LevelSweep busy = load.theta() > 0 || !BusyLevels.neverFills(load, near.modes(size), servers)
                    ? BusyLevels.oneByOne(load, near.modes(size), servers, window, waits)
                    : BusyLevels.withoutAbandonment(load, near.modes(size), servers, thresholds);
            return near.join(size, servers, window, busy);
        });
    }

    private static SteadyState run(long levels, Supplier<SteadyState> solve) {
        return levels < MANY_LEVELS ? solve.get() : Blas.longRun(solve);
    }
}
