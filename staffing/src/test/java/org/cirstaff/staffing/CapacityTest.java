package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cirstaff.solver.Estimate;
import org.junit.jupiter.api.Test;

/** {@link Capacity} and {@link FractionalServers}, the two ways to look between whole levels. */
class CapacityTest {
    private final Staffing staffing = Staffing.create();

    @Test
    void theErrorCoversTheClosedFormsOfOneServer() {
        Rates rates = Rates.poisson(2);
        for (double share : new double[] {1e-6, 0.123456789, 0.999}) {
            Estimate alpha = Capacity.of(staffing, 1, rates, Targets.delay(share), Method.EXACT);
            assertThat(alpha.value()).isCloseTo(2 * share, within(alpha.error()));
            assertThat(alpha.error()).isLessThan(share / 50);
        }
        // The mean wait of M/M/1 is α/(μ(μ − α)).
        Estimate alpha = Capacity.of(staffing, 1, rates, Targets.meanWait(3), Method.EXACT);
        assertThat(12.0 / 7).isBetween(alpha.value(), alpha.value() + alpha.error());
    }

    @Test
    void oneMoreServerIsNeededJustAboveCapacity() {
        Rates moving = Rates.of(1, 0.5, 1);
        for (Rates rates : List.of(moving, moving.withTheta(2))) {
            for (Targets targets :
                    List.of(Targets.serviceLevel(0.8, 0.1).and(Targets.tail(0.05, 1)), Targets.meanWait(0.3))) {
                double alpha =
                        Capacity.of(staffing, 12, rates, targets, Method.EXACT).value();
                assertThat(staffing.level(alpha, rates, targets, Method.EXACT).servers())
                        .isEqualTo(12);
                assertThat(staffing.level(alpha * 1.001, rates, targets, Method.EXACT)
                                .servers())
                        .isEqualTo(13);
            }
        }
    }

    /** Erlang B for two servers is a²/(2 + 2a + a²), which is 40% at two erlangs. */
    @Test
    void aLossSystemHasTheCapacityOfErlangB() {
        Staffing loss = staffing.withRules(QueueRules.NONE.withQueueLimit(0));
        Estimate alpha = Capacity.of(loss, 2, Rates.poisson(1), Targets.blocked(0.4), Method.EXACT);
        assertThat(alpha.value()).isCloseTo(2, within(1e-6));
    }

    /** One server with one place has the mean wait a/(1 + a + a²), which is 2/7 or less up to a = 1/2 and from a = 2. */
    @Test
    void theHighestOfTwoPassingRangesIsFound() {
        Staffing limited = staffing.withRules(QueueRules.NONE.withQueueLimit(1));
        Targets wait = Targets.meanWait(2.0 / 7);
        Rates rates = Rates.poisson(1);
        // The share blocked is a²/(1 + a + a²): 9/13 at a = 3, and 1/3 at a = 1.
        assertThat(Capacity.of(limited, 1, rates, wait.and(Targets.blocked(9.0 / 13)), Method.EXACT)
                        .value())
                .isCloseTo(3, within(1e-6));
        assertThat(Capacity.of(limited, 1, rates, wait.and(Targets.blocked(1.0 / 3)), Method.EXACT)
                        .value())
                .isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aRoundCapacityStaysRound() {
        assertThat(Capacity.of(staffing, 10, Rates.poisson(12), Targets.occupancy(0.85), Method.EXACT)
                        .value())
                .isEqualTo(102);
    }

    @Test
    void burstsCanLeaveNoCapacity() {
        assertThat(Capacity.of(staffing, 1, Rates.of(1, 1, 1), Targets.delay(0.05), Method.EXACT)
                        .value())
                .isZero();
    }

    @Test
    void theBindingTargetDecidesTheFraction() {
        Rates rates = Rates.of(1, 1, 1);
        Targets targets = Targets.delay(0.2).and(Targets.occupancy(0.99));
        StaffingLevel level = staffing.level(20, rates, targets, Method.EXACT);
        double at = staffing.performance(20, level.servers(), rates, 0).delayProbability();
        double below = staffing.performance(20, level.servers() - 1, rates, 0).delayProbability();
        double share = level.servers() - FractionalServers.of(staffing, 20, rates, targets, level);
        assertThat(at + share * (below - at)).isCloseTo(0.2, within(1e-9));
    }

    @Test
    void anUnstableLevelCountsAsAllLate() {
        Rates rates = Rates.poisson(1);
        Targets targets = Targets.delay(0.6);
        StaffingLevel one = staffing.level(0.5, rates, targets, Method.EXACT);
        assertThat(FractionalServers.of(staffing, 0.5, rates, targets, one)).isCloseTo(0.8, within(1e-6));
        assertThat(FractionalServers.of(staffing, 0.5, rates, Targets.meanWait(2), one))
                .isEqualTo(1);
    }
}
