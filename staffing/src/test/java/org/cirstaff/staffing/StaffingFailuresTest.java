package org.cirstaff.staffing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.cirstaff.solver.ConvergenceException;
import org.cirstaff.solver.Progress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("try") // a watch works by being open
class StaffingFailuresTest {
    private static final Rates RATES = Rates.of(1, 1, 2).withTheta(0.5);
    private final Staffing staffing = Staffing.create();

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @CsvSource({"PDE", "EXACT"})
    void anInterruptedSearchLeavesLaterAnswersAsTheyWere(Method method) {
        try (Progress.Watch watch =
                Progress.watch((stage, done, total) -> Thread.currentThread().interrupt())) {
            assertThatThrownBy(() -> staffing.level(100, RATES, Targets.delay(0.3), method))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(staffing.level(100, RATES, Targets.delay(0.3), method))
                .isEqualTo(Staffing.create().level(100, RATES, Targets.delay(0.3), method));
    }

    @Test
    void aPlanReportsItsDistinctIntervalsAndNotTheirSearches() {
        ArrivalModel model = ArrivalModel.of(1, 1, new double[] {10, 20, 30, 10, 20, 30, 10});
        List<String> heard = new ArrayList<>();
        try (Progress.Watch watch = Progress.watch((stage, done, total) -> heard.add(done + "/" + total))) {
            WeeklyPlan.of(staffing, model, Duration.ofHours(1), 4, 0, Targets.delay(0.3), Method.EXACT, 2);
        }
        assertThat(heard).containsExactly("0/3", "1/3", "2/3", "3/3");
    }

    @Test
    void aFailedSolveNamesTheRatesThatAreOutOfRange() {
        assertThatThrownBy(() -> staffing.solve(1, Rates.of(1, 1e-300, 1e300).withTheta(100)))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContainingAll("kappa/mu is 1e-300", "theta/mu", "supported range");
    }

    @Test
    void questionsWithoutAnAnswerAreRefused() {
        assertThatThrownBy(() -> staffing.performance(10, 10, Rates.poisson(1), 0))
                .isInstanceOf(UnstableQueueException.class)
                .hasMessageContaining("at least 11");
        assertThatThrownBy(() -> staffing.level(10, RATES, Targets.delay(1e-12), Method.EXACT))
                .isInstanceOf(ConvergenceException.class)
                .hasMessageContaining("too strict");
        assertThatThrownBy(() -> staffing.level(1e13, RATES, Targets.delay(0.3), Method.SRS))
                .hasMessageContaining("the limit is 1e+12");
        assertThatThrownBy(() -> staffing.safetyFactor(RATES, Targets.delay(0.3), Method.EXACT))
                .hasMessage("alpha is needed for the method exact");
        assertThatThrownBy(() -> staffing.safetyFactor(RATES, Targets.occupancy(0.9), Method.PDE))
                .hasMessage("alpha is needed for every target but delay");
    }
}
