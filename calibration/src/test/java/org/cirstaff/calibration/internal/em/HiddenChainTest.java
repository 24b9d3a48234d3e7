package org.cirstaff.calibration.internal.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Random;
import org.cirstaff.calibration.internal.CirParameters;
import org.cirstaff.calibration.internal.CountSeries;
import org.cirstaff.calibration.internal.profile.CalendarCounts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HiddenChainTest {
    private static final int SIZE = 6000;

    /** Quarter hours with closed nights, around a slow wave that no CIR process made. */
    private static CountSeries series(double mean) {
        Random random = new Random(1);
        ZonedDateTime start = ZonedDateTime.of(2024, 1, 1, 0, 0, 0, 0, ZoneOffset.UTC);
        CalendarCounts counts = CalendarCounts.of(
                Duration.ofMinutes(15),
                SIZE,
                i -> start.plusDays(i / 70).plusMinutes(15L * (i % 70)),
                i -> Math.max(0, Math.round(mean + Math.sqrt(mean) * (Math.sin(i / 30.0) + random.nextGaussian()))));
        double[] means = new double[SIZE];
        Arrays.fill(means, mean);
        return CountSeries.of(counts, means);
    }

    @ParameterizedTest
    @CsvSource({"200, 0.1, 1.5", "3, 0.3, 1", "40, 2, 5"})
    void piecesGiveWhatOnePassGivesOnAnyThreads(double mean, double kappa, double sigma) {
        CountSeries series = series(mean);
        CirParameters at = new CirParameters(kappa, sigma);
        CirParameters other = new CirParameters(1.2 * kappa, 0.9 * sigma);
        RateGrid grid = RateGrid.of(series, at);
        HiddenChain whole = new HiddenChain(series, grid, at, 1, SIZE);
        HiddenChain cut = new HiddenChain(series, grid, at, 3);
        assertThat(whole.pieces()).isOne();
        assertThat(cut.pieces()).isGreaterThan(3);

        ExpectationStep expected = whole.expect(at, 1);
        ExpectationStep found = cut.expect(at, 3);

        assertThat(cut.terms(at, 3)).containsExactly(whole.terms(at, 1), within(1e-5));
        assertThat(found.logLikelihood()).isCloseTo(expected.logLikelihood(), within(1e-5));
        double complete = found.complete().applyAsDouble(other);
        assertThat(complete).isCloseTo(expected.complete().applyAsDouble(other), within(1e-4));
        assertThat(cut.expect(at, 1).complete().applyAsDouble(other)).isEqualTo(complete);
    }
}
