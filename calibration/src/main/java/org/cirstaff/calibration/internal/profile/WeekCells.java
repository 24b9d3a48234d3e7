package org.cirstaff.calibration.internal.profile;

import static org.cirstaff.calibration.internal.profile.CalendarCounts.DAY;
import static org.cirstaff.calibration.internal.profile.CalendarCounts.WEEK;

import java.math.BigInteger;

/** The week cut into the cells that a profile has a value for, and which of them are open. */
public final class WeekCells {
    private static final int SHORTEST = 300;
    private static final int SHORTEST_CLOSURE = 1800;

    /** A stretch with no arrivals is closed if the average rate would have brought it this many. */
    private static final double TELLING_SILENCE = 20;

    public final int seconds;
    final int perDay;
    public final int size;

    /** The cell of each interval of the history. */
    public final int[] of;

    public final boolean[] open;
    private final int offset;

    /** With {@code silenceCloses}, long stretches that never have an arrival are closed, as those with no data are. */
    public WeekCells(CalendarCounts history, boolean silenceCloses) {
        long length = history.interval;
        while (length < SHORTEST || DAY % length != 0) {
            length += history.interval;
        }
        seconds = (int) length;
        perDay = DAY / seconds;
        size = 7 * perDay;
        // Hourly counts may start at half past.
        offset = history.interval < SHORTEST ? 0 : (int) (history.secondOfWeek[0] % history.interval / 60 * 60);
        of = new int[history.size];
        double[] seen = new double[size];
        double[] arrivals = new double[size];
        double total = 0;
        for (int i = 0; i < history.size; i++) {
            of[i] = Math.floorMod(history.secondOfWeek[i] - offset, WEEK) / seconds;
            seen[of[i]]++;
            arrivals[of[i]] += history.count[i];
            total += history.count[i];
        }
        open = new boolean[size];
        for (int cell = 0; cell < size; cell++) {
            open[cell] = seen[cell] > 0;
        }
        if (silenceCloses) {
            closeSilences(seen, arrivals, total / history.size);
        }
        fillHoles(seen, history.isUnbroken());
    }

    private void closeSilences(double[] seen, double[] arrivals, double mean) {
        int first = 0;
        while (arrivals[first] == 0) {
            first++;
        }
        int length = 0;
        double missed = 0;
        for (int cell = first + 1; cell <= first + size; cell++) {
            if (arrivals[cell % size] == 0) {
                length++;
                missed += mean * seen[cell % size];
                continue;
            }
            if (missed > TELLING_SILENCE && length * seconds >= SHORTEST_CLOSURE) {
                for (int back = 1; back <= length; back++) {
                    open[(cell - back) % size] = false;
                }
            }
            length = 0;
            missed = 0;
        }
    }

    /**
     * A cell with no data is open if other days are open at that time, and either its own day is open before and after
     * it or the record is unbroken and merely shorter than a week.
     */
    private void fillHoles(double[] seen, boolean unbroken) {
        boolean[] sometimes = new boolean[perDay];
        for (int cell = 0; cell < size; cell++) {
            sometimes[cell % perDay] |= open[cell];
        }
        for (int midnight = 0; midnight < size; midnight += perDay) {
            int first = perDay;
            int last = -1;
            for (int slot = 0; slot < perDay; slot++) {
                if (open[midnight + slot]) {
                    first = Math.min(first, slot);
                    last = slot;
                }
            }
            for (int slot = 0; slot < perDay; slot++) {
                open[midnight + slot] |=
                        seen[midnight + slot] == 0 && sometimes[slot] && (unbroken || (slot > first && slot < last));
            }
        }
    }

    /** Values by cell as equal slots from Monday 00:00. */
    public double[] fromMidnight(double[] values) {
        int slot = BigInteger.valueOf(seconds).gcd(BigInteger.valueOf(offset)).intValue();
        double[] slots = new double[WEEK / slot];
        for (int k = 0; k < slots.length; k++) {
            slots[k] = values[Math.floorMod(k * slot - offset, WEEK) / seconds];
        }
        return slots;
    }
}
