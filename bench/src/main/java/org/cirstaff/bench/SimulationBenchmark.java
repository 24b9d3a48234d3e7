package org.cirstaff.bench;

import java.util.concurrent.TimeUnit;
import org.cirstaff.sim.Schedule;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Simulation;
import org.cirstaff.staffing.Rates;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;

/** The time for one simulated customer at 100 servers, on one thread. */
public class SimulationBenchmark extends Timed {
    private static final int CUSTOMERS = 1_800_000;

    private final Simulation simulation = Simulation.of(90, Schedule.constant(100), Rates.of(1, 1, 2))
            .withThreads(1)
            .withReplications(2)
            .withWarmUp(0)
            .withHorizon(CUSTOMERS / 2.0 / 90);

    @Benchmark
    @OperationsPerInvocation(CUSTOMERS)
    @OutputTimeUnit(TimeUnit.NANOSECONDS)
    public SimulatedPerformance customer() {
        return simulation.performance();
    }
}
