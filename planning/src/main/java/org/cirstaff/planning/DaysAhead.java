package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import org.cirstaff.calibration.Forecaster;
import org.cirstaff.solver.Checks;

/**
 * Some calendar days to forecast or plan, as the three moments that {@link Forecaster} and {@link PlanAhead} take.
 *
 * @param origin the history up to here is used
 * @param from the start
 * @param to the midnight that ends the last day
 */
public record DaysAhead(ZonedDateTime origin, ZonedDateTime from, ZonedDateTime to) {
    /** A year. Further out, the recent level says little. */
    public static final int MOST_DAYS = 366;

    /**
     * From a moment, such as the end of the data. The rest of its day counts as the first day, unless it is closed.
     *
     * @throws IllegalArgumentException if there are not 1 to 366 days, or there is too little history
     */
    public static DaysAhead of(Forecaster forecaster, ZonedDateTime start, int days) {
        Checks.require(days >= 1 && days <= MOST_DAYS, "the days", "from 1 to " + MOST_DAYS, days);
        ZonedDateTime end = forecaster.end();
        ZonedDateTime from = start.withZoneSameInstant(end.getZone());
        ZonedDateTime origin = from.isBefore(end) ? from : end;
        LocalDate first = from.toLocalDate();
        ZonedDateTime midnight = first.plusDays(1).atStartOfDay(end.getZone());
        if (from.isAfter(first.atStartOfDay(end.getZone()))
                && forecaster.find(origin, from, midnight, Duration.ofDays(1)).isEmpty()) {
            from = midnight;
        }
        ZonedDateTime to = from.toLocalDate().plusDays(days).atStartOfDay(end.getZone());
        origin = origin.isBefore(end) ? origin : pastClosedTime(forecaster, end, to);
        return new DaysAhead(origin, from.isBefore(origin) ? origin : from, to);
    }

    /**
     * Closed time brings no data, so a file that ends on Friday night holds all that will be known on Monday. Moving
     * the origin there lets its last day and week count as complete, as they do in a back-test.
     */
    private static ZonedDateTime pastClosedTime(Forecaster forecaster, ZonedDateTime end, ZonedDateTime to) {
        ZonedDateTime monday = Lead.WEEK.end(end.minusSeconds(1), Duration.ofDays(1));
        ZonedDateTime origin = end;
        while (origin.isBefore(monday)) {
            ZonedDateTime midnight = origin.toLocalDate().plusDays(1).atStartOfDay(end.getZone());
            if (!midnight.isBefore(to)
                    || forecaster
                            .find(end, origin, midnight, Duration.ofDays(1))
                            .isPresent()) {
                break;
            }
            origin = midnight;
        }
        return origin;
    }
}
