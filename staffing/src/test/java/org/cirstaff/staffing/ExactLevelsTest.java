package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cirstaff.solver.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ExactLevelsTest {
    private static final double TOLERANCE = 1e-6;
    private static final Rates BANK = Rates.of(15, 0.1, 1.5);
    private static final Targets USUAL = Targets.serviceLevel(0.8, 20 / 3600.0);

    static Stream<Arguments> curves() {
        return Stream.of(
                Arguments.of(BANK, USUAL),
                Arguments.of(BANK, USUAL.and(Targets.occupancy(0.85))),
                Arguments.of(BANK.withTheta(12), Targets.abandonment(0.03).and(Targets.occupancy(0.9))),
                Arguments.of(new Rates(1, 3, 1, 2), Targets.meanWait(0.05)),
                Arguments.of(Rates.of(1, 1, 4), Targets.tail(0.1, 0.2)),
                Arguments.of(Rates.poisson(2).withTheta(0.1), Targets.delay(0.9)));
    }

    private static void assertSameAsSearch(ExactLevels levels, double erlangs, Rates rates, Targets targets) {
        double alpha = erlangs * rates.mu();
        assertThat(levels.find(alpha, rates, targets, TOLERANCE))
                .as("at %s erlangs", erlangs)
                .isEqualTo(LeastServers.find(alpha, rates, targets, TOLERANCE));
    }

    @ParameterizedTest
    @MethodSource("curves")
    void aTableIsMostlyReadOffThresholdsAndHasTheLevelsOfASearch(Rates rates, Targets targets) {
        ExactLevels levels = new ExactLevels();
        IntStream.rangeClosed(1, 2000)
                .parallel()
                .forEach(i -> levels.find(i * 0.0201 * rates.mu(), rates, targets, TOLERANCE));
        assertThat(levels.searches()).isLessThan(250);
        Random random = new Random(13);
        for (int i = 0; i < 20; i++) {
            assertSameAsSearch(levels, SupportedRange.logUniform(random, 0.01, 40), rates, targets);
        }
        for (Targets.Target target : targets.asList()) {
            for (long servers : new long[] {6, 11, 33}) {
                Estimate most = LoadThreshold.find(servers, rates, target, TOLERANCE);
                assertThat(most.error()).isLessThan(0.01);
                for (double offset : new double[] {-1e-2, -1e-3, -1e-5, 0, 1e-5, 1e-3, 1e-2}) {
                    assertSameAsSearch(levels, Math.max(0, most.value() + offset), rates, targets);
                }
            }
        }
    }

    @Test
    void aBendThatTheNodesMissIsNotInterpolated() {
        Rates bursty = new Rates(1, 7.34, 97.6, 207.3);
        Targets.Target target = Targets.tail(0.0069, 0.514).asList().get(0);
        long[] nodes = {8, 9, 14, 25, 45, 69, 80};
        ThresholdPanel panel = new ThresholdPanel(
                nodes,
                Arrays.stream(nodes)
                        .mapToObj(servers -> LoadThreshold.find(servers, bursty, target, TOLERANCE))
                        .toList());
        assertThat(panel.at(14).error()).isLessThan(0.1);
        assertThat(panel.at(11).error()).isInfinite();
    }

    @Test
    void tiesInOccupancyMeetTheirBound() {
        ExactLevels levels = new ExactLevels();
        for (int erlangs = 1; erlangs < 600; erlangs++) {
            assertThat(levels.find(0.7 * erlangs, Rates.poisson(0.7), Targets.occupancy(0.75), TOLERANCE))
                    .isEqualTo((4 * erlangs + 2) / 3);
        }
        assertThat(levels.searches()).isLessThan(300);
    }
}
