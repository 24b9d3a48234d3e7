package org.cirstaff.staffing;

import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random scenarios over the supported range, with its edges drawn more often than chance would. */
final class SupportedRange {
    record Case(double c, Rates rates) {}

    private SupportedRange() {}

    static Arbitrary<Case> cases() {
        return Arbitraries.randomValue(random -> {
            Rates rates = rates(random);
            double odds = logUniform(random, 0.001, 99);
            return new Case(
                    Staffing.create()
                            .safetyFactor(rates, Targets.delay(odds / (1 + odds)), Method.HEURISTIC)
                            .value(),
                    rates);
        });
    }

    static Rates rates(Random random) {
        double mu = logUniform(random, 0.1, 20);
        double kappa = mu * logUniform(random, 0.002, 100);
        double theta = random.nextBoolean() ? 0 : mu * logUniform(random, 0.02, 50);
        return new Rates(mu, theta, kappa, Math.sqrt(logUniform(random, 0.01, 25) * 2 * kappa * (mu + kappa)));
    }

    static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, Math.max(0, Math.min(1, 1.2 * random.nextDouble() - 0.1)));
    }
}
