package org.cirstaff.staffing.internal.limit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.internal.QueueShape;
import org.junit.jupiter.api.Test;

class TailCurveCacheTest {
    private static List<Estimate> cycle(TailCurveCache cache) {
        return IntStream.range(0, 20)
                .mapToObj(i -> cache.root(new QueueShape(0, 1 + i / 100.0, 1), 0.3, 0, 1e-3))
                .toList();
    }

    @Test
    void aCycleSlightlyTooLongForTheCacheKeepsMostOfItsCurves() {
        // A curve of nine nodes is counted as 3,200 bytes, so 18 of the 20 fit.
        TailCurveCache cache = new TailCurveCache(58_000);
        List<Estimate> first = cycle(cache);
        long once = cache.solves();
        for (int round = 0; round < 4; round++) {
            assertEquals(first, cycle(cache));
        }
        long again = cache.solves() - once;
        assertTrue(again > 0 && again < 2 * once, again + " solves in four rounds, after " + once + " in the first");
    }
}
