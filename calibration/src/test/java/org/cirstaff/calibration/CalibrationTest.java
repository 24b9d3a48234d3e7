package org.cirstaff.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Fit.Verdict;
import org.cirstaff.sim.Arrivals;
import org.cirstaff.staffing.ArrivalModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded. Single estimates are held to four standard errors, which chance would break once in 15,000. */
class CalibrationTest {
    private static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    private static ArrivalCounts simulate(ArrivalModel model, int minutes, int size, long seed) {
        long[] starts = new long[size];
        long[] counts = new long[size];
        Arrays.setAll(starts, i -> MONDAY.toEpochDay() * 86_400 + 60L * minutes * i);
        Arrivals.of(model, DayOfWeek.MONDAY, LocalTime.MIDNIGHT)
                .trace(
                        seed,
                        0,
                        minutes / 60.0,
                        size,
                        (start, rate, count) -> counts[(int) Math.round(start * 60 / minutes)] = count);
        return ArrivalCounts.of(Duration.ofMinutes(minutes), ZoneOffset.UTC, starts, counts);
    }

    private static ArrivalCounts edited(ArrivalCounts counts, ToLongBiFunction<LocalDate, Integer> count) {
        return ArrivalCounts.of(
                counts.interval(),
                counts.zone(),
                IntStream.range(0, counts.size())
                        .mapToLong(i -> counts.start(i).toEpochSecond())
                        .toArray(),
                IntStream.range(0, counts.size())
                        .mapToLong(i -> count.applyAsLong(counts.start(i).toLocalDate(), i))
                        .toArray());
    }

    /** Open from 8 to 18 on weekdays, with a peak at midday and a busy Monday. */
    private static ArrivalModel office(double kappa, double sigma) {
        double[] profile = new double[7 * 48];
        for (int day = 0; day < 5; day++) {
            for (int slot = 16; slot < 36; slot++) {
                profile[48 * day + slot] = (day == 0 ? 1.3 : 1) * (200 + 400 * Math.sin(Math.PI * (slot - 15.5) / 20));
            }
        }
        return ArrivalModel.of(kappa, sigma, profile);
    }

    private static void assertRecovers(Fit fit, ArrivalModel truth) {
        assertThat(fit.alpha().value())
                .isCloseTo(truth.alpha(), within(4 * fit.alpha().standardError()));
        assertThat(fit.kappa().value())
                .isCloseTo(truth.kappa(), within(4 * fit.kappa().standardError()));
        assertThat(fit.sigma().value())
                .isCloseTo(truth.sigma(), within(4 * fit.sigma().standardError()));
        assertThat(fit.kappa().standardError()).isLessThan(0.4 * truth.kappa());
    }

    /**
     * Over 30 seeds the mean error is held to 3% plus 3.5 of its own standard errors, and 90 intervals must cover at
     * least 76 times. If the estimates are sound, a row fails for about one set of seeds in 300.
     */
    @ParameterizedTest
    @CsvSource({"100,8,20,15", "100,2,6,15", "20000,0.5,10,15", "2300,0.117,1.77,60", "4,0.3,1,60"})
    void estimatesAreUnbiasedAndTheirIntervalsCover(double alpha, double kappa, double sigma, int minutes) {
        double[] truth = {alpha, kappa, sigma};
        List<Fit> fits = IntStream.range(0, 30)
                .parallel()
                .mapToObj(seed -> Calibration.fit(
                        simulate(ArrivalModel.of(kappa, sigma, alpha), minutes, 2000, seed), Profile.NONE))
                .toList();
        int covered = 0;
        for (int i = 0; i < 3; i++) {
            double bias = 0;
            double error = 0;
            for (Fit fit : fits) {
                Fit.Parameter found =
                        List.of(fit.alpha(), fit.kappa(), fit.sigma()).get(i);
                bias += (found.value() - truth[i]) / fits.size();
                error += found.standardError() / fits.size();
                covered += Math.abs(found.value() - truth[i]) < 1.96 * found.standardError() ? 1 : 0;
            }
            assertThat(bias).isCloseTo(0, within(0.03 * truth[i] + 3.5 * error / Math.sqrt(fits.size())));
            assertThat(error).isLessThan(0.25 * truth[i]);
        }
        assertThat(covered).isGreaterThanOrEqualTo(76);
    }

    @Test
    void theLikelihoodNeverFallsAndTheFitRepeats() {
        ArrivalModel truth = ArrivalModel.of(0.1, 1.5, 5);
        ArrivalCounts counts = simulate(truth, 60, 3000, 1);
        Fit fit = Calibration.fit(counts, Profile.NONE);
        assertThat(fit.logLikelihoods()).hasSizeGreaterThan(2).isSorted();
        assertThat(Calibration.fit(counts, Profile.NONE).kappa()).isEqualTo(fit.kappa());
        assertRecovers(fit, truth);
    }

