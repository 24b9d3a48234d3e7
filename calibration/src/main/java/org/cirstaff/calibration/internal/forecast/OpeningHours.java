package org.cirstaff.calibration.internal.forecast;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Which cells of the week are open, from the latest days of each weekday. */
final class OpeningHours {
    /** A weekday without a call on this many occasions in a row has closed for good. */
    private static final int WEEKS_TO_CLOSE = 4;

    /** A cell is open if it has data on any of the weekday's last days, so that a half day closes nothing. */
    private static final int DAYS_LISTED = 3;

    /** Listed cells with no call for so many weeks are closed, if the silence is long or all weekdays share it. */
    private static final int SILENT_WEEKS = 26;

    private static final int LONG_SILENCE_SECONDS = 7200;

    /** A silence says nothing unless the average rate would have brought it this many calls. */
    private static final double TELLING_SILENCE = 20;

    private final DayClock clock;
    private final int[][] daysUnlisted;
    private final int[][] weeksSilent;
    private final int[] weeksClosed = new int[7];
    private final int[] daysSeen = new int[7];
    private double arrivals;
    private double cells;

    OpeningHours(DayClock clock) {
        this.clock = clock;
        daysUnlisted = new int[7][clock.cells()];
        weeksSilent = new int[7][clock.cells()];
        for (int weekday = 0; weekday < 7; weekday++) {
            Arrays.fill(daysUnlisted[weekday], DAYS_LISTED);
            Arrays.fill(weeksSilent[weekday], SILENT_WEEKS);
        }
    }

    /** A weekday closes only in weeks when others are open: a gap in the record closes nothing. */
    void learn(@Nullable DayCounts[] week) {
        boolean anyOpen = Arrays.stream(week).anyMatch(day -> day != null && day.total() > 0);
        for (int weekday = 0; anyOpen && weekday < 7; weekday++) {
            DayCounts day = week[weekday];
            if (day == null || day.total() == 0) {
                weeksClosed[weekday]++;
                continue;
            }
            weeksClosed[weekday] = 0;
            daysSeen[weekday]++;
            for (int cell = 0; cell < clock.cells(); cell++) {
                daysUnlisted[weekday][cell] = day.covered[cell] > 0 ? 0 : daysUnlisted[weekday][cell] + 1;
                weeksSilent[weekday][cell] = day.count[cell] > 0 ? 0 : weeksSilent[weekday][cell] + 1;
                arrivals += day.count[cell];
                cells += day.covered[cell];
            }
        }
    }

    boolean[] of(int weekday) {
        boolean[] open = new boolean[clock.cells()];
        for (int cell = 0; weeksClosed[weekday] < WEEKS_TO_CLOSE && cell < open.length; cell++) {
            open[cell] = daysUnlisted[weekday][cell] < DAYS_LISTED;
        }
        for (int from = 0, to; from < open.length; from = to + 1) {
            to = from;
            while (to < open.length && weeksSilent[weekday][to] >= SILENT_WEEKS) {
                to++;
            }
            double missed = (to - from) * Math.min(SILENT_WEEKS, daysSeen[weekday]) * arrivals / cells;
            for (int cell = from; missed > TELLING_SILENCE && cell < to; cell++) {
                open[cell] &= (to - from) * clock.cellSeconds() < LONG_SILENCE_SECONDS && !isAlwaysSilent(cell);
            }
        }
        return open;
    }

    private boolean isAlwaysSilent(int cell) {
        return Arrays.stream(weeksSilent).allMatch(weekday -> weekday[cell] >= SILENT_WEEKS);
    }
}
