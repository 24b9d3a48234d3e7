package org.cirstaff.planning;

import java.time.Duration;
import java.time.LocalDate;
import java.util.List;

/**
 * Forecasts against the counts that came, in calls per interval of the data. An interval that was forecast as closed and
 * had no calls is not scored.
 *
 * @param interval the data's
 * @param forecast the errors of the forecast
 * @param weekdayAverage those of the mean count at the same weekday and time, over the last 100 days with data before
 *     the origin
 * @param coverage the share of the counts that lie in the forecast's 90% interval. A count takes up a step of its law,
 *     and scores the part of that step between 5% and 95%, so a true law gives 0.9 however small the counts are
 * @param days the days that were scored, in order
 */
public record ForecastAccuracy(
        Duration interval, Misses forecast, Misses weekdayAverage, double coverage, List<DayTotal> days) {
    /**
     * The size of the errors.
     *
     * @param rmse the root mean square over all intervals
     * @param meanDailyRmse the mean of each day's own, which one wild day moves less
     */
    public record Misses(double rmse, double meanDailyRmse) {}

    /**
     * One day's calls.
     *
     * @param date the day
     * @param forecast the sum of its intervals' forecasts
     * @param actual the calls that came
     */
    public record DayTotal(LocalDate date, double forecast, long actual) {}

    /** Copies the days. */
    public ForecastAccuracy {
        days = List.copyOf(days);
    }
}
