package org.cirstaff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cirstaff.solver.Acceleration.Mode;
import org.cirstaff.solver.FokkerPlanck.Goal;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FokkerPlanckTest {
    @AfterEach
    void restoreDefaults() {
        Acceleration.setNativeBlas(Mode.AUTO);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "0.5,0", "1,2"})
    void casesWithAClosedFormStillGoThroughSecondOrderGrids(double theta, double sigma) {
        Solution solution = FokkerPlanck.solve(new Problem(1, theta, 1, sigma), 1e-8, Goal.DELAY);
        double limit = solution.delayProbability().value();
        List<GridStep> steps = solution.convergence();
        // The second and fourth grids have 24 and 48 cells.
        assertThat((steps.get(1).value() - limit) / (steps.get(3).value() - limit))
                .isCloseTo(4, within(0.1));
        assertThat(steps.get(3).yNodes()).isEqualTo(sigma == 0 ? 1 : 48);
    }

    @ParameterizedTest
    @CsvSource({"1,0,0.5,5", "3,0,0.05,1", "0.1,0,0.002,0.3", "-3.6,43,0.04,1.28", "1,0,1,0"})
    void aDensityHasMassOneAndNextToNoNegativeMass(double beta, double theta, double kappa, double sigma) {
        Problem problem = new Problem(beta, theta, kappa, sigma);
        Density density = FokkerPlanck.density(problem, 1e-7, 3);
        double mass = 0;
        double negative = 0;
        double queued = 0;
        for (int i = 0; i < density.xNodes(); i++) {
            for (int j = 0; j < density.yNodes(); j++) {
                double cell = density.value(i, j) * density.xWeight(i) * density.yWeight(j);
                mass += cell;
                negative -= Math.min(0, cell);
                if (density.x(i) >= 0) {
                    queued += density.x(i) > 0 ? cell : cell * density.x(i + 1) / 2 / density.xWeight(i);
                }
            }
        }
        assertThat(mass).isCloseTo(1, within(1e-12));
        assertThat(negative).isLessThan(1e-7).isCloseTo(density.negativeMass(), within(1e-15));
        assertThat(density.error()).isLessThan(2e-3);
        assertThat(queued)
                .isCloseTo(
                        FokkerPlanck.solve(problem, 1e-9, Goal.DELAY)
                                .delayProbability()
                                .value(),
                        within(density.error()));
    }

    @Test
    void aKinkFarFromAllMassIsAnswered() {
        Solution idle = FokkerPlanck.solve(new Problem(1000, 0, 1, 2), 1e-6, Goal.MEAN_QUEUE);
        assertThat(idle.delayProbability().value()).isCloseTo(0, within(1e-12));
        Solution flooded = FokkerPlanck.solve(new Problem(-1000, 0.5, 1, 2), 1e-6, Goal.MEAN_QUEUE);
        assertThat(flooded.delayProbability().value()).isCloseTo(1, within(1e-12));
        assertThat(flooded.meanQueue().value()).isCloseTo(2000, within(2e-3));
        assertThat(flooded.tail(2000).value()).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aSolveThatDoesNotConvergeIsAnError() {
        assertThatThrownBy(() -> FokkerPlanck.solve(new Problem(1, 0, 1e-9, 1e3), 1e-9, Goal.DELAY))
                .isInstanceOf(ConvergenceException.class);
        assertThatThrownBy(() -> FokkerPlanck.solve(new Problem(1, 0, 1e-300, 1e300), 1e-6, Goal.DELAY))
                .isInstanceOf(ConvergenceException.class);
    }

    @Test
    @EnabledOnOs(
            value = OS.LINUX,
            architectures = {"amd64", "aarch64"})
    void nativeAndJavaLapackAgree() {
        Problem problem = new Problem(1, 0.5, 1, 0);
        Acceleration.setNativeBlas(Mode.OFF);
        double inJava =
                FokkerPlanck.solve(problem, 1e-8, Goal.DELAY).delayProbability().value();
        Acceleration.setNativeBlas(Mode.ON);
        assertThat(FokkerPlanck.solve(problem, 1e-8, Goal.DELAY)
                        .delayProbability()
                        .value())
                .isCloseTo(inJava, within(1e-12));
    }
}
