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
        return new DaysAhead(origin, from, from.toLocalDate().plusDays(days).atStartOfDay(end.getZone()));
    }
}
