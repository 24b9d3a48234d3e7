package org.cirstaff.sim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;
import org.cirstaff.staffing.UnstableQueueException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each of some 80 seeded comparisons allows four standard errors: one seed in 200 would fail a sound build. */
class DemandSimulationTest {
    private static void assertNear(Statistic seen, double truth) {
        assertThat(seen.mean()).isCloseTo(truth, within(4 * seen.standardError() + 1e-9));
    }

    private static DemandInterval poisson(double start, double alpha, double mu) {
        return new DemandInterval(start, 1, alpha, 0, 0, mu);
    }

    private static DemandSimulation simulation(double theta, List<DemandInterval> intervals, long... servers) {
        return DemandSimulation.of(Demand.of(intervals, theta), servers).withReplications(2000);
    }

    /** The columns are case, μ, θ, κ, σ, start, end, α, servers, delay and all busy, by matrix exponentials. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
    void matchesTheForwardEquation(int number) throws IOException {
        List<double[]> rows;
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("/over_time.csv"))) {
            rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(number + ","))
                    .map(line -> Arrays.stream(line.split(",", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
        List<DemandInterval> intervals = rows.stream()
                .map(row -> DemandInterval.of(row[5], row[6] - row[5], row[7], Rates.of(row[1], row[3], row[4])))
                .toList();
        double calls = intervals.stream().mapToDouble(DemandInterval::calls).sum();
        int replications = (int) Math.min(10_000, 3e6 / calls);
        List<SimulatedPerformance> seen = simulation(
                        rows.get(0)[2],
                        intervals,
                        rows.stream().mapToLong(row -> (long) row[8]).toArray())
                .withReplications(replications)
                .run();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i)[9] * replications < 1) {
                // Too rare to be seen, and so to have a standard error.
                assertThat(seen.get(i).delayProbability().mean()).isLessThan(1.0 / replications);
                continue;
            }
            assertNear(seen.get(i).delayProbability(), rows.get(i)[9]);
            assertNear(seen.get(i).allBusyProbability(), rows.get(i)[10]);
        }
    }

    @Test
    void aQueueThatNeverClosesIsWarmedUp() {
        Rates rates = new Rates(1, 0.5, 1, 2);
        Demand demand =
                Demand.of(List.of(DemandInterval.of(0, 1, 20, rates)), 0.5).repeatingEvery(1);
        SimulatedPerformance seen = DemandSimulation.of(demand, new long[] {21})
                .withWait(0.1)
                .withReplications(1000)
                .run()
                .get(0);
        Performance steady = Staffing.create().performance(20, 21, rates, 0.1);
        for (Targets.Kind kind : Targets.Kind.values()) {
            assertNear(seen.of(kind), steady.of(kind));
        }
    }

    /** A call of one unit of work is half done after an interval at μ = 1/2, and ends a quarter into one at μ = 2. */
    @Test
    void aNewServiceRateAppliesToCallsInProgress() {
        Demand demand = Demand.of(List.of(poisson(0, 0, 0.5), poisson(1, 0, 2)), 0);
        List<SimulatedPerformance> seen = DemandSimulation.of(demand.withInSystem(1), new long[] {1, 2})
                .withService(Service.deterministic())
                .withReplications(2)
                .run();
        assertNear(seen.get(0).allBusyProbability(), 1);
        assertNear(seen.get(1).occupancy(), 0.125);
        assertThat(seen.get(1).serviceLevel().mean()).isEqualTo(1);
    }

    @Test
    void theLastStaffComeBackUnlessCallersAbandon() {
        List<DemandInterval> day = List.of(poisson(0, 0, 1), poisson(1, 3, 1));
        assertNear(simulation(0, day, 50, 0).run().get(1).meanWait(), 0.5);
        SimulatedPerformance lost = simulation(4, day, 50, 0).run().get(1);
        assertNear(lost.abandonProbability(), 1);
        assertNear(lost.meanWait(), 0.25);
        assertNear(lost.occupancy(), 0);
    }

    /** One server with a long queue stays busy; after a gap or a closed interval, there is no queue. */
    @Test
    void theQueueOpensEmpty() {
        List<DemandInterval> days = List.of(
                poisson(0, 50, 1),
                poisson(1, 0, 1),
                poisson(3, 0, 1),
                poisson(4, 50, 1),
                poisson(5, 0, 1),
                poisson(6, 0, 1));
        List<SimulatedPerformance> all = simulation(0, days, 1, 1, 1, 1, 0, 1).run();
        assertNear(all.get(4).allBusyProbability(), 1);
        assertThat(all).extracting(seen -> Math.round(seen.occupancy().mean())).containsExactly(1L, 1L, 0L, 1L, 0L, 0L);
    }

    @Test
    void threadsChangeNothing() {
        DemandSimulation run = simulation(1, List.of(new DemandInterval(0, 1, 9, 3, 1, 2), poisson(1, 5, 1)), 4, 3);
        assertThat(run.withThreads(1).run())
                .isEqualTo(run.withThreads(5).run())
                .isNotEqualTo(run.withSeed(2).run());
    }

    @Test
    void hopelessRunsAreRefused() {
        List<DemandInterval> hour = List.of(poisson(0, 5, 1));
        assertThatThrownBy(() -> simulation(0, hour, 0).run()).hasMessageContaining("for ever");
        assertThatThrownBy(() -> simulation(0, hour, -1)).hasMessageContaining("servers");
        assertThatThrownBy(() -> simulation(0, hour, 1, 1)).hasMessageContaining("number of levels");
        assertThatThrownBy(() -> simulation(0, List.of(poisson(0, 1e12, 1)), 1).run())
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> DemandSimulation.of(Demand.of(hour, 0).repeatingEvery(1), new long[] {5})
                        .run())
                .isInstanceOf(UnstableQueueException.class);
    }
}
