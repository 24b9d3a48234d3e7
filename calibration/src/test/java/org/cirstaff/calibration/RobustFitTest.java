package org.cirstaff.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cirstaff.calibration.MadeUpCentre.MONDAY;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.cirstaff.calibration.Fit.Misfit;
import org.cirstaff.calibration.Fit.Misfit.Aspect;
import org.cirstaff.calibration.FitOptions.LeaveOut;

/** Fits of series that break the model's assumptions. */
@PropertyDefaults(tries = 4, shrinking = ShrinkingMode.OFF)
class RobustFitTest {
    /** A Wednesday, a Thursday and another Wednesday. */
    private static final Set<Integer> ODD = Set.of(9, 24, 37);

    private static final List<LocalDate> ODD_DATES =
            ODD.stream().sorted().map(MONDAY::plusDays).toList();

    @Provide
    Arbitrary<MadeUpCentre> centres() {
        return Combinators.combine(
                        Arbitraries.of(40.0, 200.0, 3000.0),
                        Arbitraries.of(30, 60),
                        Arbitraries.integers().between(42, 84),
                        Arbitraries.longs())
                .as(MadeUpCentre::of);
    }

    private static DoubleBinaryOperator onOddDays(double from, double to, double factor) {
        return (day, hour) -> ODD.contains((int) day) && hour > from && hour < to ? factor : 1;
    }

    /** Fits, and checks what holds for every fit. */
    private static Fit fit(MadeUpCentre centre, LeaveOut leaveOut) {
        ArrivalCounts counts = centre.counts();
        Fit fit = Calibration.fit(counts, FitOptions.defaults().withLeaveOut(leaveOut));
        ArrivalCounts kept = counts.onDays(date -> !fit.leftOut().contains(date));
        double weekly = 0;
        for (int weekday = 1; weekday <= 7; weekday++) {
            int wanted = weekday;
            ArrivalCounts same = kept.onDays(date -> date.getDayOfWeek().getValue() == wanted);
            weekly += IntStream.range(0, same.size())
                            .mapToLong(same::count)
                            .average()
                            .orElseThrow()
                    * 1440
                    / centre.minutes();
        }
        assertThat(168 * Arrays.stream(fit.model().profile()).average().orElseThrow())
                .isCloseTo(weekly, withinPercentage(10));
        assertThat(fit.autocorrelation()).allMatch(row -> Math.abs(row.data()) <= 1 && row.model() <= 1);
        assertThat(fit.dispersion().get(0).model())
                .isLessThan(2 * fit.dispersion().get(0).data());
        return fit;
    }

    private static void assertNear(Fit fit, Fit clean, double factor) {
        assertThat(fit.dispersion().get(0).model() / clean.dispersion().get(0).model())
                .isBetween(1 / factor, factor);
    }

    @Property(seed = "1")
    void ordinaryDaysAreKeptAndFit(@ForAll("centres") MadeUpCentre centre) {
        Fit fit = fit(centre, LeaveOut.QUIET_DAYS);
        assertThat(fit.leftOut()).isEmpty();
        assertThat(fit.misfits()).noneMatch(misfit -> misfit.aspect() == Aspect.DISPERSION);
    }

    @Provide
    Arbitrary<DoubleBinaryOperator> closures() {
        return Arbitraries.of(
                onOddDays(0, 24, 0), onOddDays(0, 24, 0.03), onOddDays(13, 24, 0.01), onOddDays(10, 13, 0));
    }

    @Property(seed = "2", tries = 6)
    void holidaysHalfDaysAndOutagesAreLeftOutAndNamed(
            @ForAll("centres") MadeUpCentre centre, @ForAll("closures") DoubleBinaryOperator closure) {
        Fit fit = fit(centre.with(closure), LeaveOut.QUIET_DAYS);
        assertThat(fit.leftOut()).isEqualTo(ODD_DATES);
        ODD_DATES.forEach(date -> assertThat(String.join(" ", fit.notes())).contains(date.toString()));
        assertNear(fit, fit(centre, LeaveOut.QUIET_DAYS), 1.2);
    }

