package org.cirstaff.io.internal.arrivals;

import java.util.Arrays;
import java.util.stream.LongStream;

/** The commonest of some values, the smallest if several tie, and the share that it has. */
record CommonestValue(long value, double share) {
    static CommonestValue of(LongStream values) {
        long[] sorted = values.toArray();
        Arrays.sort(sorted);
        long best = 0;
        int most = 0;
        int run = 0;
        for (int i = 0; i < sorted.length; i++) {
            run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 1;
            if (run > most) {
                most = run;
                best = sorted[i];
            }
        }
        return new CommonestValue(best, (double) most / Math.max(1, sorted.length));
    }
}
