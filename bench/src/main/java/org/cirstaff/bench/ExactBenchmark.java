package org.cirstaff.bench;

import org.cirstaff.solver.Acceleration;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.StaffingLevel;
import org.cirstaff.staffing.Targets;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The exact queue at a bank's rates, per hour. */
public class ExactBenchmark extends Timed {
    private static final Rates RATES = Rates.of(15, 0.117, 1.77);
    private static final double WAIT = 20 / 3600.0;

    @Param({"AUTO", "ON", "OFF"})
    public Acceleration.Mode nativeBlas = Acceleration.Mode.ON;

    private final Staffing staffing = Staffing.create();

    @Setup
    public void choose() {
        Acceleration.setNativeBlas(nativeBlas);
    }

    @Benchmark
    public Performance evaluate() {
        return staffing.performance(2300, 172, RATES, WAIT);
    }

    /** 130 times the load at the same safety factor, so about 11 times the levels. */
    @Benchmark
    public Performance evaluate20000Erlangs() {
        return staffing.performance(300_000, 20_213, RATES, WAIT);
    }

    @Benchmark
    public StaffingLevel staff() {
        return staffing.level(2300, RATES, Targets.serviceLevel(0.8, WAIT), Method.EXACT);
    }
}
