package org.cirstaff.io.internal.arrivals;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about an arrivals file. A null leaves the matter to the evidence in the file.
 *
 * @param binSeconds the interval into which a call log is counted, which divides a day
 * @param where the conditions on the rows to read
 */
public record ArrivalOptions(
        @Nullable Layout layout,
        @Nullable String timeColumn,
        @Nullable String dateColumn,
        @Nullable String countColumn,
        @Nullable DateOrder dateOrder,
        @Nullable ZoneId zone,
        @Nullable Integer binSeconds,
        @Nullable Edge stamp,
        boolean addRepeats,
        boolean fillZeros,
        List<RowCondition> where) {

    /** What a row of the file stands for: an interval, a call, or a whole day or slot. */
    public enum Layout {
        COUNTS,
        CALLS,
        GRID
    }

    /** The order of day, month and year in a date that does not show it. */
    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    /** The end of its interval that a time names. */
    public enum Edge {
        START,
        END
    }
}
