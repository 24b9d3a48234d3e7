package org.cirstaff.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cirstaff.calibration.MadeUpCentre.MONDAY;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forecasts of seeded series that the forecaster's model did not make. */
class ForecasterTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final MadeUpCentre CENTRE = MadeUpCentre.of(200, 60, 140, 1);

    private static ZonedDateTime day(int number) {
        return MONDAY.plusDays(number).atStartOfDay(ZoneOffset.UTC);
    }

    private static List<Forecast.Row> rows(Forecaster forecaster, int origin, int from, int days) {
        return forecaster
                .forecast(day(origin), day(from), day(from + days), HOUR)
                .rows();
    }

    private static double calls(List<Forecast.Row> rows) {
        return rows.stream().mapToDouble(Forecast.Row::calls).sum();
    }

    /** Next week's calls, over what the centre's forecast would be without the event. */
    private static double effect(DoubleBinaryOperator event, int origin) {
        return calls(rows(Forecaster.of(CENTRE.with(event).counts()), origin, origin, 7))
                / calls(rows(Forecaster.of(CENTRE.counts()), origin, origin, 7));
    }

    /** Hours share their days' errors, so over 24 weeks chance moves the coverage by about 1.3 points. */
    @ParameterizedTest
    @CsvSource({"12,1", "200,2", "3000,3"})
    void intervalsCoverAndTheMeanIsUnbiased(double peak, long seed) {
        ArrivalCounts counts = MadeUpCentre.of(peak, 60, 7 * 32, seed).counts();
        Forecaster forecaster = Forecaster.of(counts);
        SummaryStatistics covered = new SummaryStatistics();
        double forecast = 0;
        double actual = 0;
        for (int origin = 56; origin < 7 * 32; origin += 7) {
            for (Forecast.Row row : rows(forecaster, origin, origin, 7)) {
                long count =
                        counts.count((int) Duration.between(day(0), row.start()).toHours());
                double below = row.chanceOfAtMost(count - 1);
                double upTo = row.chanceOfAtMost(count) + 1e-12;
                covered.addValue(Math.max(0, Math.min(upTo, 0.95) - Math.max(below, 0.05)) / (upTo - below));
                forecast += row.calls();
                actual += (double) count;
            }
        }
        assertThat(covered.getMean()).isBetween(0.86, 0.94);
        assertThat(forecast).isCloseTo(actual, withinPercentage(3));
    }

    @Test
    void uncertaintyGrowsWithTheLead() {
        Forecaster forecaster = Forecaster.of(MadeUpCentre.of(3000, 60, 140, 2).counts());
        ZonedDateTime noon = day(130).plusHours(12);
        List<Double> spreads = Stream.of(0, 12, 24 * 60)
                .map(hours -> forecaster
                        .forecast(noon.minusHours(hours), noon, noon.plusHours(1), HOUR)
                        .rows()
                        .get(0))
                .map(row -> row.callsSd().orElseThrow() / row.calls())
                .toList();
        assertThat(spreads).isSorted();
        assertThat(spreads.get(2)).isGreaterThan(1.1 * spreads.get(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {24 * 28, 24 * 84, 24 * 101 + 11})
    void nothingAfterTheOriginMatters(int hours) {
        ArrivalCounts counts = CENTRE.counts();
        long[] starts = IntStream.range(0, hours)
                .mapToLong(i -> counts.start(i).toEpochSecond())
                .toArray();
        ArrivalCounts cut = ArrivalCounts.of(
                HOUR,
                counts.zone(),
                starts,
                IntStream.range(0, hours).mapToLong(counts::count).toArray());
        ArrivalCounts changed =
                CENTRE.with((day, hour) -> 24 * day + hour > hours ? 5 : 1).counts();
        ZonedDateTime origin = day(0).plusHours(hours);
        Function<ArrivalCounts, List<List<Object>>> forecast =
                history -> Forecaster.of(history).forecast(origin, origin, origin.plusDays(9), HOUR).rows().stream()
                        .map(row -> List.<Object>of(row.start(), row.calls(), row.law(), row.kappa()))
                        .toList();
        assertThat(forecast.apply(changed)).isEqualTo(forecast.apply(counts)).isEqualTo(forecast.apply(cut));
    }

    @Test
    void holidaysAndOutagesLeaveTheLevelAlone() {
        assertThat(effect((day, hour) -> day == 2 || day == 58 || day == 79 ? 0.03 : 1, 84))
                .isCloseTo(1, within(0.03));
        assertThat(effect((day, hour) -> day >= 77 && day < 83 ? 0.3 : 1, 84)).isCloseTo(1, within(0.06));
        assertThat(effect((day, hour) -> day == 81 && hour > 12 ? 0 : 1, 84)).isCloseTo(1, within(0.03));
    }

    @Test
    void stormsGoIntoTheTailAndNotIntoOrdinaryDays() {
        Forecaster stormy = Forecaster.of(
                CENTRE.with((day, hour) -> day == 45 || day == 109 ? 10 : 1).counts());
        Forecast.Row noon = rows(stormy, 112, 115, 1).get(12);
        Forecast.Row calm = rows(Forecaster.of(CENTRE.counts()), 112, 115, 1).get(12);
        assertThat((double) noon.quantile(0.5)).isCloseTo((double) calm.quantile(0.5), withinPercentage(4));
        assertThat(noon.law().orElseThrow().stormSize()).isBetween(8.0, 12.0);
        assertThat(noon.law().orElseThrow().stormChance()).isBetween(0.01, 0.02);
        assertThat(stormy.notes(day(112)))
                .anyMatch(note -> note.contains(MONDAY.plusDays(109).toString()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.4, 0.75, 1.3, 3})
    void aStepIsFollowedWithinTwoWeeks(double factor) {
        assertThat(effect((day, hour) -> day >= 70 ? factor : 1, 84)).isCloseTo(factor, withinPercentage(8));
    }

    @Test
    void aTrendIsFollowed() {
        assertThat(effect((day, hour) -> Math.exp(day / 365), 133))
                .isCloseTo(Math.exp(136.0 / 365), withinPercentage(5));
    }

    @Test
    void aYearlyPeakIsForeseen() {
        DoubleBinaryOperator peak = (day, hour) -> 1 + Math.exp(-Math.pow((day % 365 - 100) / 6, 2));
        Forecaster forecaster =
                Forecaster.of(MadeUpCentre.of(200, 240, 812, 1).with(peak).counts());
        assertThat(calls(rows(forecaster, 812, 827, 7)) / calls(rows(forecaster, 812, 862, 7)))
                .isBetween(1.5, 2.2);
    }

    @Test
    void theTurnOfTheMonthAndNamedHolidaysAreLearnt() {
        Set<LocalDate> holidays = Set.of(MONDAY.plusDays(30), MONDAY.plusDays(72), MONDAY.plusDays(170));
        Forecaster forecaster = Forecaster.of(
                MadeUpCentre.of(3000, 60, 168, 4)
                        .with((day, hour) -> {
                            LocalDate date = MONDAY.plusDays((long) day);
                            return holidays.contains(date) ? 0.2 : date.getDayOfMonth() <= 5 ? 1.25 : 1;
                        })
                        .counts(),
                holidays::contains);
        double ordinary = calls(rows(forecaster, 168, 198, 1));
        assertThat(calls(rows(forecaster, 168, 184, 1)) / ordinary).isBetween(1.12, 1.35);
        assertThat(calls(rows(forecaster, 168, 170, 1)) / ordinary).isBetween(0.15, 0.25);
    }

    @Test
    void aBusyMorningRaisesTheAfternoon() {
        ZonedDateTime noon = day(100).plusHours(12);
        ToDoubleFunction<MadeUpCentre> next = centre -> calls(Forecaster.of(centre.counts())
                .forecast(noon, noon, noon.plusHours(2), HOUR)
                .rows());
        assertThat(next.applyAsDouble(CENTRE.with((day, hour) -> day == 100 ? 1.4 : 1)) / next.applyAsDouble(CENTRE))
                .isBetween(1.12, 1.4);
    }

    @Test
    void closedHoursHaveNoRowsAndChangedOnesAreLearnt() {
        Forecaster forecaster =
                Forecaster.of(CENTRE.with((day, hour) -> day % 7 < 5 && hour > 8 && hour < (day < 70 ? 16 : 19) ? 1 : 0)
                        .counts());
        assertThat(rows(forecaster, 70, 70, 7)).hasSize(5 * 8);
        List<Forecast.Row> later = rows(forecaster, 133, 134, 1);
        assertThat(later).hasSize(11);
        assertThat(later.get(9).calls() / later.get(7).calls()).isBetween(0.55, 1.0);
        assertThat(forecaster.find(day(138), day(138), day(140), HOUR)).isEmpty();
    }

    @Test
    void tooLittleHistoryIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> rows(Forecaster.of(CENTRE.counts()), 20, 20, 7))
                .withMessageContaining("four weeks");
    }
}
