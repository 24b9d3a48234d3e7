package org.cirstaff.calibration.internal.profile;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.cirstaff.calibration.ArrivalCounts;

/** The counts as arrays, each interval with its place in the calendar. */
public final class History {
    public static final int DAY = 86_400;
    public static final int WEEK = 7 * DAY;

    public final int size;

    /** The length of an interval in seconds. */
    public final long interval;

    public final long[] start;
    public final double[] count;
    final long[] day;
    final int[] secondOfWeek;

    public History(ArrivalCounts counts) {
        size = counts.size();
        interval = counts.interval().toSeconds();
        start = new long[size];
        count = new double[size];
        day = new long[size];
        secondOfWeek = new int[size];
        for (int i = 0; i < size; i++) {
            ZonedDateTime time = counts.start(i);
            start[i] = time.toEpochSecond();
            count[i] = (double) counts.count(i);
            day[i] = time.toLocalDate().toEpochDay();
            secondOfWeek[i] = (time.getDayOfWeek().getValue() - 1) * DAY
                    + time.toLocalTime().toSecondOfDay();
        }
    }

    /** Seconds from the first start to the last end. */
    public long span() {
        return start[size - 1] + interval - start[0];
    }

    /** Whether next to no interval is missing. */
    boolean isUnbroken() {
        return (double) size * interval >= 0.98 * span();
    }

    LocalDate date(int i) {
        return LocalDate.ofEpochDay(day[i]);
    }
}
