package org.cirstaff.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.cirstaff.calibration.Forecast;
import org.cirstaff.sim.SimulatedPerformance;
import org.cirstaff.sim.Statistic;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.DemandInterval;
import org.cirstaff.staffing.Performance;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class DatedPlanTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final Duration AHT = Duration.ofMinutes(30);

    /** The clocks go back an hour later. */
    private static final ZonedDateTime START = ZonedDateTime.of(2024, 11, 3, 1, 0, 0, 0, ZoneId.of("America/New_York"));

    private static Forecast hourly(UnaryOperator<Forecast.Row> change, double... calls) {
        return Forecast.of(
                HOUR,
                IntStream.range(0, calls.length)
                        .mapToObj(i -> change.apply(Forecast.Row.of(START.plusHours(i), calls[i])))
                        .toList());
    }

    private static ForecastQueue queue(UnaryOperator<Forecast.Row> change) {
        return ForecastQueue.of(hourly(change, 100, 100)).withHandleTime(AHT);
    }

    private static DemandInterval second(ForecastQueue queue) {
        return queue.demand().intervals().get(1);
    }

    /** At κL = 1 the interval's mean keeps 2/e of the rate's variance. */
    @Test
    void theCountsDeviationLosesItsPoissonNoiseAndItsAveraging() {
        ForecastQueue queue =
                queue(row -> row.withCallsSd(Math.sqrt(100 + 400 * 2 / Math.E)).withKappa(1));
        assertThat(second(queue).spread()).isCloseTo(20, within(1e-12));
        assertThat(second(queue).start()).isEqualTo(1);
        assertThat(queue.notes()).isEmpty();

        ForecastQueue frozen = queue(row -> row.withCallsSd(Math.sqrt(500)).withKappa(1e-12));
        assertThat(second(frozen).spread()).isCloseTo(20, within(1e-9));
    }

    @Test
    void eachSourceGivesItsSpreadAndSaysWhatItAssumed() {
        ForecastQueue bare = queue(row -> row);
        assertThat(second(bare).spread()).isZero();
        assertThat(bare.notes()).singleElement().asString().contains("Poisson");

        ForecastQueue error = bare.withUncertainty(RateUncertainty.ofForecastError(0.08));
        assertThat(second(error)).isEqualTo(new DemandInterval(1, 1, 100, 8, 0.1, 2));
        assertThat(error.notes()).singleElement().asString().contains("0.1 an hour");

        ForecastQueue model = bare.withUncertainty(RateUncertainty.of(ArrivalModel.of(2, 3, 7)));
        assertThat(second(model)).isEqualTo(new DemandInterval(1, 1, 100, 15, 2, 2));
        assertThat(model.notes()).isEmpty();

        ForecastQueue tight = queue(row -> row.withCallsSd(5));
        assertThat(second(tight).spread()).isZero();
        assertThat(tight.notes()).singleElement().asString().contains("in 2 rows calls_sd is below");
    }

    @Test
    void anOverruledColumnIsNamed() {
        ForecastQueue queue = queue(row -> row.withCallsSd(30).withKappa(1).withHandleTime(HOUR))
                .withUncertainty(RateUncertainty.ofForecastError(0.08).withKappa(2));
        assertThat(second(queue)).isEqualTo(new DemandInterval(1, 1, 100, 8, 2, 2));
        assertThat(String.join("\n", queue.notes())).contains("aht column", "kappa column", "calls_sd column");
    }

    @Test
    void whatIsMissingIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(ForecastQueue.of(hourly(row -> row, 5))::demand)
                .withMessageContaining("no handle time");
        assertThatIllegalArgumentException()
                .isThrownBy(queue(row -> row)::servers)
                .withMessageContaining("no servers at 2024-11-03T01:00");
        assertThatIllegalArgumentException()
                .isThrownBy(queue(row -> row)
                        .withUncertainty(RateUncertainty.fromForecast().withKappa(1))::demand)
                .withMessageContaining("kappa alone");
    }

    @Test
    void thePlanStaffsForWhatAPeakLeavesBehindAndSimulationAgrees() {
        Targets targets = Targets.delay(0.2);
        DatedPlan plan = DatedPlan.of(
                Planner.of(targets).withPatience(HOUR).withShrinkage(0.5),
                hourly(row -> row.withHandleTime(AHT), 10, 60, 10, 0),
                RateUncertainty.ofForecastError(0.1),
                0);
        List<DatedPlan.Row> rows = plan.rows();
        assertThat(rows.get(2).erlangServers()).isEqualTo(rows.get(0).erlangServers());
        assertThat(rows.get(2).servers()).isGreaterThan(rows.get(0).servers() + 5);
        assertThat(rows.get(3).servers()).isZero();
        assertThat(rows).allMatch(row -> row.rostered() == 2 * row.servers());
        assertThat(plan.promisedByErlang().delayProbability()).isBetween(0.1, 0.2);

        List<SimulatedPerformance> simulated =
                plan.queue().simulation(plan.servers()).withReplications(4000).run();
        double delayed = 0;
        for (int i = 0; i < 3; i++) {
            Statistic found = simulated.get(i).delayProbability();
            double promised = rows.get(i).measures().delayProbability();
            assertThat(promised).isCloseTo(found.mean(), within(4 * found.standardError()));
            delayed += promised * rows.get(i).calls();

            long[] fewer = plan.servers();
            fewer[i]--;
            List<Performance> thinner = plan.queue().evaluate(fewer);
            assertThat(plan.queue().meets(targets, fewer, thinner).indexOf(false))
                    .isEqualTo(i);
        }
        assertThat(plan.promised().delayProbability()).isCloseTo(delayed / 80, within(1e-12));
    }
}
