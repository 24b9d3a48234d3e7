package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.SupportedRange.Case;

class LimitPropertiesTest {
    private static final Staffing STAFFING = Staffing.create();

    @Provide
    Arbitrary<Case> cases() {
        return SupportedRange.cases();
    }

    private static Estimate delay(double c, Rates rates) {
        return STAFFING.solve(c, rates).delayProbability();
    }

    private static void assertHonest(Estimate found, double truth) {
        assertThat(found.error()).isLessThanOrEqualTo(1e-6);
        assertThat(found.value()).isCloseTo(truth, within(found.error()));
    }

    @Property(tries = 60, seed = "1")
    void theErrorCoversTheDistanceToAMuchCloserSolve(@ForAll("cases") Case at) {
        assertHonest(
                delay(at.c(), at.rates()),
                STAFFING.withTolerance(1e-9)
                        .solve(at.c(), at.rates())
                        .delayProbability()
                        .value());
    }

    @Property(tries = 60, seed = "2")
    void delayFallsAsCRises(@ForAll("cases") Case at) {
        double higher = at.c() + 0.02 * ClosedForms.spread(at.rates());
        assertThat(delay(higher, at.rates()).value())
                .isLessThan(delay(at.c(), at.rates()).value());
    }

    @Property(tries = 40, seed = "3")
    void theTimeUnitChangesNothing(@ForAll("cases") Case at) {
        Rates r = at.rates();
        Rates perHour = new Rates(60 * r.mu(), 60 * r.theta(), 60 * r.kappa(), 60 * r.sigma());
        assertThat(delay(at.c() / Math.sqrt(60), perHour).value())
                .isCloseTo(delay(at.c(), r).value(), within(1e-9));
    }

    @Property(tries = 100, seed = "4")
    void equalServiceAndAbandonmentRatesGiveAGaussian(@ForAll("cases") Case at) {
        Rates rates = at.rates().withTheta(at.rates().mu());
        assertHonest(
                delay(at.c(), rates),
                NormalDistribution.of(-at.c(), ClosedForms.spread(rates)).survivalProbability(0));
    }

    @Property(tries = 100, seed = "5")
    void noVolatilityGivesHalfinWhittOrGarnett(@ForAll("cases") Case at) {
        Rates r = at.rates();
        double c = at.c() / Math.sqrt(1 + r.excessVariance());
        double truth = r.theta() == 0 ? ClosedForms.halfinWhitt(c, r.mu()) : ClosedForms.garnett(c, r.mu(), r.theta());
        assertHonest(delay(c, r.withoutVolatility()), truth);
        assertHonest(delay(c, new Rates(r.mu(), r.theta(), r.kappa(), 1e-9)), truth);
    }

    @Property(tries = 30, seed = "6")
    void tinyAbandonmentApproachesNone(@ForAll("cases") Case at) {
        double c = Math.max(at.c(), 0.3 * ClosedForms.spread(at.rates()));
        assertThat(delay(c, at.rates().withTheta(1e-13)).value())
                .isCloseTo(delay(c, at.rates().withTheta(0)).value(), within(2e-6));
    }

    @Property(tries = 25, seed = "7")
    void inversionRecoversC(@ForAll("cases") Case at) {
        double target = STAFFING.withTolerance(1e-9)
                .solve(at.c(), at.rates())
                .delayProbability()
                .value();
        Estimate c = STAFFING.safetyFactor(at.rates(), Targets.delay(target), Method.PDE);
        assertThat(c.value()).isCloseTo(at.c(), within(c.error()));
        assertThat(c.error()).isLessThan(1e-4 * ClosedForms.spread(at.rates()));
    }

    @Property(tries = 20, seed = "8")
    void aTailTargetIsGaussianWhenThetaEqualsMu(@ForAll("cases") Case at) {
        Rates rates = at.rates().withTheta(at.rates().mu());
        double wait = ClosedForms.spread(rates) / 20;
        double truth = ClosedForms.gaussianSafetyFactor(0.2, rates) - wait * Math.sqrt(900);
        for (Method method : new Method[] {Method.PDE, Method.HEURISTIC}) {
            Estimate c =
                    STAFFING.level(900, rates, Targets.tail(0.2, wait), method).c();
            assertThat(c.value()).isCloseTo(truth, within(c.error()));
        }
    }
}
