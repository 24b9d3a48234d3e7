package org.cirstaff.calibration.internal.forecast;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/**
 * How the forecaster divides time. A day has cells, in which the profile is kept, and blocks of whole cells, in which
 * the level is followed. Days are numbered from a Monday.
 *
 * @param offset the seconds by which a day starts after midnight, as it does for hourly counts from half past
 */
public record DayClock(ZoneId zone, long firstDay, int offset, int cellSeconds, int cellsPerBlock) {
    public static final int DAY = 86_400;
    private static final int SHORTEST_CELL = 300;
    private static final int SHORTEST_BLOCK = 1800;

    /** For counts of this interval, which divides a day, from this moment on. */
    public static DayClock of(ZonedDateTime first, long interval) {
        int cell = dividing(interval, SHORTEST_CELL);
        int offset = interval < SHORTEST_CELL ? 0 : (int) (first.toLocalTime().toSecondOfDay() % interval);
        LocalDate monday = first.toLocalDate().with(DayOfWeek.MONDAY);
        return new DayClock(first.getZone(), monday.toEpochDay(), offset, cell, dividing(cell, SHORTEST_BLOCK) / cell);
    }

    private static int dividing(long step, int least) {
        long length = step;
        while (length < least || DAY % length != 0) {
            length += step;
        }
        return (int) length;
    }

    /** Seconds on the wall clock since the start of day 0. */
    public long seconds(ZonedDateTime time) {
        return time.toEpochSecond() + time.getOffset().getTotalSeconds() - offset - firstDay * DAY;
    }

    public int day(ZonedDateTime time) {
        return (int) Math.floorDiv(seconds(time), DAY);
    }

    public int cell(ZonedDateTime time) {
        return Math.floorMod(seconds(time), DAY) / cellSeconds;
    }

    public LocalDate date(int day) {
        return LocalDate.ofEpochDay(firstDay + day);
    }

    int number(LocalDate date) {
        return (int) (date.toEpochDay() - firstDay);
    }

    int cells() {
        return DAY / cellSeconds;
    }

    int blocks() {
        return cells() / cellsPerBlock;
    }

    public double blockHours() {
        return cellSeconds * cellsPerBlock / 3600.0;
    }

    /** The middle of a block, in hours since the start of day 0. */
    double hours(int day, int block) {
        return 24.0 * day + (block + 0.5) * blockHours();
    }
}
