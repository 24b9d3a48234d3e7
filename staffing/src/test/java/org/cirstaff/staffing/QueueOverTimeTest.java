package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.solver.Acceleration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueueOverTimeTest {
    private static final double WAIT = 20 / 3600.0;

    /** Half the last printed digit of the reference. */
    private static final double PRINTED = 5e-9;

    private static Demand halfHours(double theta, double... alphas) {
        return Demand.of(
                IntStream.range(0, alphas.length)
                        .mapToObj(i -> DemandInterval.of(i / 2.0, 0.5, alphas[i], Rates.of(15, 0.3, 2)))
                        .toList(),
                theta);
    }

    private static long[] array(List<Long> levels) {
        return levels.stream().mapToLong(Long::longValue).toArray();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6})
    void matchesMatrixExponentialsWithinItsError(double tolerance) throws IOException {
        Map<Double, List<double[]>> cases =
                Files.readAllLines(Path.of("src/test/resources/reference/over_time.csv")).stream()
                        .skip(1)
                        .map(line -> Arrays.stream(line.split(",", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .collect(Collectors.groupingBy(row -> row[0]));
        assertThat(cases).hasSize(7);
        for (List<double[]> rows : cases.values()) {
            Demand demand = Demand.of(
                    rows.stream()
                            .map(row -> DemandInterval.of(
                                    row[5], row[6] - row[5], row[7], Rates.of(row[1], row[3], row[4])))
                            .toList(),
                    rows.get(0)[2]);
            List<Performance> found = QueueOverTime.of(demand)
                    .withTolerance(tolerance)
                    .evaluate(rows.stream().mapToLong(row -> (long) row[8]).toArray());
            for (int i = 0; i < rows.size(); i++) {
                Performance one = found.get(i);
                assertThat(one.error()).isLessThanOrEqualTo(tolerance);
                assertThat(one.delayProbability()).isCloseTo(rows.get(i)[9], within(one.error() + PRINTED));
                assertThat(one.allBusyProbability()).isCloseTo(rows.get(i)[10], within(one.error() + PRINTED));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 12})
    void aRepeatingConstantDemandIsTheSteadyQueue(double theta) {
        Performance steady =
                Staffing.create().performance(300, 28, Rates.of(15, 0.3, 2).withTheta(theta), WAIT);
        Performance found = QueueOverTime.of(halfHours(theta, 300, 300).repeatingEvery(1))
                .withWait(WAIT)
                .evaluate(new long[] {28, 28})
                .get(0);
        for (Targets.Kind kind : Targets.Kind.values()) {
            assertThat(found.of(kind)).isCloseTo(steady.of(kind), within(found.error() + steady.error()));
        }
    }

    static Stream<Targets> targets() {
        return Stream.of(
                Targets.serviceLevel(0.8, WAIT),
                Targets.serviceLevel(0.9, 6 * WAIT).and(Targets.occupancy(0.85)),
                Targets.meanWait(WAIT),
                Targets.abandonment(0.03),
                Targets.delay(0.2));
    }

    @ParameterizedTest
    @MethodSource("targets")
    void eachLevelMeetsItsTargetsAndOneFewerDoesNot(Targets targets) {
        QueueOverTime queue = QueueOverTime.of(halfHours(6, 120, 400, 310, 90).withInSystem(20))
                .withWait(targets.asList().get(0).within());
        QueueOverTime.Levels plan = queue.staff(targets);
        assertThat(plan.measures())
                .isEqualTo(queue.evaluate(array(plan.servers())))
                .allMatch(one -> meets(one, targets));
        for (int i = 0; i < plan.servers().size(); i++) {
            long[] fewer = array(plan.servers());
            fewer[i]--;
            assertThat(meets(queue.evaluate(fewer).get(i), targets))
                    .as("interval %d", i)
                    .isFalse();
        }
    }

    private static boolean meets(Performance measures, Targets targets) {
        return targets.asList().stream()
                .allMatch(target -> target.kind() == Targets.Kind.SERVICE_LEVEL
                        ? measures.serviceLevel() >= target.bound()
                        : measures.of(target.kind()) <= target.bound());
    }

    @Test
    void aClosedIntervalPartsTwoDaysThatStartEmpty() {
        QueueOverTime.Levels plan =
                QueueOverTime.of(halfHours(0, 200, 300, 0, 200, 300)).staff(Targets.delay(0.3));
        assertThat(plan.servers().get(2)).isZero();
        assertThat(plan.measures().subList(3, 5)).isEqualTo(plan.measures().subList(0, 2));
    }

    @Test
    void neitherThreadsNorKernelsShowAndBlasOnlyByRounding() {
        QueueOverTime queue = QueueOverTime.of(halfHours(0, 200, 400, 100)).withWait(WAIT);
        long[] levels = {16, 24, 12};
        try {
            Acceleration.setVector(Acceleration.Mode.OFF);
            List<Performance> plain = queue.withThreads(1).evaluate(levels);
            Acceleration.setVector(Acceleration.Mode.ON);
            assertThat(queue.withThreads(3).evaluate(levels)).isEqualTo(plain);
            if (Acceleration.nativeBlasStatus().available()) {
                Acceleration.setNativeBlas(Acceleration.Mode.ON);
                assertThat(queue.evaluate(levels).get(2).serviceLevel())
                        .isCloseTo(plain.get(2).serviceLevel(), within(1e-8));
            }
        } finally {
            Acceleration.setVector(Acceleration.Mode.AUTO);
            Acceleration.setNativeBlas(Acceleration.Mode.AUTO);
        }
    }

    @Test
    void whatCannotBeAnsweredIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QueueOverTime.of(halfHours(0, 100)).evaluate(new long[] {0}))
                .withMessageContaining("unstable");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        QueueOverTime.of(halfHours(0, 100).repeatingEvery(0.5)).evaluate(new long[] {6}))
                .withMessageContaining("unstable");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QueueOverTime.of(halfHours(0, 1e6)))
                .withMessageContaining("20000 erlangs");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QueueOverTime.of(
                                halfHours(0, 100).withoutVolatility().withInSystem(10_000_000))
                        .evaluate(new long[] {5}))
                .withMessageContaining("states");
    }
}
