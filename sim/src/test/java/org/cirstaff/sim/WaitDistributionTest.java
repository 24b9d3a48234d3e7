package org.cirstaff.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cirstaff.staffing.Rates;
import org.junit.jupiter.api.Test;

class WaitDistributionTest {
    /** M/M/1 at half load, where P(wait > t) = exp(−t/2)/2. */
    private static final Simulation QUEUE = Simulation.of(0.5, Schedule.constant(1), new Rates(1, 0, 0, 0))
            .withSeed(1)
            .withHorizon(5000);

    /** A thousandth of the waits lie beyond 13.8, which 50 steps of 0.2 do not reach. */
    @Test
    void theFinestRoundGridThatReachesIsChosen() {
        assertThat(WaitDistribution.onRoundGrid(QUEUE, 1).times())
                .hasSize(51)
                .startsWith(0.0, 0.5)
                .endsWith(25.0);
        assertThat(WaitDistribution.onRoundGrid(QUEUE, 60).times().get(1)).isEqualTo(20.0 / 60);
    }

    /** Five standard errors give a false alarm about once in 100,000 seeds. */
    @Test
    void givenTimesKeepTheirOrder() {
        WaitDistribution waits = WaitDistribution.at(QUEUE, 2, 0, 2);
        assertThat(waits.times()).containsExactly(2.0, 0.0, 2.0);
        for (int i = 0; i < 3; i++) {
            Statistic tail = waits.tails().get(i);
            assertThat(tail.mean())
                    .isCloseTo(Math.exp(-waits.times().get(i) / 2) / 2, within(5 * tail.standardError()));
        }
    }
}
