package org.cirstaff.planning.internal;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The levels of many dated plans, one after another, kept only where they change. */
public final class LevelTimeline {
    private final NavigableMap<Long, Long> changes = new TreeMap<>();

    /** Rows come in order of time. Nobody is on duty between them. */
    public void add(ZonedDateTime start, Duration length, long servers) {
        changes.remove(start.toEpochSecond());
        if (at(start) != servers) {
            changes.put(start.toEpochSecond(), servers);
        }
        changes.put(start.toEpochSecond() + length.toSeconds(), 0L);
    }

    public long at(ZonedDateTime time) {
        Map.Entry<Long, Long> last = changes.floorEntry(time.toEpochSecond());
        return last == null ? 0 : last.getValue();
    }
}
