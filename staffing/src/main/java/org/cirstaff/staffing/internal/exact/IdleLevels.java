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
    private final OfferedLoad load;
    private final RateModes modes;
    private final NavigableMap<Long, LevelSweep> kept = new TreeMap<>();

    IdleLevels(OfferedLoad load, RateModes modes) {
        this.load = load;
        this.modes = modes;
    }

    /** The state on entering level s, with that level not yet counted. The window's lower edge must not change. */
    LevelSweep below(long servers, LevelWindow window) {
        if (servers <= window.low()) {
            return new LevelSweep(modes, SumColumns.BELOW_SERVERS);
        }
        kept.computeIfAbsent(window.low(), low -> new LevelSweep(modes, SumColumns.BELOW_SERVERS));
        Map.Entry<Long, LevelSweep> start = Objects.requireNonNull(kept.floorEntry(servers));
        LevelSweep sweep = start.getValue().copy();
        for (long level = start.getKey(); level < servers; level++) {
            if (Long.bitCount(servers - level) == 1 && Long.numberOfTrailingZeros(servers - level) % 2 == 0) {
                kept.put(level, sweep.copy());
            }
            sweep.relax();
            sweep.count(SumColumns.TOTAL, 1, 0);
            if (level < window.lowBand()) {
                sweep.count(SumColumns.EDGE, 1, 1 / load.erlangs());
            }
            sweep.up(level + 1.0);
        }
        kept.put(servers, sweep.copy());
        return sweep;
    }
}
