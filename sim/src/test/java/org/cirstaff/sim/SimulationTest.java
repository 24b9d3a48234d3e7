package org.cirstaff.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded. A bound of four standard errors from 64 replications fails by chance about once in 6,000 comparisons. */
class SimulationTest {
    private static void assertNear(Statistic found, double truth) {
        assertThat(found.mean()).isCloseTo(truth, within(4 * found.standardError() + 1e-12));
    }

    /** Rows of the exact queue's reference file, which the exact solver reproduces to 1e-6. */
    @ParameterizedTest
    @CsvSource({
        "100,113,1,0,1,2,0.1",
        "5,9,1,0.5,0.1,1.5,0.1",
        "200,14,20,12,1,0,0.005",
        "2300,172,15,0,0.117,1.77,0.005",
        "0.9909,3,0.7545,2.453,0.004344,0.07065,0.19",
        "19.28,3,11.75,0,0.7228,7.136,0.01646",
        "43.81,51,0.8098,0.3076,0.01069,0.1211,0.2099",
        "88.94,8,15.68,2.777,1036,1759,0.007494"
    })
    void agreesWithTheExactQueue(
            double alpha, int servers, double mu, double theta, double kappa, double sigma, double wait) {
        Rates rates = new Rates(mu, theta, kappa, sigma);
        Performance exact = Staffing.create().performance(alpha, servers, rates, wait);
        SimulatedPerformance found = Simulation.of(alpha, Schedule.constant(servers), rates)
                .withWait(wait)
                .performance();
        assertNear(found.delayProbability(), exact.delayProbability());
        assertNear(found.allBusyProbability(), exact.allBusyProbability());
        assertNear(found.tailProbability(), exact.tailProbability());
        assertNear(found.serviceLevel(), exact.serviceLevel());
        assertNear(found.meanWait(), exact.meanWait());
        assertNear(found.abandonProbability(), exact.abandonProbability());
        assertNear(found.occupancy(), exact.occupancy());
        assertThat(found.delayProbability().standardError()).isLessThan(0.02);
    }

    /** If the coverage is 94.5%, a count outside the bounds has a probability of 0.1%. */
    @Test
    void intervalsCoverAtTheirStatedRateWhenTheRateIsSlow() {
        Rates rates = new Rates(1, 0.5, 0.05, 0.3);
        double truth = Staffing.create().performance(4, 6, rates, 0).delayProbability();
        Simulation simulation = Simulation.of(4, Schedule.constant(6), rates).withHorizon(300);
        int covered = 0;
        for (int seed = 0; seed < 300; seed++) {
            Statistic delay = simulation.withSeed(seed).performance().delayProbability();
            covered += Math.abs(delay.mean() - truth) <= 1.96 * delay.standardError() ? 1 : 0;
        }
        assertThat(covered).isBetween(270, 295);
    }

    @Test
    void oneServerFollowsPollaczekAndKhinchineForEachServiceLaw() {
        Simulation simulation =
                Simulation.of(1.2, Schedule.constant(1), Rates.poisson(2)).withHorizon(20_000);
        double deterministic = 0.6 / (2 * 2 * 0.4);
        assertNear(simulation.withService(Service.deterministic()).performance().meanWait(), deterministic);
        assertNear(simulation.withService(Service.exponential()).performance().meanWait(), 2 * deterministic);
        assertNear(simulation.withService(Service.lognormal(0.5)).performance().meanWait(), 1.25 * deterministic);
    }

    @Test
    void theWaitingTimeDistributionIsTheExactOne() {
        Rates rates = new Rates(1, 0.5, 1, 2);
        double[] thresholds = {0, 0.2, 1};
        List<Statistic> tail = Simulation.of(10, Schedule.constant(11), rates)
                .withHorizon(3000)
                .waitTail(thresholds);
        for (int i = 0; i < thresholds.length; i++) {
            assertNear(
                    tail.get(i),
                    Staffing.create().performance(10, 11, rates, thresholds[i]).tailProbability());
        }
    }

    @Test
    void theThreadCountNeverShows() {
        Simulation simulation = Simulation.of(10, Schedule.constant(11), new Rates(1, 0.5, 1, 2))
                .withHorizon(100);
        assertThat(simulation.withThreads(7).performance())
                .isEqualTo(simulation.withThreads(1).performance());
        assertThat(simulation.withSeed(2).performance()).isNotEqualTo(simulation.performance());
    }

    @Test
    void aScheduleOfFiveNoneAndFiveRuns() {
        Schedule schedule = Schedule.of(new double[] {0, 10, 20}, new int[] {5, 0, 5});
        List<SimulatedPeriod> periods =
                Simulation.of(2, schedule, Rates.of(1, 1, 1)).withHorizon(60).periods(6);
        SimulatedPerformance closed = periods.get(1).measures();
        assertThat(closed.delayProbability().mean()).isEqualTo(1);
        assertThat(closed.allBusyProbability().mean()).isCloseTo(1, within(1e-12));
        assertThat(closed.meanWait().mean()).isGreaterThan(5);
        assertThat(periods.get(5).measures().delayProbability().mean()).isLessThan(0.3);
    }

    /** With θ = μ the head count is Poisson whatever the staffing, so long as no call is cut off or outlasts its shift. */
    @Test
    void aRisingScheduleMeetsThePoissonHeadCount() {
        Schedule schedule = Schedule.of(new double[] {0, 30, 60}, new int[] {0, 2, 3});
        List<SimulatedPeriod> periods = Simulation.of(
                        2, schedule, Rates.poisson(1).withTheta(1))
                .withHorizon(90)
                .withReplications(2000)
                .periods(3);
        assertNear(periods.get(1).measures().allBusyProbability(), 1 - 3 * Math.exp(-2));
        assertNear(periods.get(2).measures().delayProbability(), 1 - 5 * Math.exp(-2));
    }

    @Test
    void hopelessRunsAreRefused() {
        Rates rates = Rates.of(1, 1, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Simulation.of(10, Schedule.constant(10), rates).performance())
                .withMessageStartingWith("unstable");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Simulation.of(10, Schedule.constant(12), rates)
                        .withHorizon(1e12)
                        .performance())
                .withMessageContaining("limit");
    }
}
