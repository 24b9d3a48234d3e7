package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Estimate;
import org.cirstaff.solver.FokkerPlanck;
import org.cirstaff.solver.Problem;
import org.junit.jupiter.api.Test;

class StaffingTest {
    private static final Rates RATES = Rates.of(1, 1, 2);
    private final Staffing staffing = Staffing.create();

    @Test
    void answersDependOnNeitherOrderNorThreads() {
        List<Estimate> alone = IntStream.range(1, 20)
                .mapToObj(i -> Staffing.create().safetyFactor(RATES, Targets.delay(i / 20.0), Method.PDE))
                .toList();
        List<Estimate> shared = IntStream.range(1, 20)
                .parallel()
                .mapToObj(i -> staffing.safetyFactor(RATES, Targets.delay(i / 20.0), Method.PDE))
                .toList();
        assertThat(shared).isEqualTo(alone);
    }

    @Test
    void aPoissonTailIsExponential() {
        double c = staffing.level(400, Rates.poisson(4), Targets.tail(0.1, 0.02), Method.PDE)
                .c()
                .value();
        assertThat(ClosedForms.halfinWhitt(c, 4) * Math.exp(-4 * c * 0.02 * 20)).isCloseTo(0.1, within(1e-6));
    }

    @Test
    void aLongTailAtTheSlowestRateIsInverted() {
        Problem problem = new Problem(0.55, 0, 0.002, 0.172);
        double share = FokkerPlanck.solve(problem, 1e-8, FokkerPlanck.Goal.TAIL)
                .tail(5000)
                .value();
        Estimate c = staffing.level(1e4, Rates.of(1, 0.002, 0.172), Targets.tail(share, 50), Method.PDE)
                .c();
        assertThat(c.value()).isCloseTo(0.55, within(c.error()));
    }

    @Test
    void theStrictestTargetDecides() {
        Targets tail = Targets.tail(0.05, 0.1);
        assertThat(staffing.level(100, RATES, Targets.delay(0.9).and(tail), Method.PDE)
                        .servers())
                .isEqualTo(staffing.level(100, RATES, tail, Method.PDE).servers());
    }

    @Test
    void noiseAtAWholeNumberAddsNoServer() {
        Rates rates = new Rates(0.7, 0.7, 1, 2);
        assertThat(21 / 0.7).isGreaterThan(30);
        assertThat(ClosedForms.servers(21, 0, rates)).isEqualTo(30);
        assertThat(ClosedForms.servers(21, 1e-9, rates)).isEqualTo(31);
        for (Method method : new Method[] {Method.PDE, Method.HEURISTIC, Method.SRS}) {
            assertThat(staffing.level(21, rates, Targets.delay(0.5), method).servers())
                    .isEqualTo(30);
        }
    }

    @Test
    void aTieGoesToTheWholeNumberWhicheverWayTheErrorFalls() {
        for (double sigma : new double[] {0, 0.5, 1, 2, 3, 5}) {
            assertThat(staffing.level(100, new Rates(1, 1, 1, sigma), Targets.delay(0.5), Method.PDE)
                            .servers())
                    .isEqualTo(100);
        }
    }

    @Test
    void aTieNeverLandsOnAnUnstableLevel() {
        assertThat(staffing.level(100, RATES, Targets.delay(1 - 1e-13), Method.HEURISTIC)
                        .servers())
                .isEqualTo(101);
    }

    @Test
    void closedFormsKeepTheirDigitsFarIntoTheTails() {
        // φ(30)/30 and Φ(−30), from the asymptotic series.
        assertThat(ClosedForms.halfinWhitt(30, 1)).isCloseTo(1.4736461348785476e-196 / 30, withinPercentage(1e-9));
        assertThat(ClosedForms.garnett(30, 1, 1)).isCloseTo(4.906713927148187e-198, withinPercentage(1e-9));
        assertThat(ClosedForms.garnett(-1e6, 1, 0.1)).isEqualTo(1);
        assertThat(ClosedForms.garnett(1e200, 1, 0.1)).isZero();
        assertThat(ClosedForms.garnett(-1e200, 1, 0.1)).isEqualTo(1);
        assertThat(ClosedForms.garnett(1, 1, 1e-300)).isCloseTo(ClosedForms.halfinWhitt(1, 1), within(1e-12));
    }

    @Test
    void theGaussianDensityIsTheSolversWhenThetaEqualsMu() {
        Rates rates = new Rates(2, 2, 0.5, 3);
        var density = staffing.density(0.7, rates);
        double peak = ClosedForms.gaussianDensity(-0.7, 0, 0.7, rates);
        for (int i = 0; i < density.xNodes(); i += 5) {
            for (int j = 0; j < density.yNodes(); j += 3) {
                assertThat(density.value(i, j))
                        .isCloseTo(
                                ClosedForms.gaussianDensity(density.x(i), density.y(j), 0.7, rates),
                                within(3e-3 * peak));
            }
        }
    }

    @Test
    void badInputIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Rates.of(Double.NaN, 1, 1))
                .withMessageStartingWith("mu ");
        assertThatIllegalArgumentException().isThrownBy(() -> Rates.of(1, 0, 1)).withMessageStartingWith("kappa ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RATES.withTheta(-1))
                .withMessageStartingWith("theta ");
        assertThatIllegalArgumentException().isThrownBy(() -> Targets.delay(1)).withMessageStartingWith("delay ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> staffing.solve(0, RATES))
                .withMessageStartingWith("c ");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> staffing.withTolerance(1e-12))
                .withMessageContaining("1e-9");
    }

    @Test
    void aTargetBelowTheToleranceIsRefused() {
        assertThatThrownBy(() -> staffing.safetyFactor(RATES, Targets.delay(1e-12), Method.PDE))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("too close to 0");
    }
}
