package org.cirstaff.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.cirstaff.staffing.ArrivalModel;
import org.cirstaff.staffing.Targets;
import org.junit.jupiter.api.Test;

class CarryOverTest {
    private static final Planner PLANNER = Planner.of(Duration.ofHours(2), Targets.delay(0.2))
            .withPatience(Duration.ofHours(3))
            .withInterval(Duration.ofHours(4));

    private static List<Long> levels(double[] profile) {
        return WeekPlan.of(PLANNER, ArrivalModel.of(0, 0, profile)).rows().stream()
                .map(WeekPlan.Row::servers)
                .toList();
    }

    @Test
    void aLevelWeekThatNeverClosesKeepsTheSteadyPromise() {
        ArrivalModel model = ArrivalModel.of(0.5, 0.7, 5);
        WeekPlan carried = WeekPlan.of(PLANNER, model);
        WeekPlan steady = WeekPlan.of(PLANNER.withCarryOver(CarryOver.OFF), model);
        assertThat(carried.carriesOver()).isTrue();
        assertThat(carried.tolerance()).isEqualTo(1e-4);
        assertThat(steady.tolerance()).isEqualTo(1e-6);
        assertThat(carried.rows())
                .allMatch(row -> row.servers() == steady.rows().get(0).servers());
        assertThat(carried.promised().delayProbability())
                .isCloseTo(steady.promised().delayProbability(), within(1e-4));
        assertThat(carried.promisedByErlang()).isEqualTo(steady.promisedByErlang());
    }

    @Test
    void sundayNightReachesIntoMonday() {
        double[] profile = new double[42];
        Arrays.fill(profile, 2);
        profile[20] = 20;
        profile[41] = 20;
        List<Long> levels = levels(profile);
        assertThat(levels.get(0)).isEqualTo(levels.get(21)).isGreaterThan(levels.get(10) + 5);
    }

    /** Two rows with three open hours each, which hand calls on only if no closed hour lies between them. */
    @Test
    void aPartlyOpenRowLiesWhereItIsOpen() {
        List<Long> joined = levels(Arrays.copyOf(new double[] {0, 20, 20, 20, 5, 5, 5, 0}, 168));
        List<Long> holed = levels(Arrays.copyOf(new double[] {20, 0, 20, 20, 5, 5, 5, 0}, 168));
        List<Long> parted = levels(Arrays.copyOf(new double[] {20, 20, 20, 0, 5, 5, 5, 0}, 168));
        List<Long> alone = levels(Arrays.copyOf(new double[] {5, 5, 5}, 168));
        assertThat(holed).isEqualTo(joined);
        assertThat(parted.get(1)).isEqualTo(alone.get(0)).isLessThan(joined.get(1));
    }
}
