package org.cirstaff.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cirstaff.staffing.Method;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class ConjectureTest {
    private final Staffing staffing = Staffing.create();

    @Test
    void failsWithoutAbandonment() {
        Conjecture test = Conjecture.at(1, Rates.of(1, 1, 2), staffing);
        assertThat(test.gap()).isCloseTo(0.379192146 - 0.366268914, within(1e-6));
        assertThat(test.refuted()).isTrue();
    }

    @Test
    void holdsWhenTheLimitIsNormalOrTheRateIsFixed() {
        for (Rates rates : List.of(new Rates(2, 2, 0.5, 5), Rates.poisson(2).withTheta(0.3))) {
            Conjecture test = Conjecture.at(1, rates, staffing);
            assertThat(test.refuted()).isFalse();
            assertThat(test.serversShort(100)).isZero();
        }
    }

    @Test
    void costsTheDifferenceBetweenTheTwoMethodsLevels() {
        Rates rates = Rates.of(1, 0.05, 1);
        Conjecture test = Conjecture.atTarget(0.2, rates, staffing);
        Targets delivered = Targets.delay(test.pde().value());
        long difference = staffing.level(1000, rates, delivered, Method.PDE).servers()
                - staffing.level(1000, rates, delivered, Method.HEURISTIC).servers();
        assertThat(test.heuristic()).isCloseTo(0.2, within(1e-9));
        assertThat(test.serversShort(1000)).isEqualTo(difference).isPositive();
    }
}
