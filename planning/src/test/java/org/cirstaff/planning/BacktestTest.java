package org.cirstaff.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.cirstaff.calibration.ArrivalCounts;
import org.cirstaff.sim.ReplayedPeriod;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class BacktestTest {
    private static final Planner PLANNER = Planner.of(Duration.ofMinutes(6), Targets.delay(0.1));
    private static final LocalDate SUNDAY = LocalDate.of(2024, 11, 3);

    /** Hourly counts from the midnight before this Sunday. */
    private static ArrivalCounts fromSaturday(ZoneId zone, long[] counts) {
        long midnight = SUNDAY.minusDays(1).atStartOfDay(zone).toEpochSecond();
        long[] starts = LongStream.range(0, counts.length)
                .map(hour -> midnight + 3600 * hour)
                .toArray();
        return ArrivalCounts.of(Duration.ofHours(1), zone, starts, counts);
    }

    /** On the day that the clocks go back, 01:00 comes twice, and both are staffed as the plan's 01:00. */
    @Test
    void thePlanFollowsTheWallClock() {
        long[] counts = new long[24 + 25];
        Arrays.fill(counts, 25, 27, 5);
        double[] profile = new double[168];
        profile[6 * 24 + 1] = 5;
        WeekPlan plan = WeekPlan.of(PLANNER.withInterval(Duration.ofHours(4)), ArrivalModel.of(0, 0, profile));
        ReplayedPeriod total = Backtest.of(fromSaturday(ZoneId.of("America/New_York"), counts), SUNDAY.minusDays(1))
                .run(plan)
                .exact()
                .total();
        assertThat(total.openTime()).isEqualTo(2);
        assertThat(total.turnedAway()).isZero();
    }

    @Test
    void aHeavyDayIsTheWorstAndErlangFaresWorse() {
        long[] counts = new long[4 * 24];
        Arrays.setAll(counts, hour -> hour / 24 == 2 ? 125 : 100);
        WeekPlan plan = WeekPlan.of(
                PLANNER.withPatience(Duration.ofMinutes(5)).withShrinkage(0.5), ArrivalModel.of(0.5, 2, 100));
        BacktestResult result = Backtest.of(fromSaturday(ZoneOffset.UTC, counts), SUNDAY.minusDays(1))
                .withSeed(3)
                .run(plan);

        assertThat(plan.rows()).hasSize(7 * 48).allMatch(row -> row.rostered() == 2 * row.servers());
        assertThat(result.days()).containsExactly(SUNDAY, SUNDAY.plusDays(1), SUNDAY.plusDays(2));
        assertThat(result.calls()).isEqualTo(24 * 325);
        Delivery exact = result.exact();
        assertThat(exact.worstDay(Targets.Kind.DELAY)).isEqualTo(exact.byDay(Targets.Kind.DELAY)[1]);
        assertThat(exact.total().measures().delayProbability().mean())
                .isLessThan(
                        result.erlang().total().measures().delayProbability().mean());
    }

    @Test
    void badArgumentsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLANNER.withShrinkage(1))
                .withMessageContaining("shrinkage");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PLANNER.withInterval(Duration.ofMinutes(7)))
                .withMessageContaining("divides a day");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Backtest.of(fromSaturday(ZoneOffset.UTC, new long[48]), SUNDAY.minusDays(1)))
                .withMessageContaining("no calls to replay");
    }
}
