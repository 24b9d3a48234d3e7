package org.cirstaff.calibration.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.cirstaff.solver.ConvergenceException;
import org.junit.jupiter.api.Test;

class LikelihoodSearchTest {
    private static final CirParameters AT = new CirParameters(1, 1);

    @Test
    void aLikelihoodWithoutAPeakHasNoCurvature() {
        assertThat(LikelihoodCurvature.of(at -> new double[] {-square(at.logs()[0]) - square(at.logs()[1])}, AT, 1))
                .isPresent();
        assertThat(LikelihoodCurvature.of(at -> new double[] {-square(at.logs()[0]) + square(at.logs()[1])}, AT, 1))
                .isEmpty();
        assertThat(LikelihoodCurvature.of(at -> new double[] {Double.NaN}, AT, 1))
                .isEmpty();
    }

    @Test
    void aSearchThatNeverSettlesIsAnError() {
        // A valley this narrow and winding takes far more steps than any likelihood does.
        assertThatThrownBy(() -> Maximiser.maximise(
                        x -> x[0] - 1e4 * square(x[1] - Math.sin(5 * x[0])),
                        new double[2],
                        new double[] {-1e3, -10},
                        new double[] {1e3, 10},
                        1e-8))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("likelihood evaluations");
    }

    private static double square(double x) {
        return x * x;
    }
}
