package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LeastServersTest {
    private static final Staffing STAFFING = Staffing.create();

    @Test
    void theLevelPassesAndTheOneBelowFails() {
        Random random = new Random(12);
        for (int i = 0; i < 48; i++) {
            Rates drawn = SupportedRange.rates(random);
            Rates rates = drawn.withTheta(drawn.theta() == 0 ? 0 : Math.max(drawn.theta(), drawn.mu()));
            double alpha = rates.mu() * SupportedRange.logUniform(random, 0.1, 200);
            double share = SupportedRange.logUniform(random, 0.01, 0.8);
            double wait = 0.2 * random.nextDouble() / rates.mu();
            Targets[] single = {
                Targets.delay(share), Targets.tail(share, wait), Targets.serviceLevel(1 - share, wait),
                Targets.meanWait(wait), Targets.abandonment(share / 4), Targets.occupancy(1 - share / 2)
            };
            Targets targets = i < 24 ? single[i % 6] : single[i % 6].and(single[random.nextInt(6)]);
            long servers = STAFFING.level(alpha, rates, targets, Method.EXACT).servers();
            assertThat(meets(STAFFING.performance(alpha, servers, rates, wait), targets))
                    .isTrue();
            if (servers > 1 && (rates.theta() > 0 || servers - 1 > alpha / rates.mu())) {
                assertThat(meets(STAFFING.performance(alpha, servers - 1, rates, wait), targets))
                        .isFalse();
            }
        }
    }

    private static boolean meets(Performance m, Targets targets) {
        return targets.asList().stream().allMatch(target -> switch (target.kind()) {
            case DELAY -> m.delayProbability() <= target.bound();
            case TAIL -> m.tailProbability() <= target.bound();
            case SERVICE_LEVEL -> m.serviceLevel() >= target.bound();
            case MEAN_WAIT -> m.meanWait() <= target.bound();
            case ABANDONMENT -> m.abandonProbability() <= target.bound();
            case OCCUPANCY -> m.occupancy() <= target.bound();
            case BLOCKED -> m.blockedProbability() <= target.bound();
        });
    }

    @Test
    void aBankNeedsNineMoreThanErlangSays() {
        Rates rates = Rates.of(15, 0.117, 1.77);
        Targets targets = Targets.serviceLevel(0.8, 20 / 3600.0);
        assertThat(STAFFING.level(2300, rates, targets, Method.EXACT).servers()).isEqualTo(171);
        assertThat(STAFFING.level(2300, rates, targets, Method.ERLANG).servers())
                .isEqualTo(162);
    }

    @Test
    void anOccupancyThatEqualsItsBoundMeetsIt() {
        assertThat(STAFFING.level(21, Rates.of(0.7, 1, 1), Targets.occupancy(0.75), Method.EXACT)
                        .servers())
                .isEqualTo(40);
        assertThat(STAFFING.level(30, Rates.poisson(1), Targets.occupancy(1), Method.EXACT)
                        .servers())
                .isEqualTo(31);
    }

    @Test
    void shrinkageIsSafeAgainstRounding() {
        for (int percent = 0; percent < 100; percent++) {
            for (int servers = 0; servers < 300; servers++) {
                int exact = (100 * servers + 99 - percent) / (100 - percent);
                assertThat(Staffing.rostered(servers, percent / 100.0)).isEqualTo(exact);
            }
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Staffing.rostered(5, 1))
                .withMessageContaining("100%");
    }

    @Test
    void theLimitRefusesTargetsThatItCannotMeet() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STAFFING.level(100, Rates.of(1, 1, 2), Targets.meanWait(0.1), Method.PDE))
                .withMessageContaining("use exact");
    }
}
