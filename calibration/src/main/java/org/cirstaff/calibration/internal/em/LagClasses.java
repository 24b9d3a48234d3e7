package org.cirstaff.calibration.internal.em;

import java.util.HashMap;
import java.util.Map;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;

/** The times from one count to the next, in classes 6% wide, so that a ragged record needs few transition laws. */
final class LagClasses {
    private static final double CLASSES_PER_LOG = 16;

    /** The class of the infinite lag, as into the first count. */
    static final int ENDLESS = 0;

    /** The class of the step into each count. */
    final int[] of;

    private final double[] lengths;
    private final double meanRate;

    LagClasses(CountSeries series) {
        meanRate = series.meanRate;
        of = new int[series.size];
        Map<Long, Integer> classes = new HashMap<>();
        for (int t = 1; t < series.size; t++) {
            long key = Math.round(CLASSES_PER_LOG * Math.log1p(series.gap[t] / series.interval));
            classes.putIfAbsent(key, classes.size() + 1);
            of[t] = classes.getOrDefault(key, 0);
        }
        lengths = new double[classes.size() + 1];
        int[] members = new int[lengths.length];
        for (int t = 1; t < series.size; t++) {
            lengths[of[t]] += (series.interval + series.gap[t] - lengths[of[t]]) / ++members[of[t]];
        }
        lengths[ENDLESS] = Double.POSITIVE_INFINITY;
    }

    int classes() {
        return lengths.length;
    }

    CirTransitions[] transitions(RateGrid grid, CirParameters at) {
        CirTransitions[] all = new CirTransitions[lengths.length];
        for (int c = 0; c < all.length; c++) {
            all[c] = new CirTransitions(grid, at, meanRate, lengths[c]);
        }
        return all;
    }
}
