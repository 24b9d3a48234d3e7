package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.cirstaff.solver.Acceleration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ExactQueueTest {
    private static final Staffing STAFFING = Staffing.create();

    private static double[] values(Performance m) {
        return new double[] {
            m.allBusyProbability(),
            m.delayProbability(),
            m.tailProbability(),
            m.serviceLevel(),
            m.meanWait(),
            m.abandonProbability()
        };
    }

    private static void assertCovers(Performance found, double[] truth, double slack) {
        assertThat(found.error()).isLessThanOrEqualTo(1e-6);
        for (int i = 0; i < truth.length; i++) {
            assertThat(values(found)[i]).isCloseTo(truth[i], within((found.error() + slack) * Math.max(1, truth[i])));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/exact.csv", numLinesToSkip = 1)
    void matchesTheLaguerreSolver(
            double alpha,
            long servers,
            double mu,
            double theta,
            double kappa,
            double sigma,
            double wait,
            double allBusy,
            double delay,
            double tail,
            double level,
            double meanWait,
            double abandon) {
        Performance found = STAFFING.performance(alpha, servers, new Rates(mu, theta, kappa, sigma), wait);
        assertCovers(found, new double[] {allBusy, delay, tail, level, meanWait, abandon}, 5e-9);
    }

    @Test
    void theErrorCoversTheDistanceToAMuchCloserSolve() {
        Random random = new Random(11);
        for (int i = 0; i < 25; i++) {
            Rates rates = SupportedRange.rates(random);
            if (rates.theta() > 0) {
                // Slower abandonment only adds levels, and with them time.
                rates = rates.withTheta(Math.max(rates.theta(), rates.mu()));
            }
            double alpha = rates.mu() * SupportedRange.logUniform(random, 0.1, 500);
            long servers = STAFFING.level(
                            alpha, rates, Targets.delay(0.05 + 0.9 * random.nextDouble()), Method.HEURISTIC)
                    .servers();
            double wait = random.nextDouble() / rates.mu();
            Performance closer = STAFFING.withTolerance(1e-8).performance(alpha, servers, rates, wait);
            assertCovers(STAFFING.performance(alpha, servers, rates, wait), values(closer), closer.error());
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1,1,0", "10,14,0", "19990,20000,0", "10,14,0.6", "300,250,0.05", "20000,19000,40", "3,1,2"})
    void noVolatilityGivesErlangCOrA(double load, int servers, double theta) {
        // The birth-death chain, summed outwards from level s.
        double below = 0;
        double term = 1;
        for (int k = servers; k > 0; k--) {
            term *= k / load;
            below += term;
        }
        double busy = 0;
        double queue = 0;
        term = 1;
        for (int j = 0; term > 1e-25; j++) {
            busy += term;
            queue += j * term;
            term *= load / (servers + (j + 1) * theta);
        }
        Performance found = STAFFING.performance(load, servers, Rates.poisson(1).withTheta(theta), 0);
        assertThat(found.delayProbability()).isCloseTo(busy / (busy + below), within(1e-9));
        assertThat(found.allBusyProbability()).isCloseTo(found.delayProbability(), within(1e-12));
        assertThat(found.meanWait()).isCloseTo(queue / (busy + below) / load, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"6,2,0.7,1.5", "0.5,1,0.01,0.2", "20,1,30,40"})
    void whenThetaEqualsMuTheHeadCountHasTheInfiniteServerMoments(double alpha, double mu, double kappa, double sigma) {
        Rates rates = new Rates(mu, mu, kappa, sigma);
        Staffing close = STAFFING.withTolerance(1e-8);
        double mean = 0;
        double square = 0;
        double beyond = 1;
        for (int level = 1; beyond > 1e-10; level++) {
            beyond = close.performance(alpha, level, rates, 0).allBusyProbability();
            mean += beyond;
            square += (2 * level - 1) * beyond;
        }
        assertThat(mean).isCloseTo(alpha / mu, within(1e-7));
        assertThat(square - mean * mean).isCloseTo(alpha * Math.pow(ClosedForms.spread(rates), 2), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"0,1,2", "0.5,1,2", "0,0.02,0.3"})
    void theGapToTheLimitShrinksLikeOneOverRootAlpha(double theta, double kappa, double sigma) {
        Rates rates = new Rates(1, theta, kappa, sigma);
        double limit = STAFFING.solve(2, rates).delayProbability().value();
        double small = STAFFING.performance(400, 440, rates, 0).delayProbability() - limit;
        double large = STAFFING.performance(19600, 19880, rates, 0).delayProbability() - limit;
        assertThat(small / large).isCloseTo(7, within(0.4));
    }

    @ParameterizedTest
    @CsvSource({"0", "12"})
    @EnabledOnOs(
            value = OS.LINUX,
            architectures = {"amd64", "aarch64"})
    void openBlasGivesTheSameAnswer(double theta) {
        Rates rates = new Rates(15, theta, 0.117, 1.77);
        Performance inJava = STAFFING.performance(2300, 172, rates, 0.005);
        Acceleration.setNativeBlas(Acceleration.Mode.ON);
        try {
            assertThat(values(STAFFING.performance(2300, 172, rates, 0.005)))
                    .containsExactly(values(inJava), within(1e-11));
        } finally {
            Acceleration.setNativeBlas(Acceleration.Mode.AUTO);
        }
    }

    @Test
    void edgesAreAnswered() {
        Rates impatient = new Rates(1, 4, 1, 2);
        assertThat(STAFFING.performance(10, 0, impatient, 1).meanWait()).isEqualTo(0.25);
        assertThat(STAFFING.performance(0, 0, impatient, 1).serviceLevel()).isEqualTo(1);
        assertThat(STAFFING.performance(10, 1_000_000_000, impatient, 1).delayProbability())
                .isZero();
        assertThat(STAFFING.performance(1e-9, 20, Rates.poisson(1), 1).serviceLevel())
                .isEqualTo(1);
        Performance forever = STAFFING.performance(10, 8, impatient, 1e9);
        assertThat(forever.serviceLevel()).isCloseTo(1 - forever.abandonProbability(), within(1e-6));
        assertCovers(
                STAFFING.performance(100, 110, Rates.of(1, 1, 1e-9), 0.1),
                values(STAFFING.performance(100, 110, Rates.poisson(1), 0.1)),
                0);
    }

    @Test
    void refusalsSayWhy() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STAFFING.performance(88.68, 14, Rates.poisson(3600 / 646.0), 0))
                .withMessageStartingWith("unstable: the load is 15.9131 erlangs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STAFFING.performance(0.3, 3, Rates.poisson(0.1), 0))
                .withMessageStartingWith("unstable");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STAFFING.performance(1e7, 10_010_000, Rates.of(1, 1, 2), 0))
                .withMessageContaining("pde");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> STAFFING.performance(100, 90, new Rates(1, 1e-9, 1, 2), 0))
                .withMessageContaining("pde");
    }
}
