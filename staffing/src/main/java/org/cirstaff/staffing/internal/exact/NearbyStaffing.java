package org.cirstaff.staffing.internal.exact;

import java.util.HashMap;
import java.util.Map;

/** The staffing levels near one focus, which share their modes and their idle levels. For one thread. */
public final class NearbyStaffing {
    private final OfferedLoad load;
    private final long focus;
    private final double layer;
    private final long fewest;
    final SharedModes modes;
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
        modes = new SharedModes(load, focus, layer, depth);
        fewest = Math.max(1, focus - (long) Math.min(layer, 3 * Math.sqrt((double) focus)));
    }

    public boolean covers(long servers) {
        return servers >= fewest && servers <= focus + Math.max(1, layer);
    }

    public StaffedChain chain(long servers) {
        return chains.computeIfAbsent(
                servers, s -> new StaffedChain(load, modes, s, LevelWindow.of(load, fewest, s, depth), thresholds));
    }
}
