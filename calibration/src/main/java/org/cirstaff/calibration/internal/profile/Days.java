package org.cirstaff.calibration.internal.profile;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.cirstaff.calibration.Fit.Day;

/** Finds the days that the profile does not describe, and a level that drifts. */
public final class Days {
    /** The remark on a day that is treated as missing. */
    public static final String CLOSED = "no arrivals; treated as closed";

    /** Robust standard deviations, on the square-root scale on which a CIR rate is nearly normal. */
    private static final double UNUSUAL = 4;

    private static final double LEAST_DEPARTURE = 0.1;
    private static final double MAD_TO_DEVIATION = 1.4826;
    private static final int NEIGHBOURS = 14;
    private static final int LEAST_DAYS = 5;

    /** A run of intervals under a tenth of their mean is an outage if it should have had this many arrivals. */
    private static final double OUTAGE = 30;

    private Days() {}

    public static List<Day> of(History history, double[] expected) {
        List<Day> days = new ArrayList<>();
        for (int first = 0, end; first < history.size; first = end) {
            double arrivals = 0;
            double mean = 0;
            double quiet = 0;
            boolean outage = false;
            for (end = first; end < history.size && history.day[end] == history.day[first]; end++) {
                arrivals += history.count[end];
                mean += expected[end];
                quiet = history.count[end] < expected[end] / 10 ? quiet + expected[end] : 0;
                outage |= quiet > OUTAGE;
            }
            if (mean > 0) {
                days.add(new Day(
                        history.date(first),
                        (long) arrivals,
                        mean,
                        outage ? "almost no arrivals for part of the day" : ""));
            }
        }
        // Where lulls are common they are the process, and not outages.
        boolean lullsAreRare =
                days.stream().filter(day -> !day.remark().isEmpty()).count() <= Math.max(1, days.size() / 10);
        double[] scores = scores(days);
        List<Day> judged = new ArrayList<>();
        for (int d = 0; d < days.size(); d++) {
            Day day = days.get(d);
            double change = day.arrivals() / day.expected() - 1;
            String remark = lullsAreRare ? day.remark() : "";
            if (Math.abs(scores[d]) > UNUSUAL && Math.abs(change) > LEAST_DEPARTURE) {
                remark = day.arrivals() == 0
                        ? CLOSED
                        : String.format(
                                Locale.ROOT,
                                "%.0f%% %s the profile",
                                100 * Math.abs(change),
                                change > 0 ? "above" : "below");
            }
            judged.add(new Day(day.date(), day.arrivals(), day.expected(), remark));
        }
        return List.copyOf(judged);
    }

    /** Each day's distance from the median level of the days around it. */
    private static double[] scores(List<Day> days) {
        double[] scores = new double[days.size()];
        if (days.size() < LEAST_DAYS) {
            return scores;
        }
        double[] ratios = days.stream()
                .mapToDouble(day -> day.arrivals() / day.expected())
                .toArray();
        for (int d = 0; d < scores.length; d++) {
            int from = Math.max(0, d - NEIGHBOURS);
            double level = new Median().evaluate(ratios, from, Math.min(ratios.length, d + NEIGHBOURS + 1) - from);
            scores[d] = 2 * Math.sqrt(days.get(d).expected()) * (Math.sqrt(ratios[d]) - Math.sqrt(level));
        }
        // On this scale Poisson noise alone has deviation 1.
        double deviation = Math.max(
                1,
                MAD_TO_DEVIATION
                        * new Median()
                                .evaluate(Arrays.stream(scores).map(Math::abs).toArray()));
        return Arrays.stream(scores).map(score -> score / deviation).toArray();
    }

    /** A note if the level has a trend of 3% or more over the record, by a regression that allows for slow surges. */
    public static Optional<String> drift(List<Day> days, double kappaPerHour) {
        List<Day> usual = days.stream().filter(day -> day.remark().isEmpty()).toList();
        if (usual.size() < 2 * NEIGHBOURS) {
            return Optional.empty();
        }
        SimpleRegression trend = new SimpleRegression();
        LocalDate first = usual.get(0).date();
        for (Day day : usual) {
            trend.addData((double) ChronoUnit.DAYS.between(first, day.date()), day.arrivals() / day.expected());
        }
        double span = (double)
                ChronoUnit.DAYS.between(first, usual.get(usual.size() - 1).date());
        // A surge that lasts for weeks is a drift to a planner, so the allowance stops at a few days.
        double memory = Math.min(5, kappaPerHour > 0 ? 2 / (24 * kappaPerHour) : 0);
        double change = trend.getSlope() * span;
        if (Math.abs(change) < 0.03
                || !(Math.abs(trend.getSlope()) > 3 * trend.getSlopeStdErr() * Math.sqrt(1 + memory))) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the level drifts: its trend %s by %.0f%% over the record and ends at %.0f%% of the profile, so a plan from all of it may be too %s",
                change > 0 ? "rises" : "falls",
                100 * Math.abs(change),
                100 * trend.predict(span),
                change > 0 ? "low" : "high"));
    }
}
