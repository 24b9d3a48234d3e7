package org.cirstaff.calibration;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cirstaff.calibration.Fit.Day;

/**
 * Where the level stands at the end of the record, when that is not where the profile has it.
 *
 * @param share the level over the profile's
 * @param finding how that shows, as a clause
 */
record RecentLevel(double share, String finding) {
    /** Four weeks: fewer ordinary days show no trend. */
    private static final int LEAST_DAYS = 28;

    private static final int RECENT_DAYS = 14;
    private static final double STANDARD_ERRORS = 3;

    /** A smaller trend over the record is not worth a planner's attention. */
    private static final double LEAST_TREND = 0.03;

    /** Two weeks swing more than a trend does, so they must be further off. */
    private static final double LEAST_STEP = 0.1;

    /** A surge that lasts for weeks is a drift to a planner, so the allowance for slow surges stops at these days. */
    private static final double LONGEST_MEMORY = 5;

    /** A trend over the record, or else a late step; empty if chance explains both. */
    static Optional<RecentLevel> of(List<Day> days, double kappaPerHour) {
        List<Day> usual = days.stream().filter(day -> day.remark().isEmpty()).toList();
        if (usual.size() < LEAST_DAYS) {
            return Optional.empty();
        }
        double memory = Math.min(LONGEST_MEMORY, kappaPerHour > 0 ? 2 / (24 * kappaPerHour) : 0);
        double bar = STANDARD_ERRORS * Math.sqrt(1 + memory);
        Optional<RecentLevel> trend = trend(usual, bar);
        Optional<RecentLevel> step = step(usual, bar);
        boolean agree = trend.isPresent() && step.isPresent() && (trend.get().share > 1) == (step.get().share > 1);
        return agree || step.isEmpty() ? trend : step;
    }

    private static Optional<RecentLevel> trend(List<Day> usual, double bar) {
        SimpleRegression trend = new SimpleRegression();
        LocalDate first = usual.get(0).date();
        for (Day day : usual) {
            trend.addData((double) ChronoUnit.DAYS.between(first, day.date()), day.arrivals() / day.expected());
        }
        double span = (double)
                ChronoUnit.DAYS.between(first, usual.get(usual.size() - 1).date());
        double change = trend.getSlope() * span;
        if (Math.abs(change) < LEAST_TREND || !(Math.abs(trend.getSlope()) > bar * trend.getSlopeStdErr())) {
            return Optional.empty();
        }
        return Optional.of(new RecentLevel(
                trend.predict(span),
                String.format(
                        Locale.ROOT,
                        "the level drifts: its trend %s by %.0f%% over the record and ends at %.0f%% of the profile",
                        change > 0 ? "rises" : "falls",
                        100 * Math.abs(change),
                        100 * trend.predict(span))));
    }

    /** The spread is taken from one day to the next, where a step adds little to it. */
    private static Optional<RecentLevel> step(List<Day> usual, double bar) {
        SummaryStatistics changes = new SummaryStatistics();
        for (int d = 1; d < usual.size(); d++) {
            changes.addValue(ratio(usual.subList(d, d + 1)) - ratio(usual.subList(d - 1, d)));
        }
        double recent = ratio(usual.subList(usual.size() - RECENT_DAYS, usual.size()));
        double departure = Math.abs(recent / ratio(usual) - 1);
        double error = changes.getStandardDeviation() / Math.sqrt(2.0 * RECENT_DAYS) / ratio(usual);
        return departure > LEAST_STEP && departure > bar * error
                ? Optional.of(new RecentLevel(
                        recent,
                        String.format(
                                Locale.ROOT,
                                "the level has moved: the last %d ordinary days had %.0f%% of the profile's arrivals",
                                RECENT_DAYS,
                                100 * recent)))
                : Optional.empty();
    }

    /** These days' arrivals over the profile's. */
    static double ratio(List<Day> days) {
        return days.stream().mapToDouble(day -> (double) day.arrivals()).sum()
                / days.stream().mapToDouble(Day::expected).sum();
    }
}
