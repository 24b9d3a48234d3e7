package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Objects;
import org.cirstaff.staffing.MethodComparison.Delivery;
import org.cirstaff.staffing.MethodComparison.MethodResult;
import org.junit.jupiter.api.Test;

class MethodComparisonTest {
    private static final Staffing STAFFING = Staffing.create();
    private static final Rates RATES = new Rates(1, 0, 1, 2);

    @Test
    void onlyLevelsFromTheExactOneUpMeetTheTarget() {
        // The target's threshold is not the one at which the measures are taken.
        MethodComparison comparison = MethodComparison.of(STAFFING, 20, RATES, Targets.tail(0.1, 0.2), 0);
        MethodResult best = comparison.recommended().orElseThrow();
        assertThat(best.method()).isEqualTo(Method.EXACT);
        assertThat(comparison.exactRefusal()).isEmpty();
        assertThat(comparison.results()).hasSizeGreaterThan(1).allSatisfy(result -> {
            Delivery delivery = Objects.requireNonNull(result.delivery());
            assertThat(delivery.meetsTargets()).isEqualTo(servers(result) >= servers(best));
        });
    }

    @Test
    void aLevelThatMissesIsNotRecommended() {
        assertThat(MethodComparison.of(STAFFING, 20, RATES, Targets.delay(0.3), 0, List.of(Method.ERLANG))
                        .recommended())
                .isEmpty();
    }

    @Test
    void theLimitStandsInWhereTheExactQueueIsTooLarge() {
        MethodComparison comparison = MethodComparison.of(STAFFING, 1e7, RATES, Targets.delay(0.3), 0);
        assertThat(comparison.exactRefusal()).isPresent();
        assertThat(comparison.recommended().orElseThrow().method()).isEqualTo(Method.PDE);
    }

    @Test
    void aNegativeThresholdIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MethodComparison.of(STAFFING, 20, RATES, Targets.delay(0.3), -1))
                .withMessageContaining("wait");
    }

    private static long servers(MethodResult result) {
        return Objects.requireNonNull(result.level()).servers();
    }
}
