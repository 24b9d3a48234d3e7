package org.cirstaff.solver.internal.multigrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import no.uib.cipr.matrix.DenseVector;
import org.cirstaff.solver.internal.DensityDomain;
import org.cirstaff.solver.internal.kernel.KernelChoice;
import org.cirstaff.solver.internal.kernel.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class KernelsTest {
    private static final DensityDomain DOMAIN = new DensityDomain(0.8, 0.3, 0.5, 2, 1e-8);

    static Stream<Kernels> kernels() {
        return Stream.of(KernelChoice.PLAIN, KernelChoice.vector());
    }

    @Test
    void theVectorKernelsAreUnderTest() {
        assertThat(KernelChoice.vector()).as(KernelChoice.vectorDetail()).isNotNull();
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void theStencilIsTheSparseMatrix(Kernels kernels) {
        for (int lines : new int[] {2, 6, 14, 16, 18, 34, 50}) {
            FivePointOperator operator = new FivePointOperator(DOMAIN.xAxis(11), DOMAIN.yAxis(lines));
            GridField mass = randomField(operator);
            GridField residual = operator.newField();
            operator.residual(kernels, mass, residual);
            double[] product = times(operator, mass);
            for (int node = 0; node < product.length; node++) {
                assertThat(-residual.get(node / lines, node % lines)).isCloseTo(product[node], within(1e-10));
            }
            assertThat(residual.sum()).as("mass is conserved").isCloseTo(0, within(1e-9));
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void relaxingAColourSolvesItsRowsOfTheSparseMatrix(Kernels kernels) {
        for (int lines : new int[] {6, 16, 18, 50}) {
            FivePointOperator operator = new FivePointOperator(DOMAIN.xAxis(300), DOMAIN.yAxis(lines));
            GridField mass = randomField(operator);
            GridField source = randomField(operator);
            kernels.factor(operator.x.rates(), operator.odd);
            kernels.relax(operator.odd, source.odd, mass.even, mass.odd);
            double[] product = times(operator, mass);
            for (int node = 1; node < product.length; node += 2) {
                assertThat(product[node]).isCloseTo(source.get(node / lines, node % lines), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"9,16", "13,24", "5,40", "16,48", "150,96", "40,256"})
    void vectorAndPlainAgreeToTheLastBit(int cells, int lines) {
        XAxis x = DOMAIN.xAxis(cells);
        GridSolution plain = GridSolution.of(KernelChoice.PLAIN, x, DOMAIN.yAxis(lines), 1e-10);
        GridSolution vector = GridSolution.of(KernelChoice.vector(), x, DOMAIN.yAxis(lines), 1e-10);
        assertThat(vector.mass().even).isEqualTo(plain.mass().even);
        assertThat(vector.mass().odd).isEqualTo(plain.mass().odd);
    }

    @ParameterizedTest
    @CsvSource({"1,0,1,2", "3,0,0.05,1", "0.05,0,0.002,0.3", "-3.6,43,0.04,1.28", "8,0,58,347", "-0.2,0.02,0.3,1"})
    void iterationsDoNotGrowWithTheGrid(double beta, double theta, double kappa, double sigma) {
        DensityDomain domain = new DensityDomain(beta, theta, kappa, sigma, 1e-6);
        int coarse = GridSolution.of(KernelChoice.PLAIN, domain.xAxis(32), domain.yAxis(32), 1e-9)
                .iterations();
        int fine = GridSolution.of(KernelChoice.PLAIN, domain.xAxis(256), domain.yAxis(256), 1e-9)
                .iterations();
        assertThat(fine).isBetween(1, Math.min(coarse + 1, 14));
    }

    @Test
    void multigridFindsTheNullVectorOfTheSparseMatrix() {
        FivePointOperator operator = new FivePointOperator(DOMAIN.xAxis(24), DOMAIN.yAxis(32));
        GridSolution solution = GridSolution.of(KernelChoice.PLAIN, operator.x, operator.y, 1e-12);
        assertThat(solution.mass().sum()).isCloseTo(1, within(1e-14));
        for (double imbalance : times(operator, solution.mass())) {
            assertThat(imbalance).isCloseTo(0, within(1e-12));
        }
    }

    @ParameterizedTest
    @CsvSource({"16", "24", "96"})
    void blockEliminationAndLapackAreTheSameCoarseSolve(int lines) {
        FivePointOperator operator = new FivePointOperator(DOMAIN.xAxis(20), DOMAIN.yAxis(lines));
        // A loose tolerance stops the iteration while the preconditioner still shows in the result.
        GridSolution blocks = GridSolution.iterate(KernelChoice.vector(), operator.x, operator.y, 1e-3, false);
        GridSolution banded = GridSolution.iterate(KernelChoice.PLAIN, operator.x, operator.y, 1e-3, true);
        assertThat(blocks.mass().odd).containsExactly(banded.mass().odd, within(1e-12));
    }

    private static GridField randomField(FivePointOperator operator) {
        Random random = new Random(operator.nodes());
        GridField field = operator.newField();
        for (int node = 0; node < operator.nodes(); node++) {
            field.set(node / operator.y.size(), node % operator.y.size(), random.nextDouble());
        }
        return field;
    }

    private static double[] times(FivePointOperator operator, GridField field) {
        DenseVector in = new DenseVector(operator.nodes());
        for (int node = 0; node < in.size(); node++) {
            in.set(node, field.get(node / operator.y.size(), node % operator.y.size()));
        }
        DenseVector out = new DenseVector(in.size());
        SparseOperator.of(operator.x, operator.y).mult(in, out);
        return out.getData();
    }
}
