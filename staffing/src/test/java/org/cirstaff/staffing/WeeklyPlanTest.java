package org.cirstaff.staffing;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.TUESDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WeeklyPlanTest {
    private static final Staffing STAFFING = Staffing.create();
    private static final Targets TARGETS = Targets.serviceLevel(0.8, 0.005);
    private static final ArrivalModel MODEL = model();

    /** Open on Tuesday from 08:00 to 09:20, in slots of 20 minutes. */
    private static ArrivalModel model() {
        double[] profile = new double[7 * 72];
        System.arraycopy(new double[] {90, 180, 270, 120}, 0, profile, 72 + 24, 4);
        return ArrivalModel.of(0.5, 3, profile);
    }

    private static WeeklyPlan plan(int minutes, Method method, int threads) {
        return WeeklyPlan.of(STAFFING, MODEL, Duration.ofMinutes(minutes), 15, 0, TARGETS, method, threads);
    }

    @Test
    void staffsEachIntervalAtTheMeanRateOfItsOpenPart() {
        WeeklyPlan plan = plan(30, Method.EXACT, 2);
        assertThat(plan.intervals()).extracting(row -> Math.round(row.alpha())).containsExactly(120L, 240L, 120L);
        long servers =
                STAFFING.level(120, MODEL.rates(15, 0), TARGETS, Method.EXACT).servers();
        assertThat(plan.at(TUESDAY, LocalTime.of(9, 29)))
                .contains(new PlannedInterval(TUESDAY, LocalTime.of(9, 0), Duration.ofMinutes(20), 120, servers));
        assertThat(plan.at(TUESDAY, LocalTime.of(9, 30))).isEmpty();
        assertThat(plan.at(MONDAY, LocalTime.of(8, 0))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 15, 20, 45, 60, 1440})
    void keepsEveryCallAtAnyIntervalAndThreadCount(int minutes) {
        List<PlannedInterval> rows = plan(minutes, Method.EXACT, 1).intervals();
        assertThat(rows.stream().mapToDouble(PlannedInterval::calls).sum()).isCloseTo(220, within(1e-9));
        assertThat(plan(minutes, Method.EXACT, 3).intervals()).isEqualTo(rows);
    }

    @Test
    void eachMethodPromisesWhatItBelieves() {
        WeeklyPlan erlang = plan(60, Method.ERLANG, 2);
        List<Performance> promised = erlang.performance(0.005);
        assertThat(promised.get(1))
                .isEqualTo(STAFFING.performance(120, erlang.intervals().get(1).servers(), Rates.poisson(15), 0.005));
        assertThat(erlang.overallPerformance(0.005).serviceLevel())
                .isCloseTo(
                        (180 * promised.get(0).serviceLevel()
                                        + 40 * promised.get(1).serviceLevel())
                                / 220,
                        within(1e-12));
        assertThat(plan(60, Method.EXACT, 2).intervals().get(0).servers())
                .isGreaterThan(erlang.intervals().get(0).servers());
    }

    @ParameterizedTest
    @ValueSource(ints = {-30, 0, 7, 2880})
    void refusesAnIntervalThatDoesNotDivideADay(int minutes) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> plan(minutes, Method.EXACT, 1))
                .withMessageContaining("divides a day");
    }
}
