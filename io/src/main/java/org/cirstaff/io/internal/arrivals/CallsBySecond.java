package org.cirstaff.io.internal.arrivals;

import java.util.stream.IntStream;

/** A log's calls by their second of the day, which shows a time that is written where the true one is unknown. */
final class CallsBySecond {
    /** A true rate is taken to be at most this many times that of the hours around it. */
    private static final double STEEPEST_RISE = 3;
    /** Standard deviations of a Poisson count allowed on top. */
    private static final double DEVIATIONS = 5;
    /** So many calls may share a second by chance, however quiet the hour. */
    private static final int COINCIDENCES = 2;

    private final long[] calls = new long[Timestamp.DAY + 1];

    void add(int second) {
        calls[second]++;
    }

    long at(int second) {
        return calls[second];
    }

    int busiest() {
        int busiest = 0;
        for (int second = 1; second < Timestamp.DAY; second++) {
            busiest = calls[second] > calls[busiest] ? second : busiest;
        }
        return busiest;
    }

    /**
     * Whether far more calls have this time than its surroundings explain. The same time an hour away counts among
     * them, because some logs round a part of their times.
     *
     * @param rounding the step of which all times are multiples, which divides a day
     */
    boolean isHeap(int second, int rounding) {
        int reach = Math.max(1, Timestamp.HOUR / rounding);
        double around = IntStream.rangeClosed(1, reach)
                        .mapToDouble(step -> near(second + step * rounding) + near(second - step * rounding))
                        .sum()
                / (2.0 * reach);
        double usual = Math.max(around, Math.max(near(second + reach * rounding), near(second - reach * rounding)));
        return calls[second] > STEEPEST_RISE * usual + DEVIATIONS * Math.sqrt(usual) + COINCIDENCES;
    }

    private double near(int second) {
        return (double) calls[Math.floorMod(second, Timestamp.DAY)];
    }
}
