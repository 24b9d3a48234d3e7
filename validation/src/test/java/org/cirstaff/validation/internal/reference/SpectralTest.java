package org.cirstaff.validation.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.cirstaff.solver.Estimate;
import org.cirstaff.staffing.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpectralTest {
    /** The first two rows are from the staffing module's limit.csv. The last has θ = μ, where the limit is normal. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0, 0.5, 0.5, 0.260093051, 0.34523522",
        "-0.7422, 0.3953, 3.737, 5.615, 2.301, 0.338894845, 0.15392235",
        "1, 1, 1, 1, 2, 0.239750061, 0.19964123"
    })
    void isWithinItsOwnError(
            double c, double mu, double theta, double kappa, double sigma, double delay, double queue) {
        Spectral found = Spectral.solve(c, new Rates(mu, theta, kappa, sigma), 1e-7);
        Estimate share = found.delayProbability();
        Estimate mean = found.scaledMeanQueue();
        assertThat(share.value()).isCloseTo(delay, within(share.error() + 2e-9));
        assertThat(mean.value()).isCloseTo(queue, within(mean.error() + 1e-8));
    }

    @Test
    void refusesAQueueWithNoSteadyState() {
        assertThatThrownBy(() -> Spectral.solve(0, Rates.of(1, 1, 1), 1e-6)).hasMessageContaining("c > 0");
    }
}
