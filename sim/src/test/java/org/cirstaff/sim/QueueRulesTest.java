package org.cirstaff.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.cirstaff.staffing.Demand;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.QueueOverTime;
import org.cirstaff.staffing.QueueRules;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded. Each comparison is held to 4.5 standard errors, which chance would break about once in 10,000. */
class QueueRulesTest {
    private static final double WAIT = 20 / 3600.0;
    private static final Rates RATES = Rates.of(15, 1, 3);

    private static void assertAgree(Performance solved, SimulatedPerformance simulated) {
        for (Targets.Kind kind : Targets.Kind.values()) {
            Statistic found = simulated.of(kind);
            assertThat(found.mean())
                    .as(kind.name())
                    .isCloseTo(solved.of(kind), within(4.5 * found.standardError() + solved.error()));
        }
    }

    private static QueueRules rules(long places, double seconds) {
        QueueRules rules = QueueRules.NONE.withShortAbandon(seconds / 3600);
        return places < 0 ? rules : rules.withQueueLimit(places);
    }

    @ParameterizedTest
    @CsvSource({"0,0,0", "3,0,0", "4,30,10", "-1,60,45"})
    void overTimeTheSolverAndTheSimulatorAgree(long places, double theta, double seconds) {
        double[] alphas = {100, 180, 60};
        long[] levels = {8, 10, 4};
        Demand demand = Demand.of(
                        IntStream.range(0, 3)
                                .mapToObj(i -> DemandInterval.of(i / 4.0, 0.25, alphas[i], RATES))
                                .toList(),
                        theta)
                .withInSystem(14)
                .withRules(rules(places, seconds));
        List<Performance> solved = QueueOverTime.of(demand).withWait(WAIT).evaluate(levels);
        List<SimulatedPerformance> simulated = DemandSimulation.of(demand, levels)
                .withWait(WAIT)
                .withReplications(8000)
                .run();
        for (int i = 0; i < levels.length; i++) {
            assertAgree(solved.get(i), simulated.get(i));
        }
        assertThat(solved.get(1).blockedProbability() > 0.05).isEqualTo(places >= 0);
    }

    /** The load is above the level, which only a limit or abandonment makes stable. */
    @ParameterizedTest
    @CsvSource({"0,0,0", "5,0,0", "4,30,10"})
    void inTheSteadyStateTheyAgreeToo(long places, double theta, double seconds) {
        QueueRules rules = rules(places, seconds);
        Demand demand = Demand.of(List.of(DemandInterval.of(0, 1, 100, RATES)), theta)
                .repeatingEvery(1)
                .withRules(rules);
        assertAgree(
                QueueOverTime.of(demand).withWait(WAIT).evaluate(new long[] {6}).get(0),
                Simulation.of(100, Schedule.constant(6), RATES.withTheta(theta))
                        .withRules(rules)
                        .withWait(WAIT)
                        .withHorizon(100)
                        .performance());
    }

    @Test
    void aReplayBlocksAsErlangBSays() {
        double[] starts = IntStream.range(0, 4).mapToDouble(i -> 100.0 * i).toArray();
        ReplayedPeriod total = Replay.of(100, starts, new long[] {4000, 4000, 4000, 4000}, 20, 0)
                .withRules(QueueRules.NONE.withQueueLimit(0))
                .outcome(Schedule.constant(3))
                .total();
        Statistic blocked = total.measures().blockedProbability();
        assertThat(blocked.mean()).isCloseTo(4.0 / 19, within(4.5 * blocked.standardError()));
        assertThat(total.measures().occupancy().mean()).isCloseTo(2 * (1 - 4.0 / 19) / 3, within(0.01));
    }
}
