package org.cirstaff.bench;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Arrays;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.calibration.Calibration;
import org.cirstaff.calibration.Fit;
import org.cirstaff.sim.Arrivals;
import org.openjdk.jmh.annotations.Benchmark;

/** A fit of twelve weeks of simulated quarter-hour counts at a bank's rates. */
public class FitBenchmark extends Timed {
    private final ArrivalCounts counts = simulate(12 * 7 * 96);

    private static ArrivalCounts simulate(int size) {
        long[] starts = new long[size];
        long[] counts = new long[size];
        Arrays.setAll(starts, i -> 900L * i);
        Arrivals.of(2300, 0.117, 1.77)
                .trace(1, 0, 0.25, size, (start, rate, count) -> counts[(int) Math.round(4 * start)] = count);
        return ArrivalCounts.of(Duration.ofMinutes(15), ZoneOffset.UTC, starts, counts);
    }

    @Benchmark
    public Fit fit() {
        return Calibration.fit(counts);
    }
}
