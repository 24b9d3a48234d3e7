package org.cirstaff.validation;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Statistic;
import org.cirstaff.solver.Checks;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.cirstaff.validation.internal.reference.HeadCount;

/** The exact queue against independent formulas, the simulator against the exact queue, and arrivals against (16). */
record QueueTrials(EnginesUnderTest engines, CheckEffort effort) {
    private static final int[] TIMES = {1, 2, 8};

    List<Trial> all() {
        return List.of(
                formula(100, 110, Rates.poisson(1)),
                formula(40, 18, Rates.poisson(2).withTheta(0.5)),
                formula(100, 110, new Rates(1, 1, 1, 2)),
                formula(60, 32, new Rates(2, 2, 0.05, 0.5)),
                formula(2, 3, new Rates(1, 1, 0.5, 2)),
                simulated(20, 26, Rates.of(1, 1, 2), 0.1),
                simulated(100, 100, new Rates(1, 0.5, 1, 2), 0.1),
                simulated(20, 24, new Rates(1, 2, 0.02, 0.2), 0.05),
                simulated(2, 3, new Rates(1, 0.3, 0.5, 2), 0.5),
                variance(100, 1, 2),
                variance(20, 0.25, 0.5));
    }

    private Trial formula(double alpha, int servers, Rates rates) {
        return new Trial(Check.Group.EXACT_QUEUE, ScenarioLabels.queue(alpha, servers, rates), findings -> {
            HeadCount known = HeadCount.of(alpha, servers, rates);
            Performance exact = engines.evaluate(alpha, servers, rates, 0);
            double tolerance = EnginesUnderTest.TOLERANCE;
            findings.compare("delay_probability", known.delayProbability(), exact.delayProbability(), tolerance);
            findings.compare("all_busy_probability", known.allBusyProbability(), exact.allBusyProbability(), tolerance);
            findings.compare("mean_wait", known.meanWait(), exact.meanWait(), tolerance);
        });
    }

    private Trial simulated(double alpha, int servers, Rates rates, double wait) {
        String scenario = ScenarioLabels.queue(alpha, servers, rates) + " wait=" + Checks.show(wait);
        return new Trial(Check.Group.SIMULATION, scenario, findings -> {
            Performance exact = engines.evaluate(alpha, servers, rates, wait);
            SimulatedPerformance seen = effort.limit(
                            engines.simulation(alpha, servers, rates), alpha, Math.min(8e6, 4e5 * alpha), scenario)
                    .withWait(wait)
                    .performance();
            int runs = CheckEffort.REPLICATIONS;
            findings.test("delay_probability", exact.delayProbability(), seen.delayProbability(), runs);
            findings.test("all_busy_probability", exact.allBusyProbability(), seen.allBusyProbability(), runs);
            findings.test("tail_probability", exact.tailProbability(), seen.tailProbability(), runs);
            findings.test("service_level", exact.serviceLevel(), seen.serviceLevel(), runs);
            findings.test("mean_wait", exact.meanWait(), seen.meanWait(), runs);
            if (rates.theta() > 0) {
                findings.test("abandon_probability", exact.abandonProbability(), seen.abandonProbability(), runs);
            }
        });
    }

    /** From λ(0) = α the mean rate stays α, and (16) is exact at every α, not only in the limit. */
    private Trial variance(double alpha, double kappa, double sigma) {
        String scenario =
                "alpha=" + Checks.show(alpha) + " kappa=" + Checks.show(kappa) + " sigma=" + Checks.show(sigma);
        return new Trial(Check.Group.ARRIVALS, scenario, findings -> {
            Arrivals arrivals = engines.arrivals(alpha, kappa, sigma).withInitialRate(alpha);
            int paths = 20_000 * effort.scale();
            double[][] squares = new double[TIMES.length][paths];
            for (int path = 0; path < paths; path++) {
                long[] counts = new long[TIMES[TIMES.length - 1]];
                arrivals.trace(
                        effort.seedFor(scenario),
                        path,
                        1,
                        counts.length,
                        (start, rate, count) -> counts[(int) Math.round(start)] = count);
                for (int i = 0; i < TIMES.length; i++) {
                    double excess = Arrays.stream(counts, 0, TIMES[i]).sum() - alpha * TIMES[i];
                    squares[i][path] = excess * excess / alpha;
                }
            }
            for (int i = 0; i < TIMES.length; i++) {
                Statistic seen =
                        new Statistic(StatUtils.mean(squares[i]), Math.sqrt(StatUtils.variance(squares[i]) / paths));
                findings.test("scaled_variance_at_" + TIMES[i], scaledVariance(TIMES[i], kappa, sigma), seen, paths);
            }
        });
    }

    /** Equation (16). */
    private static double scaledVariance(double t, double kappa, double sigma) {
        double ratio = sigma * sigma / (kappa * kappa);
        double decay = Math.exp(-kappa * t);
        return (1 + ratio) * t + ratio / kappa * (-1.5 + 2 * decay - decay * decay / 2);
    }
}
