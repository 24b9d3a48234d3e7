package org.cirstaff.staffing.internal.exact;

import java.util.HashMap;
import java.util.Map;

/** The modes about one focus and their idle levels, made once for each number of modes. For one thread. */
final class SharedModes {
    private record Basis(RateModes modes, IdleLevels idle) {}

    private final OfferedLoad load;
    private final long focus;
    private final double layer;
    private final double depth;
    private final Map<Integer, Basis> bases = new HashMap<>();

    SharedModes(OfferedLoad load, long focus, double layer, double depth) {
        this.load = load;
        this.focus = focus;
        this.layer = layer;
        this.depth = depth;
    }

    RateModes modes(int size) {
        return bases.computeIfAbsent(size, this::basis).modes;
    }

    /** The steady state, given the elimination of the busy levels with this many modes. */
    SteadyState join(int size, long servers, LevelWindow window, LevelSweep busy) {
        Basis basis = bases.computeIfAbsent(size, this::basis);
        return SteadyState.join(load, basis.modes, servers, basis.idle.below(servers, window), busy);
    }

    private Basis basis(int size) {
        RateModes modes = size == 1
                ? new RateModes(load)
                : new RateModes(load, new RateQuadrature(load, (double) focus, layer, size, depth + 6), size);
        return new Basis(modes, new IdleLevels(load, modes));
    }
}