    @Test
    void aWeeklyProfileIsFoundAndClosedHoursAreGaps() {
        ArrivalModel truth = office(0.4, 2);
        Fit fit = Calibration.fit(simulate(truth, 30, 48 * 7 * 20, 2));
        assertThat(fit.profile()).isEqualTo(Profile.WEEKLY);
        assertThat(fit.verdict()).isEqualTo(Verdict.OVERDISPERSED);
        assertThat(fit.notes()).isEmpty();
        assertRecovers(fit, truth);
        for (int slot = 0; slot < 7 * 48; slot++) {
            assertThat(fit.model().profile()[slot]).isCloseTo(truth.profile()[slot], withinPercentage(12));
        }
        Fit.Comparison dispersion = fit.dispersion().get(0);
        assertThat(dispersion.data()).isCloseTo(dispersion.model(), withinPercentage(10));
    }

    @Test
    void aShortHistoryIsSmoothedAndKeepsItsVolatility() {
        ArrivalModel truth = office(1, 4);
        double sigma = IntStream.range(0, 12)
                .parallel()
                .mapToDouble(seed -> Calibration.fit(simulate(truth, 10, 144 * 21, seed))
                        .sigma()
                        .value())
                .average()
                .orElseThrow();
        assertThat(sigma).isCloseTo(truth.sigma(), withinPercentage(10));
    }

    @Test
    void stationaryCountsGetNoProfile() {
        assertThat(Calibration.fit(simulate(ArrivalModel.of(0.5, 2, 100), 30, 3000, 3))
                        .profile())
                .isEqualTo(Profile.NONE);
    }

    /** The test's level is 1%, so five or more false alarms in 100 have a probability of 0.3%. */
    @Test
    void poissonCountsAreCalledSo() {
        List<Fit> fits = IntStream.range(0, 100)
                .parallel()
                .mapToObj(seed -> Calibration.fit(simulate(office(0, 0), 30, 48 * 28, seed)))
                .toList();
        assertThat(fits.stream().filter(fit -> fit.verdict() != Verdict.POISSON))
                .hasSizeLessThan(5);
        assertThat(fits).noneMatch(fit -> fit.verdict() == Verdict.OVERDISPERSED && fit.poissonPValue() < 1e-5);
        assertThat(fits.get(0).notes().get(0)).contains("Erlang is enough");
        assertThat(fits.get(0).model().sigma()).isZero();
    }

    @Test
    void uncorrelatedCountsDoNotIdentifyKappa() {
        Fit fit = Calibration.fit(simulate(ArrivalModel.of(60, 120, 100), 60, 500, 4), Profile.NONE);
        assertThat(fit.kappa().standardError()).isInfinite();
        assertThat(fit.notes()).anyMatch(note -> note.contains("cannot identify kappa"));
    }

    @Test
    void holidaysOutagesAndDriftAreReported() {
        ArrivalModel truth = office(0.4, 2);
        ArrivalCounts counts = simulate(truth, 30, 48 * 7 * 12, 5);
        Fit fit = Calibration.fit(edited(
                counts,
                (date, i) -> date.equals(MONDAY.plusDays(14)) || (i >= 48 * 30 + 24 && i < 48 * 30 + 25)
                        ? 0
                        : counts.count(i) / (date.equals(MONDAY.plusDays(22)) ? 2 : 1)));
        assertThat(fit.days().stream().filter(day -> !day.remark().isEmpty()).map(Fit.Day::date))
                .containsExactly(MONDAY.plusDays(14), MONDAY.plusDays(22), MONDAY.plusDays(30));
        assertThat(fit.alpha().value()).isCloseTo(truth.alpha(), withinPercentage(4));

        Fit growing = Calibration.fit(edited(
                counts, (date, i) -> Math.round(counts.count(i) * (1 + 0.4 * i / counts.size()))));
        assertThat(growing.notes()).anyMatch(note -> note.contains("drifts") && note.contains("rises"));
    }

    @Test
    void tooLittleDataIsRefused() {
        ArrivalCounts counts = simulate(ArrivalModel.of(1, 1, 10), 60, 100, 6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calibration.fit(counts.onDays(date -> false)))
                .withMessageContaining("at least 20");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Calibration.fit(edited(counts, (date, i) -> 0)))
                .withMessageContaining("every count is 0");
    }
}
