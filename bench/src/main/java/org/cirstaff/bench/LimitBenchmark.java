package org.cirstaff.bench;

import org.cirstaff.solver.Acceleration;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.LimitSolution;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** One solve and one inversion of the paper's example. */
public class LimitBenchmark extends Timed {
    private static final Rates RATES = Rates.of(1, 1, 2);

    @Param({"ON", "OFF"})
    public Acceleration.Mode vector = Acceleration.Mode.ON;

    private final Staffing shared = Staffing.create();

    @Setup
    public void choose() {
        Acceleration.setVector(vector);
    }

    @Benchmark
    public LimitSolution solve() {
        return shared.solve(1, RATES);
    }

    @Benchmark
    public Estimate invertNewCurve() {
        return Staffing.create().safetyFactor(RATES, Targets.delay(0.3), Method.PDE);
    }

    @Benchmark
    public Estimate invertKnownCurve() {
        return shared.safetyFactor(RATES, Targets.delay(0.3), Method.PDE);
    }
}
