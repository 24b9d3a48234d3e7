package org.cirstaff.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Rates;
import org.cirstaff.staffing.Staffing;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class TargetOverDayTest {
    private static final double WAIT = 20 / 3600.0;
    private static final Duration AHT = Duration.ofMinutes(4);
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Targets LEVEL = Targets.serviceLevel(0.8, WAIT);
    private static final Planner BY_INTERVAL = Planner.of(AHT, LEVEL);
    private static final Planner BY_DAY = BY_INTERVAL.withTargetOver(TargetPeriod.DAY);

    /** Rows of four hours, long enough that the limit on a backlog excludes no good plan. */
    private static final double[] RATES = {4, 35, 110, 62};

    private static Forecast hourly(int firstHour, double... calls) {
        ZonedDateTime start = ZonedDateTime.of(2025, 3, 17, firstHour, 0, 0, 0, ZoneOffset.UTC);
        return Forecast.of(
                HOUR,
                IntStream.range(0, calls.length)
                        .mapToObj(i -> Forecast.Row.of(start.plusHours(i), calls[i]))
                        .toList());
    }

    private static double mean(double[] calls, List<Performance> all, ToDoubleFunction<Performance> measure) {
        return IntStream.range(0, calls.length)
                        .mapToDouble(i -> calls[i] * measure.applyAsDouble(all.get(i)))
                        .sum()
                / Arrays.stream(calls).sum();
    }

    /** The least total of all plans that pass, with so many levels for each interval from the least stable one. */
    private static long bruteForce(double[] rates, int levels, Predicate<long[]> passes) {
        long best = Long.MAX_VALUE;
        for (int code = 0; code < Math.pow(levels, rates.length); code++) {
            long[] servers = new long[rates.length];
            for (int i = 0, rest = code; i < rates.length; i++, rest /= levels) {
                servers[i] = (long) (rates[i] / 15) + 1 + rest % levels;
            }
            long total = Arrays.stream(servers).sum();
            best = total < best && passes.test(servers) ? total : best;
        }
        return best;
    }

    private static long steadyBruteForce(Rates rates, Predicate<List<Performance>> passes) {
        int levels = 8;
        Staffing staffing = Staffing.create();
        Performance[][] table = new Performance[RATES.length][20];
        for (int i = 0; i < RATES.length; i++) {
            for (int above = 1; above <= levels; above++) {
                int servers = (int) (RATES[i] / 15) + above;
                table[i][servers] = staffing.performance(RATES[i], servers, rates, WAIT);
            }
        }
        return bruteForce(
                RATES,
                levels,
                servers -> passes.test(IntStream.range(0, RATES.length)
                        .mapToObj(i -> table[i][(int) servers[i]])
                        .toList()));
    }

    private static List<WeekPlan.Row> monday(Planner planner, ArrivalModel model) {
        return WeekPlan.of(planner.withInterval(Duration.ofHours(4)), model).rows().stream()
                .filter(row -> row.weekday() == DayOfWeek.MONDAY)
                .toList();
    }

    @Test
    void steadyPlansAreTheCheapestOfAll() {
        ArrivalModel model = ArrivalModel.of(2, 2, Arrays.copyOf(RATES, 42));
        Rates rates = model.rates(15, 0);
        for (double level : new double[] {0.6, 0.8, 0.93}) {
            for (double floor : new double[] {0, level - 0.05}) {
                Predicate<List<Performance>> passes = all -> mean(RATES, all, Performance::serviceLevel) >= level
                        && all.stream().allMatch(one -> one.serviceLevel() >= floor);
                Planner planner = Planner.of(AHT, Targets.serviceLevel(level, WAIT))
                        .withTargetOver(TargetPeriod.DAY)
                        .withIntervalFloor(floor);
                List<WeekPlan.Row> rows = monday(planner, model);
                assertThat(passes.test(rows.stream().map(WeekPlan.Row::measures).toList()))
                        .isTrue();
                assertThat(rows.stream().mapToLong(WeekPlan.Row::servers).sum())
                        .isEqualTo(steadyBruteForce(rates, passes));
                assertThat(rows.stream().mapToLong(WeekPlan.Row::erlangServers).sum())
                        .isEqualTo(steadyBruteForce(rates.withoutVolatility(), passes));
            }
        }
    }

    @Test
    void everyTargetHoldsAtItsOwnThreshold() {
        Targets targets = LEVEL.and(Targets.tail(0.15, 0)).and(Targets.meanWait(8 / 3600.0));
        Predicate<List<Performance>> passes = all -> mean(RATES, all, Performance::serviceLevel) >= 0.8
                && mean(RATES, all, Performance::delayProbability) <= 0.15
                && mean(RATES, all, Performance::meanWait) <= 8 / 3600.0;
        List<WeekPlan.Row> rows = monday(
                Planner.of(AHT, targets).withTargetOver(TargetPeriod.DAY),
                ArrivalModel.of(0, 0, Arrays.copyOf(RATES, 42)));
        assertThat(passes.test(rows.stream().map(WeekPlan.Row::measures).toList()))
                .isTrue();
        assertThat(rows.stream().mapToLong(WeekPlan.Row::servers).sum())
                .isEqualTo(steadyBruteForce(Rates.poisson(15), passes));
    }

    @Test
    void aTinyPlanOverTimeIsTheCheapestOfAll() {
        double[] calls = {12, 50, 31};
        DatedPlan plan = DatedPlan.of(BY_DAY, hourly(9, calls));
        assertThat(plan.promised().serviceLevel()).isGreaterThanOrEqualTo(0.8);
        assertThat(Arrays.stream(plan.servers()).sum())
                .isEqualTo(bruteForce(
                        calls,
                        4,
                        servers -> mean(calls, plan.queue().evaluate(servers), Performance::serviceLevel) >= 0.8));
    }

    @Test
    void aSmallTeamNoLongerOvershoots() {
        double[] profile = Arrays.copyOf(new double[] {0, 8, 13, 21, 30, 34, 27, 22, 25, 29, 18, 11, 6}, 168);
        ArrivalModel model = ArrivalModel.of(0, 0, profile);
        for (CarryOver carry : List.of(CarryOver.OFF, CarryOver.ON)) {
            WeekPlan rounded = WeekPlan.of(BY_INTERVAL.withCarryOver(carry), model);
            WeekPlan plan = WeekPlan.of(BY_DAY.withCarryOver(carry), model);
            assertThat(rounded.promised().serviceLevel()).isGreaterThan(0.86);
            assertThat(plan.promised().serviceLevel()).isBetween(0.8, 0.815);
            assertThat(plan.promisedByErlang().serviceLevel()).isBetween(0.8, 0.815);
            assertThat(plan.rows().stream().mapToLong(WeekPlan.Row::servers).sum())
                    .isLessThan(rounded.rows().stream()
                            .mapToLong(WeekPlan.Row::servers)
                            .sum());
        }
    }

    /** How far a steady plan's service level falls below its promise when the queue is followed. */
    private static double shortfall(Planner planner, double[] calls) {
        WeekPlan plan = WeekPlan.of(planner.withInterval(HOUR), ArrivalModel.of(0, 0, Arrays.copyOf(calls, 168)));
        List<Performance> followed = ForecastQueue.of(hourly(0, calls))
                .withHandleTime(AHT)
                .withTheta(planner.theta())
                .withWait(WAIT)
                .evaluate(plan.rows().stream().mapToLong(WeekPlan.Row::servers).toArray());
        return plan.promised().serviceLevel() - mean(calls, followed, Performance::serviceLevel);
    }

    /** Giving up one busy interval would be cheapest on paper, and would flood the next. */
    @Test
    void aSteadyPlanHidesNoBacklog() {
        double[] calls = {900, 1500, 2100, 1800, 1400, 1700, 1200, 800};
        for (double theta : new double[] {0, 12}) {
            assertThat(shortfall(BY_DAY.withTheta(theta), calls))
                    .isLessThan(shortfall(BY_INTERVAL.withTheta(theta), calls) + 0.005);
        }
    }

    @Test
    void eachDayStandsAloneAcrossMidnightAndSimulationAgrees() {
        double[] calls = {70, 45, 30, 16, 9, 14, 33, 60};
        Planner planner = BY_DAY.withPatience(Duration.ofMinutes(6)).withIntervalFloor(0.7);
        DatedPlan plan = DatedPlan.of(planner, hourly(20, calls), RateUncertainty.ofForecastError(0.1), 0);
        Predicate<long[]> passes = servers -> {
            List<Performance> all = plan.queue().evaluate(servers);
            return all.stream().allMatch(one -> one.serviceLevel() >= 0.7)
                    && mean(Arrays.copyOf(calls, 4), all, Performance::serviceLevel) >= 0.8
                    && mean(Arrays.copyOfRange(calls, 4, 8), all.subList(4, 8), Performance::serviceLevel) >= 0.8;
        };
        assertThat(passes.test(plan.servers())).isTrue();
        for (int i = 0; i < calls.length; i++) {
            long[] fewer = plan.servers();
            fewer[i]--;
            assertThat(passes.test(fewer)).as("one fewer in row %d", i).isFalse();
        }
        List<SimulatedPerformance> simulated =
                plan.queue().simulation(plan.servers()).withReplications(1500).run();
        for (int i = 0; i < calls.length; i++) {
            Statistic found = simulated.get(i).serviceLevel();
            assertThat(plan.rows().get(i).measures().serviceLevel())
                    .isCloseTo(found.mean(), within(4 * found.standardError()));
        }
    }

    @Test
    void aFloorStricterThanTheTargetIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BY_DAY.withIntervalFloor(0.9))
                .withMessageContaining("from 0 to the target's 0.8");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Planner.of(AHT, Targets.delay(0.2)).withIntervalFloor(0.1))
                .withMessageContaining("from the target's 0.2 to 1");
    }
}
