package org.cirstaff.calibration;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Fit.Day;
import org.cirstaff.calibration.internal.days.DayScores;
import org.cirstaff.calibration.internal.days.DayShapes;
import org.cirstaff.calibration.internal.days.UsualWeek;
import org.cirstaff.calibration.internal.profile.CalendarCounts;
import org.cirstaff.solver.Progress;

/**
 * The record, sorted into the days to leave out and those to fit.
 *
 * <p>Both likelihoods give a day an influence that grows with the square of its departure, so one storm or holiday can
 * outweigh a year. The days that stand out and are kept are therefore drawn towards the usual week until together they
 * add no more than a set share to the dispersion.
 *
 * @param kept the days to fit, as they were
 * @param tempered the same days after that drawing in
 * @param remarks why each kept day that stands out does so
 * @param temperedDays the days that were drawn in
 */
record DayScreening(
        CalendarCounts kept,
        CalendarCounts tempered,
        List<Day> leftOut,
        Map<LocalDate, String> remarks,
        List<LocalDate> temperedDays) {
    private static final String CLOSED = "no arrivals; treated as closed";
    private static final String OUTAGE = "almost no arrivals for part of the day";
    private static final String ERRATIC = "far from the usual shape";

    /** An unusual day with less than this share of its neighbours' calls is a holiday, not a slack day. */
    private static final double QUIET = 0.75;

    /** The share by which the days that stand out may raise the dispersion. Ordinary surges stay well within it. */
    private static final double INFLUENCE = 0.25;

    /** Where the rate's variance is this share of its squared mean on ordinary days, tenfold days are the process. */
    private static final double WILD = 0.5;

    /** Outages on more than this share of the days are a pattern, such as a change of opening hours. */
    private static final double MOST_OUTAGES = 0.25;

    /** A burst that leaves its day's total ordinary is found only against the first means, and dropped from the second. */
    private static final int PASSES = 2;

    static DayScreening of(CalendarCounts history, boolean leaveOutQuiet) {
        DayScores scores = UsualWeek.byMedians(history);
        UsualWeek usual = new UsualWeek(history, day -> !scores.isUnusual(day), scores::level);
        DayShapes shapes = new DayShapes(history, usual);
        String[] remarks = remarks(history, usual, shapes);
        for (int pass = 1; pass < PASSES; pass++) {
            String[] earlier = remarks;
            usual = new UsualWeek(history, day -> earlier[day].isEmpty(), usual.scores::level);
            shapes = new DayShapes(history, usual);
            remarks = remarks(history, usual, shapes);
        }
        return sort(history, usual, shapes, remarks, leftOut(history, usual.scores, remarks, leaveOutQuiet));
    }

    private static String[] remarks(CalendarCounts history, UsualWeek usual, DayShapes shapes) {
        Progress.checkInterrupt();
        DayScores scores = usual.scores;
        boolean[] outage = new boolean[history.days()];
        int outages = 0;
        for (int day = 0; day < outage.length; day++) {
            outage[day] = !isQuiet(scores, day) && shapes.hasOutage(day);
            outages += outage[day] ? 1 : 0;
        }
        boolean rare = outages <= Math.max(1, MOST_OUTAGES * outage.length);
        String[] remarks = new String[outage.length];
        Arrays.setAll(remarks, day -> {
            boolean surge = scores.isUnusual(day) && scores.share(day) > 1;
            if (scores.share(day) == 0 && (scores.isUnusual(day) || (outage[day] && rare))) {
                return CLOSED;
            } else if (outage[day] && rare && !surge) {
                return OUTAGE;
            }
            return scores.isUnusual(day) ? scores.remark(day) : shapes.isErratic(day) ? ERRATIC : "";
        });
        return remarks;
    }

    private static boolean isQuiet(DayScores scores, int day) {
        return scores.isUnusual(day) && scores.share(day) < QUIET;
    }

    /** A weekday that would lose every open day keeps them, or else the plan would close on it. */
    private static boolean[] leftOut(
            CalendarCounts history, DayScores scores, String[] remarks, boolean leaveOutQuiet) {
        boolean[] out = new boolean[remarks.length];
        Set<DayOfWeek> seen = EnumSet.noneOf(DayOfWeek.class);
        for (int day = 0; day < out.length; day++) {
            out[day] = remarks[day].equals(CLOSED)
                    || (leaveOutQuiet && (isQuiet(scores, day) || remarks[day].equals(OUTAGE)));
            if (!out[day]) {
                seen.add(history.date(day).getDayOfWeek());
            }
        }
        for (int day = 0; day < out.length; day++) {
            out[day] &= remarks[day].equals(CLOSED)
                    || seen.contains(history.date(day).getDayOfWeek());
        }
        return out;
    }

    private static DayScreening sort(
            CalendarCounts history, UsualWeek usual, DayShapes shapes, String[] remarks, boolean[] out) {
        double[] arrivals = history.dayTotals(i -> history.count[i]);
        double[] expected = usual.totals();
        int[] odd = IntStream.range(0, out.length)
                .filter(day -> !out[day] && !remarks[day].isEmpty())
                .toArray();
        double allowance = allowance(shapes, remarks, odd);
        CalendarCounts kept = history.without(day -> out[day]);
        double[] tempered = Double.isFinite(allowance) ? kept.count.clone() : kept.count;
        List<Day> leftOut = new ArrayList<>();
        Map<LocalDate, String> keptRemarks = new TreeMap<>();
        List<LocalDate> temperedDays = new ArrayList<>();
        for (int day = 0, dropped = 0; day < out.length; day++) {
            boolean drawnIn = !out[day] && !remarks[day].isEmpty() && shapes.squares[day] > allowance;
            if (out[day]) {
                leftOut.add(new Day(history.date(day), (long) arrivals[day], expected[day], remarks[day]));
                dropped += history.end(day) - history.first(day);
            } else if (drawnIn || !(remarks[day].isEmpty() || remarks[day].equals(ERRATIC))) {
                keptRemarks.put(history.date(day), remarks[day]);
            }
            if (drawnIn) {
                temperedDays.add(history.date(day));
                double share = Math.sqrt(allowance / shapes.squares[day]);
                for (int i = history.first(day); i < history.end(day); i++) {
                    double mean = usual.expected(day, i);
                    tempered[i - dropped] = mean + share * (history.count[i] - mean);
                }
            }
        }
        return new DayScreening(
                kept, kept.withCounts(tempered), List.copyOf(leftOut), keptRemarks, List.copyOf(temperedDays));
    }

    /** The most squared departures that one odd day may keep, so that all keep to the budget; infinite if they do. */
    private static double allowance(DayShapes shapes, String[] remarks, int[] odd) {
        double ordinaryDay = IntStream.range(0, remarks.length)
                .filter(day -> remarks[day].isEmpty() && shapes.squares[day] > 0)
                .mapToDouble(day -> shapes.squares[day])
                .average()
                .orElse(0);
        if (ordinaryDay == 0 || shapes.excess > WILD * shapes.typicalMean) {
            return Double.POSITIVE_INFINITY;
        }
        double budget = ordinaryDay * (odd.length + INFLUENCE * remarks.length);
        double[] claims = Arrays.stream(odd)
                .mapToDouble(day -> shapes.squares[day])
                .sorted()
                .toArray();
        for (int k = 0; k < claims.length; k++) {
            double even = budget / (claims.length - k);
            if (claims[k] > even) {
                return even;
            }
            budget -= claims[k];
        }
        return Double.POSITIVE_INFINITY;
    }
}
