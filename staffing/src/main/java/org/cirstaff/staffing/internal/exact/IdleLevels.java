package org.cirstaff.staffing.internal.exact;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * The elimination of the levels at which a server is idle. They do not depend on s, so a search over s pays for them
 * once, and resumes from the nearest state that it kept.
 */
final class IdleLevels {
    private final Load load;
    private final Modes modes;
    private final NavigableMap<Long, Sweep> kept = new TreeMap<>();

    IdleLevels(Load load, Modes modes) {
        this.load = load;
        this.modes = modes;
    }

    /** The state on entering level s, with that level not yet counted. The window's lower edge must not change. */
    Sweep below(long servers, Window window) {
        if (servers <= window.low()) {
            return new Sweep(modes, Sums.BELOW_SERVERS);
        }
        kept.computeIfAbsent(window.low(), low -> new Sweep(modes, Sums.BELOW_SERVERS));
        Map.Entry<Long, Sweep> start = Objects.requireNonNull(kept.floorEntry(servers));
        Sweep sweep = start.getValue().copy();
        for (long level = start.getKey(); level < servers; level++) {
            if (Long.bitCount(servers - level) == 1 && Long.numberOfTrailingZeros(servers - level) % 2 == 0) {
                kept.put(level, sweep.copy());
            }
            sweep.relax();
            sweep.count(Sums.TOTAL, 1, 0);
            if (level < window.lowBand()) {
                sweep.count(Sums.EDGE, 1, 1 / load.erlangs());
            }
            sweep.up(level + 1.0);
        }
        return sweep;
    }
}
