package org.cirstaff.calibration.internal.days;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.cirstaff.calibration.internal.profile.CalendarCounts;

/** How each day departs from the usual week within the day: by an outage, or by a burst. */
public final class DayShapes {
    /** During an outage fewer than this share of the usual calls get through. */
    private static final double OUTAGE_SHARE = 0.2;

    /** A silence is an outage only if it should have had this many arrivals; a shorter one moves no estimate. */
    private static final double LEAST_MISSED = 30;

    /** Seconds. A long record of short intervals has briefer silences by chance. */
    private static final long SHORTEST_OUTAGE = 900;

    /** The yardstick among days: high enough to be a busy weekday, and low enough that a few odd days leave it. */
    private static final double YARDSTICK_PERCENTILE = 80;

    /** Squared departures, over the yardstick's. A slow CIR rate, the widest case, passes it on one day in 700. */
    private static final double BURST = 6.25;

    /** Anscombe's shift, with which twice the root of a Poisson count has variance 1. */
    private static final double ROOT_SHIFT = 0.375;

    private final CalendarCounts history;
    private final UsualWeek usual;
    private final double[] rootSquares;
    private final double rootYardstick;

    /** Each day's sum of squared departures, in Poisson standard deviations. */
    public final double[] squares;

    /** The variance that the moving rate adds to one count on an ordinary day, over the count's mean. */
    public final double excess;

    /** The mean count of the interval in which a typical call arrives. */
    public final double typicalMean;

    public DayShapes(CalendarCounts history, UsualWeek usual) {
        this.history = history;
        this.usual = usual;
        squares = new double[history.days()];
        rootSquares = new double[squares.length];
        double[] dispersion = new double[squares.length];
        double means = 0;
        double squaredMeans = 0;
        for (int day = 0; day < squares.length; day++) {
            double poisson = 0;
            for (int i = history.first(day); i < history.end(day); i++) {
                double mean = usual.expected(day, i);
                double departure = history.count[i] - mean;
                double root = 2 * (Math.sqrt(history.count[i] + ROOT_SHIFT) - Math.sqrt(mean + ROOT_SHIFT));
                // A mean under one call is too poorly known to divide by.
                squares[day] += departure * departure / Math.max(1, mean);
                poisson += Math.min(1, mean);
                rootSquares[day] += root * root;
                means += mean;
                squaredMeans += mean * mean;
            }
            dispersion[day] = squares[day] / poisson;
        }
        typicalMean = squaredMeans / means;
        rootYardstick = yardstick(rootSquares);
        excess = Math.max(0, yardstick(dispersion) - 1);
    }

    /** Days that are their own weekday's only record depart by nothing, and say nothing of the others. */
    private static double yardstick(double[] values) {
        double[] telling = Arrays.stream(values)
                .filter(value -> value > 1e-9 && Double.isFinite(value))
                .toArray();
        return telling.length == 0 ? 0 : new Percentile(YARDSTICK_PERCENTILE).evaluate(telling);
    }

    /** Whether the day's counts lie much further from the usual ones than other days' do. */
    public boolean isErratic(int day) {
        return rootYardstick > 0 && rootSquares[day] > BURST * rootYardstick;
    }

    /** Whether some stretch is nearly silent, and too much so for a lull of the moving rate. */
    public boolean hasOutage(int day) {
        double missed = 0;
        double came = 0;
        int length = 0;
        for (int i = history.first(day); i < history.end(day); i++) {
            double mean = usual.expected(day, i);
            missed += mean;
            came += history.count[i];
            length += mean > 0 ? 1 : 0;
            if (came >= OUTAGE_SHARE * missed) {
                missed = 0;
                came = 0;
                length = 0;
            } else if (missed > LEAST_MISSED
                    && length * history.interval >= SHORTEST_OUTAGE
                    // The rate is taken as one value over the stretch, which allows it the deepest lulls.
                    && 2 * (Math.sqrt(missed) - Math.sqrt(came)) > DayScores.UNUSUAL * Math.sqrt(1 + excess * length)) {
                return true;
            }
        }
        return false;
    }
}
