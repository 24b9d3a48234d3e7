package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cirstaff.solver.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class LimitReferenceTest {
    private static final double REFERENCE_ERROR = 2e-9;

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/limit.csv", numLinesToSkip = 1)
    void matchesTheSpectralSolver(
            double c,
            double mu,
            double theta,
            double kappa,
            double sigma,
            double delay,
            double queue,
            double heuristic) {
        Rates rates = new Rates(mu, theta, kappa, sigma);
        for (double tolerance : new double[] {1e-6, 1e-8}) {
            LimitSolution solution = Staffing.create().withTolerance(tolerance).solve(c, rates);
            Estimate found = solution.delayProbability();
            assertThat(found.error()).isPositive().isLessThanOrEqualTo(tolerance);
            assertThat(found.value()).isCloseTo(delay, within(found.error() + REFERENCE_ERROR));
            // The file prints eight digits of the mean queue.
            Estimate mean = solution.scaledMeanQueue();
            assertThat(mean.value()).isCloseTo(queue, within(mean.error() + REFERENCE_ERROR + 5e-8 * queue));
            assertThat(mean.value()).isCloseTo(queue, within(1e-6 * Math.max(1, queue)));
        }
        assertThat(ClosedForms.heuristic(c, rates)).isCloseTo(heuristic, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "0,0.3,1.205537162",
        "0,0.5,0.741582932",
        "0,0.7,0.400352309",
        "0.5,0.1,1.901158217",
        "0.5,0.9,-1.292821819"
    })
    void findsTheReferenceRoots(double theta, double delay, double root) {
        Estimate c = Staffing.create().safetyFactor(new Rates(1, theta, 1, 2), Targets.delay(delay), Method.PDE);
        assertThat(c.error()).isLessThan(1e-5);
        assertThat(c.value()).isCloseTo(root, within(c.error() + 1e-8));
    }

    @ParameterizedTest
    @CsvSource({"PDE,113", "HEURISTIC,112", "SRS,109"})
    void staffsThePapersExample(Method method, long servers) {
        assertThat(Staffing.create()
                        .level(100, Rates.of(1, 1, 2), Targets.delay(0.3), method)
                        .servers())
                .isEqualTo(servers);
    }
}
