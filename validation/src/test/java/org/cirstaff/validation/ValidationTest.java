package org.cirstaff.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.sim.Simulation;
import org.cirstaff.solver.Backend;
import org.cirstaff.solver.Density;
import org.cirstaff.solver.Problem;
import org.cirstaff.solver.Solution;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.LimitSolution;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks can fail: each group is shown a faulty engine. */
class ValidationTest {
    /** Engines whose drift κ or noise σ is off by a factor. */
    private static final class Faulty extends EnginesUnderTest {
        private final double drift;
        private final double noise;

        Faulty(double drift, double noise) {
            this.drift = drift;
            this.noise = noise;
        }

        private Rates wrong(Rates rates) {
            return new Rates(rates.mu(), rates.theta(), rates.kappa() * drift, rates.sigma() * noise);
        }

        @Override
        public LimitSolution solve(double c, Rates rates) {
            return super.solve(c, wrong(rates));
        }

        @Override
        Solution solve(Problem problem, Backend backend) {
            Problem wrong =
                    new Problem(problem.beta(), problem.theta(), problem.kappa() * drift, problem.sigma() * noise);
            return super.solve(backend == Backend.SPARSE ? wrong : problem, backend);
        }

        @Override
        public Density density(double c, Rates rates) {
            return super.density(c, wrong(rates));
        }

        @Override
        public Performance evaluate(double alpha, int servers, Rates rates, double wait) {
            return super.evaluate(alpha, servers, wrong(rates), wait);
        }

        @Override
        public Arrivals arrivals(double alpha, double kappa, double sigma) {
            return super.arrivals(alpha, kappa * drift, sigma * noise);
        }
    }

    private static ValidationResult validate(EnginesUnderTest engines, String group) {
        return Validation.create()
                .withGroups(Set.of(Check.Group.valueOf(group.toUpperCase(Locale.ROOT))))
                .run(engines);
    }

    private static void assertFailsOnItsNumbers(ValidationResult result) {
        assertThat(result.failures()).extracting(Check::problem).contains("");
    }

    @ParameterizedTest
    @CsvSource({
        "closed_form, 1.01, 1",
        "closed_form, 1, 1.01",
        "density, 1.01, 1",
        "density, 1, 1.01",
        "order, 1, 1.01",
        "backend, 1, 1.000001",
        "spectral, 1.01, 1",
        "exact_queue, 1.01, 1",
        "exact_queue, 1, 1.01",
        "arrivals, 1.1, 1",
        "arrivals, 1, 1.05"
    })
    void aWrongDriftOrNoiseFails(String group, double drift, double noise) {
        assertFailsOnItsNumbers(validate(new Faulty(drift, noise), group));
    }

    @Test
    void aSimulatedQueueWithTheWrongNoiseFails() {
        EnginesUnderTest engines = new EnginesUnderTest() {
            @Override
            public Simulation simulation(double alpha, int servers, Rates rates) {
                return super.simulation(alpha, servers, new Faulty(1, 1.05).wrong(rates));
            }
        };
        assertFailsOnItsNumbers(validate(engines, "simulation"));
    }

    /** The checks that fail on their numbers, in the scenarios over time that start with this text. */
    private static List<Check> failuresOverTime(String scenario, EnginesUnderTest engines) {
        return new OverTimeTrials(engines, new CheckEffort(false, 1, 1))
                .all().stream()
                        .filter(trial -> trial.scenario().startsWith(scenario))
                        .flatMap(trial -> trial.run().stream())
                        .filter(check -> !check.passed() && check.problem().isEmpty())
                        .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "alpha=20, 1.01, 1, 1",
        "alpha=20, 1, 1.01, 1",
        "sigma=0, 1, 1, 1.0001",
        "handle time, 1, 1, 1.02",
        "the queue builds, 1, 1.2, 1"
    })
    void aWrongRateOverTimeFails(String scenario, double kappa, double spread, double mu) {
        EnginesUnderTest engines = new EnginesUnderTest() {
            @Override
            List<Performance> overTime(Demand demand, long[] servers, double wait, double tolerance) {
                List<DemandInterval> wrong = demand.intervals().stream()
                        .map(one -> new DemandInterval(
                                one.start(),
                                one.length(),
                                one.alpha(),
                                one.spread() * spread,
                                one.kappa() * kappa,
                                one.mu() * mu))
                        .toList();
                return super.overTime(Demand.of(wrong, demand.theta()), servers, wait, tolerance);
            }
        };
        assertThat(failuresOverTime(scenario, engines)).isNotEmpty();
    }

    @Test
    void waitsThatIgnoreTheNextLevelFail() {
        EnginesUnderTest engines = new EnginesUnderTest() {
            @Override
            List<Performance> overTime(Demand demand, long[] servers, double wait, double tolerance) {
                return IntStream.rangeClosed(1, servers.length)
                        .mapToObj(n -> super.overTime(
                                        Demand.of(demand.intervals().subList(0, n), demand.theta()),
                                        Arrays.copyOf(servers, n),
                                        wait,
                                        tolerance)
                                .get(n - 1))
                        .toList();
            }
        };
        assertThat(failuresOverTime("waits span", engines))
                .extracting(Check::quantity)
                .contains("service_level_in_1", "mean_wait_in_3")
                .noneMatch(quantity -> quantity.startsWith("delay"));
    }

    @Test
    void oneCustomerTooFewAtTheStartFails() {
        EnginesUnderTest engines = new EnginesUnderTest() {
            @Override
            List<Performance> overTime(Demand demand, long[] servers, double wait, double tolerance) {
                return super.overTime(demand.withInSystem(29), servers, wait, tolerance);
            }
        };
        assertThat(failuresOverTime("30 present", engines)).isNotEmpty();
    }

    @Test
    void anEngineThatThrowsIsAFailedCheck() {
        ValidationResult result = validate(new Faulty(-1, 1), "closed_form");
        assertThat(result.checks()).anyMatch(Check::passed);
        assertThat(result.failures()).extracting(Check::problem).contains("kappa must be positive, not -1");
    }

    @Test
    void anInterruptIsNoFailedCheck() {
        EnginesUnderTest stopped = new EnginesUnderTest() {
            @Override
            public LimitSolution solve(double c, Rates rates) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> validate(stopped, "closed_form")).isInstanceOf(CancellationException.class);
    }

    @Test
    void aRunThatCouldCheckNothingIsRefused() {
        assertThatThrownBy(() -> Validation.create().withGroups(Set.of())).hasMessageContaining("groups");
        assertThatThrownBy(() -> Validation.create().withThreads(0)).hasMessageContaining("threads");
    }
}
