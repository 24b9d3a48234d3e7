package org.cirstaff.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.simple.RandomSource;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.junit.jupiter.api.Test;

/** Seeded. Each bound of four standard errors fails by chance about once in 10,000 seeds. */
class ReplayTest {
    private static void assertNear(Statistic found, double truth) {
        assertThat(found.mean()).isCloseTo(truth, within(4 * found.standardError() + 1e-12));
    }

    /** The counts are one sample, whose noise (about 0.001 here) the standard errors leave out. */
    @Test
    void poissonCountsGiveErlangA() {
        int size = 100_000;
        DiscreteSampler poisson = PoissonSampler.of(RandomSource.XO_SHI_RO_256_PP.create(5L), 7);
        long[] counts = LongStream.generate(poisson::sample).limit(size).toArray();
        double[] starts = IntStream.range(0, size).mapToDouble(i -> 0.7 * i).toArray();
        SimulatedPerformance found = Replay.of(0.7, starts, counts, 1, 0.5)
                .withWait(0.1)
                .withReplications(4)
                .outcome(Schedule.constant(12))
                .total()
                .measures();
        Performance exact =
                Staffing.create().performance(10, 12, Rates.poisson(1).withTheta(0.5), 0.1);
        assertThat(found.delayProbability().mean()).isCloseTo(exact.delayProbability(), within(0.008));
        assertThat(found.serviceLevel().mean()).isCloseTo(exact.serviceLevel(), within(0.008));
        assertThat(found.abandonProbability().mean()).isCloseTo(exact.abandonProbability(), within(0.002));
        assertThat(found.occupancy().mean()).isCloseTo(exact.occupancy(), within(0.004));
    }

    /** Three calls of 10 in an opening of 1: the waits are 0, 10 − 1/4 and 20 − 2/4, and work starts at 1/4. */
    @Test
    void theLastStaffEmptyTheQueueOutsideTheAverages() {
        Schedule days = Schedule.of(new double[] {0, 1}, new int[] {1, 0}).repeatingEvery(24);
        for (Schedule schedule : List.of(days, Schedule.constant(1))) {
            ReplayedPeriod found = Replay.of(1, new double[] {0, 24}, new long[] {3, 3}, 0.1, 0)
                    .withService(Service.deterministic())
                    .withReplications(2000)
                    .outcome(schedule)
                    .total();
            assertNear(found.measures().meanWait(), 29.25 / 3);
            assertNear(found.measures().occupancy(), 0.75);
            assertNear(found.measures().allBusyProbability(), 0.75);
            assertThat(found.openTime()).isEqualTo(2);
            assertThat(found.staffedTime()).isEqualTo(2);
        }
    }

    @Test
    void arrivalsWithNobodyOnDutyAreTurnedAwayAndCounted() {
        Replay.Outcome found = Replay.of(1, new double[] {0, 1, 2}, new long[] {30, 10, 0}, 10, 0)
                .outcome(Schedule.of(new double[] {0, 1}, new int[] {50, 0}), new int[] {0, 1, 1});
        assertThat(found.total().turnedAway()).isEqualTo(10);
        assertThat(found.total().meanServers()).isEqualTo(50);
        assertThat(found.total().measures().arrivals()).isEqualTo(40 * 20);
        assertThat(found.total().measures().serviceLevel().mean()).isEqualTo(0.75);
        assertThat(found.total().measures().abandonProbability().mean()).isEqualTo(0.25);
        assertThat(found.periods().get(0))
                .extracting(ReplayedPeriod::turnedAway)
                .containsExactly(0.0, 10.0);
    }

    @Test
    void aShiftMayEndInsideACount() {
        ReplayedPeriod found = Replay.of(1, new double[] {0}, new long[] {1000}, 100, 0)
                .withReplications(200)
                .outcome(Schedule.of(new double[] {0, 0.25, 0.75}, new int[] {40, 60, 0}))
                .total();
        assertThat(found.staffedTime()).isEqualTo(40);
        assertThat(found.turnedAway()).isCloseTo(250, within(4.0));
    }

    @Test
    void everyScheduleMeetsTheSameCustomersOnAnyThreads() {
        Replay replay = Replay.of(1, new double[] {0, 5}, new long[] {200, 200}, 10, 20);
        int[] days = {0, 1};
        Replay.Outcome thin = replay.withThreads(1).outcome(Schedule.of(new double[] {0, 5}, new int[] {5, 18}), days);
        Replay.Outcome ample =
                replay.withThreads(3).outcome(Schedule.of(new double[] {0, 5}, new int[] {50, 18}), days);
        assertThat(thin.periods().get(0).get(0))
                .isNotEqualTo(ample.periods().get(0).get(0));
        assertThat(thin.periods().get(0).get(1))
                .isEqualTo(ample.periods().get(0).get(1));
    }

    @Test
    void refusesBadCounts() {
        assertThatIllegalArgumentException().isThrownBy(() -> Replay.of(1, new double[] {1, 0}, new long[2], 1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Replay.of(1, new double[1], new long[] {-1}, 1, 0));
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        Replay.of(1, new double[1], new long[] {1L << 50}, 1, 0).outcome(Schedule.constant(1)))
                .withMessageContaining("limit");
    }
}
