package org.cirstaff.staffing.internal.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.cirstaff.solver.Blas;

/** The staffing levels near one focus, which share their modes and their idle levels. For one thread. */
public final class NearbyStaffing {
    /** This many levels take about a second in Java. */
    private static final long MANY_LEVELS = 10_000;

    private record Basis(RateModes modes, IdleLevels idle) {}

    private final OfferedLoad load;
    private final long focus;
    private final double layer;
    private final long fewest;
    private final Map<Integer, Basis> bases = new HashMap<>();

    /** Tails are cut at a probability of about exp(−depth). */
    public final double depth;

    public NearbyStaffing(OfferedLoad load, long focus, double depth) {
        this.load = load;
        this.focus = focus;
        this.depth = depth;
        layer = load.layer((double) focus);
        fewest = Math.max(1, focus - (long) Math.min(layer, 3 * Math.sqrt((double) focus)));
    }

    public boolean covers(long servers) {
        return servers >= fewest && servers <= focus + Math.max(1, layer);
    }

    public LevelWindow window(long servers) {
        return LevelWindow.of(load, fewest, servers, depth);
    }

    /** The steady state as a function of the number of modes. */
    public IntFunction<SteadyState> solver(long servers, LevelWindow window, double[] thresholds) {
        List<WaitProbabilities> waits = new ArrayList<>();
        for (int i = 0; load.theta() > 0 && i < thresholds.length; i++) {
            waits.add(new WaitProbabilities(servers, load.theta(), thresholds[i], window.high() - servers));
        }
        IntFunction<SteadyState> solver = size -> {
            Basis basis = bases.computeIfAbsent(size, this::basis);
            LevelSweep busy = load.theta() > 0
                    ? BusyLevels.withAbandonment(load, basis.modes, servers, window, waits)
                    : BusyLevels.withoutAbandonment(load, basis.modes, servers, thresholds);
            return SteadyState.join(load, basis.modes, servers, basis.idle.below(servers, window), busy);
        };
        return window.high() - window.low() < MANY_LEVELS ? solver : size -> Blas.longRun(() -> solver.apply(size));
    }

    private Basis basis(int size) {
        RateModes modes = size == 1
                ? new RateModes(load)
                : new RateModes(load, new RateQuadrature(load, (double) focus, layer, size, depth + 6), size);
        return new Basis(modes, new IdleLevels(load, modes));
    }
}
