package org.cirstaff.planning.internal;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.cirstaff.calibration.ArrivalCounts;

/** The forecast that a spreadsheet would make, as a yardstick. Immutable. */
public final class WeekdayAverage {
    /** The window that published comparisons on call-centre data use. */
    private static final int DAYS = 100;

    private final ArrivalCounts counts;
    private final List<LocalDate> dates = new ArrayList<>();

    /** The first count of each date, and then the number of counts. */
    private final List<Integer> firsts = new ArrayList<>();

    private final int[] secondOfDay;

    public WeekdayAverage(ArrivalCounts counts) {
        this.counts = counts;
        secondOfDay = new int[counts.size()];
        for (int i = 0; i < counts.size(); i++) {
            ZonedDateTime start = counts.start(i);
            secondOfDay[i] = start.toLocalTime().toSecondOfDay();
            if (dates.isEmpty() || start.toLocalDate().isAfter(dates.get(dates.size() - 1))) {
                dates.add(start.toLocalDate());
                firsts.add(i);
            }
        }
        firsts.add(counts.size());
    }

    /** The mean count at this weekday and time, on the last days with data before the origin's; 0 if there is none. */
    public double at(ZonedDateTime origin, ZonedDateTime start) {
        int found = Collections.binarySearch(dates, origin.toLocalDate());
        int end = found < 0 ? -found - 1 : found;
        int second = start.toLocalTime().toSecondOfDay();
        double sum = 0;
        int seen = 0;
        for (int day = Math.max(0, end - DAYS); day < end; day++) {
            if (dates.get(day).getDayOfWeek() == start.getDayOfWeek()) {
                for (int i = firsts.get(day), last = firsts.get(day + 1); i < last; i++) {
                    if (secondOfDay[i] == second) {
                        sum += (double) counts.count(i);
                        seen++;
                    }
                }
            }
        }
        return seen == 0 ? 0 : sum / seen;
    }
}
