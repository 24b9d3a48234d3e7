package org.cirstaff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.cirstaff.solver.FokkerPlanck.Goal;
import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.multigrid.GridRoute;
import org.cirstaff.solver.internal.multigrid.GridSolution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackendTest {
    @ParameterizedTest
    @CsvSource({"1, 0, 1, 2", "0.3, 0, 0.002, 0.3", "-2, 50, 100, 700", "2, 0.02, 0.01, 0.5", "1, 3, 1, 0"})
    void everyRouteGivesTheStencilsMasses(double beta, double theta, double kappa, double sigma) {
        DensityDomain domain = new DensityDomain(beta, theta, kappa, sigma, 1e-9);
        GridSolution stencil = domain.solve(48, GridRoute.STENCIL);
        for (GridRoute route : GridRoute.values()) {
            GridSolution other = domain.solve(48, route);
            double misplaced = 0;
            for (int i = 0; i < stencil.x().size(); i++) {
                for (int j = 0; j < stencil.y().size(); j++) {
                    misplaced +=
                            Math.abs(stencil.mass().get(i, j) - other.mass().get(i, j));
                }
            }
            assertThat(misplaced).as(route.name()).isLessThan(1e-10);
        }
    }

    @Test
    void theSparseBackEndRunsItsOwnIterationToTheSameAnswer() {
        Problem problem = new Problem(1, 0, 1, 2);
        Solution stencil = FokkerPlanck.solve(problem, 1e-7, Goal.DELAY, Backend.STENCIL);
        Acceleration.setBackend(Backend.SPARSE);
        try {
            Solution sparse = FokkerPlanck.solve(problem, 1e-7, Goal.DELAY);
            assertThat(sparse.convergence()).isNotEqualTo(stencil.convergence());
            assertThat(sparse.delayProbability().value())
                    .isCloseTo(stencil.delayProbability().value(), within(1e-8));
        } finally {
            Acceleration.setBackend(Backend.AUTO);
        }
    }
}