    @Property(seed = "3")
    void keptHolidaysDoNotCarryTheFitAway(
            @ForAll("centres") MadeUpCentre centre, @ForAll("closures") DoubleBinaryOperator closure) {
        Fit fit = fit(centre.with(closure), LeaveOut.NO_DAYS);
        assertThat(fit.days())
                .filteredOn(day -> fit.leftOut().contains(day.date()))
                .allMatch(day -> day.arrivals() == 0);
        assertNear(fit, fit(centre, LeaveOut.NO_DAYS), 1.6);
    }

    @Provide
    Arbitrary<DoubleBinaryOperator> storms() {
        return Arbitraries.of(onOddDays(0, 24, 10), onOddDays(14, 19, 10), onOddDays(11, 12, 10));
    }

    @Property(seed = "4", tries = 6)
    void stormsStayInWithoutCarryingTheFitAwayAndAreWarnedOf(
            @ForAll("centres") MadeUpCentre centre, @ForAll("storms") DoubleBinaryOperator storm) {
        Fit fit = fit(centre.with(storm), LeaveOut.QUIET_DAYS);
        assertThat(fit.leftOut()).isEmpty();
        assertNear(fit, fit(centre, LeaveOut.QUIET_DAYS), 1.6);
        assertThat(fit.misfits()).anyMatch(misfit -> misfit.aspect() == Aspect.DISPERSION && misfit.planTooLow());
        assertThat(fit.verdict()).isEqualTo(Fit.Verdict.OVERDISPERSED);
        assertThat(fit(centre.with(storm), LeaveOut.UNUSUAL_DAYS).leftOut()).containsAll(ODD_DATES);
    }

    @Provide
    Arbitrary<Double> changes() {
        return Arbitraries.of(0.5, 2.0);
    }

    @Property(seed = "5")
    void aStepIsNoHolidayAndIsWarnedOf(@ForAll("centres") MadeUpCentre centre, @ForAll("changes") double factor) {
        assertLevelMissed(centre.with((day, hour) -> day < centre.days() - 20 ? 1 : factor), factor > 1);
    }

    @Property(seed = "6")
    void aTrendIsWarnedOf(@ForAll("centres") MadeUpCentre centre, @ForAll("changes") double factor) {
        assertLevelMissed(centre.with((day, hour) -> Math.pow(factor, day / centre.days())), factor > 1);
    }

    private static void assertLevelMissed(MadeUpCentre centre, boolean rising) {
        Fit fit = fit(centre, LeaveOut.QUIET_DAYS);
        assertThat(fit.leftOut()).isEmpty();
        assertThat(fit.misfits())
                .filteredOn(misfit -> misfit.aspect() == Aspect.LEVEL)
                .extracting(Misfit::planTooLow)
                .containsExactly(rising);
    }

    @Example
    void twoWeeksAreEnoughToFindAHoliday() {
        MadeUpCentre centre = MadeUpCentre.of(200, 30, 14, 1).with(onOddDays(0, 24, 0.03));
        assertThat(fit(centre, LeaveOut.QUIET_DAYS).leftOut()).containsExactly(ODD_DATES.get(0));
    }

    @Example
    void theThreadsDoNotShow() {
        ArrivalCounts counts = MadeUpCentre.of(200, 15, 28, 1).counts();
        Fit one = Calibration.fit(counts, FitOptions.defaults().withThreads(1));
        Fit five = Calibration.fit(counts, FitOptions.defaults().withThreads(5));
        assertThat(five.logLikelihoods()).isNotEmpty().isEqualTo(one.logLikelihoods());
        assertThat(five.kappa()).isEqualTo(one.kappa());
        assertThat(five.model().profile()).isEqualTo(one.model().profile());
    }
}
