package org.cirstaff.staffing.internal.exact;

import java.util.HashMap;
import java.util.Map;

/** The staffing levels near one focus, which share their modes and their idle levels. For one thread. */
public final class NearbyStaffing {
    private record Basis(RateModes modes, IdleLevels idle) {}

    private final OfferedLoad load;
    private final long focus;
    private final double layer;
    private final long fewest;
    private final Map<Integer, Basis> bases = new HashMap<>();
    private final Map<Long, StaffedChain> chains = new HashMap<>();
    private final double[] thresholds;

    /** Tails are cut at a probability of about exp(−depth). */
    public final double depth;

    public NearbyStaffing(OfferedLoad load, long focus, double depth, double[] thresholds) {
        this.thresholds = thresholds;
        this.load = load;
        this.focus = focus;
        this.depth = depth;
        layer = load.layer((double) focus);
        fewest = Math.max(1, focus - (long) Math.min(layer, 3 * Math.sqrt((double) focus)));
    }

    public boolean covers(long servers) {
        return servers >= fewest && servers <= focus + Math.max(1, layer);
    }

    public StaffedChain chain(long servers) {
        return chains.computeIfAbsent(
                servers, s -> new StaffedChain(load, this, s, LevelWindow.of(load, fewest, s, depth), thresholds));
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
