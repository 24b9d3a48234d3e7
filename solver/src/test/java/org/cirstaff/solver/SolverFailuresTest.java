package org.cirstaff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cirstaff.solver.FokkerPlanck.Goal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverFailuresTest {
    private static final Problem EASY = new Problem(1, 0.5, 1, 0);

    @ParameterizedTest
    @CsvSource({"1,-1,1,1,theta", "1,NaN,1,1,theta", "1,0,1,-1,sigma", "1,0,0,1,kappa", "NaN,1,1,1,beta", "0,0,1,1,beta"
    })
    void aBadCoefficientIsNamed(double beta, double theta, double kappa, double sigma, String name) {
        assertThatThrownBy(() -> new Problem(beta, theta, kappa, sigma))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageStartingWith(name + " must be");
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN})
    void otherBadArgumentsAreNamed(double bad) {
        assertThatThrownBy(() -> FokkerPlanck.solve(EASY, bad, Goal.DELAY)).hasMessageStartingWith("tolerance must be");
        assertThatThrownBy(() -> FokkerPlanck.density(EASY, 1e-6, bad)).hasMessageStartingWith("mu must be");
        assertThatThrownBy(() -> FokkerPlanck.solve(EASY, 1e-6, Goal.TAIL).tail(bad))
                .hasMessageStartingWith("threshold must be");
    }

    @Test
    void aToleranceThatTheFinestGridMissesIsAnError() {
        assertThatThrownBy(() -> FokkerPlanck.solve(new Problem(1e-9, 0, 0, 0), 1e-10, Goal.MEAN_QUEUE))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("on the finest grid, above the tolerance 1.0e-10");
    }

    /** Asks for both fast paths in a JVM without the vector module, the first time on an interrupted thread. */
    static final class Bare {
        public static void main(String[] args) {
            Thread.currentThread().interrupt();
            System.out.println("blas " + Acceleration.nativeBlasStatus().available() + " " + Thread.interrupted());
            for (Runnable force : List.<Runnable>of(
                    () -> Acceleration.setVector(Acceleration.Mode.ON),
                    () -> Acceleration.setNativeBlas(Acceleration.Mode.ON))) {
                try {
                    force.run();
                } catch (IllegalStateException e) {
                    System.out.println(e.getMessage());
                }
            }
            Acceleration.expectLargeJob();
            System.out.println("delay "
                    + Math.round(1e4
                            * FokkerPlanck.solve(new Problem(1, 1, 0, 0), 1e-6, Goal.DELAY)
                                    .delayProbability()
                                    .value()));
        }
    }

    private static String inBareJvm(String classPath) throws IOException {
        Process jvm = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        classPath,
                        Bare.class.getName())
                .redirectErrorStream(true)
                .start();
        return new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void withoutTheFastPathsForcingFailsAndSolvingWorks() throws IOException {
        String withoutOpenBlas = Arrays.stream(
                        System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> !entry.contains("openblas"))
                .collect(Collectors.joining(File.pathSeparator));
        // With θ = 1 the delay probability is 1 − Φ(1).
        assertThat(inBareJvm(withoutOpenBlas))
                .contains(
                        "the Vector API is not available",
                        "--add-modules",
                        "native BLAS is not available",
                        "delay 1587");
    }

    @Test
    void anInterruptDoesNotCostTheProcessItsNativeBlas() throws IOException {
        assertThat(inBareJvm(System.getProperty("java.class.path")))
                .contains("blas " + Acceleration.nativeBlasStatus().available() + " true");
    }
}
