package org.cirstaff.io.internal.arrivals;

import org.jspecify.annotations.Nullable;

/**
 * A date, a time of day or both. Each number may be {@link #NONE}.
 *
 * @param second from midnight, up to a whole day for 24:00
 * @param offset seconds east of UTC
 * @param length in seconds, of a slot written as a range
 */
record Timestamp(@Nullable WrittenDate date, int second, int offset, int length) {
    static final int NONE = Integer.MIN_VALUE;
    static final int MINUTE = 60;
    static final int HOUR = 3600;
    static final int DAY = 86_400;

    static Timestamp at(int second) {
        return new Timestamp(null, second, NONE, NONE);
    }

    boolean hasTime() {
        return second != NONE;
    }

    /** This time, or midnight if there is none, on a day. */
    Timestamp on(WrittenDate day) {
        return new Timestamp(day, Math.max(second, 0), offset, length);
    }
}
