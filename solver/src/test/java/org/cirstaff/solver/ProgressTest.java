package org.cirstaff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

@SuppressWarnings("try") // a watch works by being open
class ProgressTest {
    private final List<String> heard = new ArrayList<>();
    private final Progress.Listener listener = new Progress.Listener() {
        @Override
        public void advanced(String stage, long done, long total) {
            heard.add(stage + " " + done + "/" + total);
        }

        @Override
        public void ended(String stage) {
            heard.add(stage + " ended");
        }
    };

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    private static void oneStep(String name) {
        try (Progress.Stage stage = Progress.stage(name, 1)) {
            stage.advance(1);
        }
    }

    @Test
    void onlyTheOutermostStageIsHeardAndOnlyWhileWatched() {
        try (Progress.Watch watch = Progress.watch(listener)) {
            try (Progress.Stage outer = Progress.stage("outer", 2)) {
                oneStep("inner");
                outer.expect(3);
                outer.advance(2);
            }
            oneStep("next");
        }
        oneStep("unwatched");
        assertThat(heard)
                .containsExactly("outer 0/2", "outer 2/3", "outer ended", "next 0/1", "next 1/1", "next ended");
    }

    @Test
    void anInnerWatchHidesTheOuterOneUntilItCloses() {
        try (Progress.Watch outer = Progress.watch(listener)) {
            try (Progress.Watch inner = Progress.watch((stage, done, total) -> {})) {
                oneStep("hidden");
            }
            oneStep("seen");
        }
        assertThat(heard).containsExactly("seen 0/1", "seen 1/1", "seen ended");
    }

    @Test
    void workersReportToTheCallersWatch() {
        try (Progress.Watch watch = Progress.watch(listener)) {
            Workers.map(List.of(true, false), 2, reports -> {
                if (reports) {
                    oneStep("worker");
                }
                return reports;
            });
        }
        assertThat(heard).contains("worker 1/1");
    }

    @Test
    void aListenerThatFailsLeavesNoStageOpen() {
        try (Progress.Watch watch = Progress.watch((stage, done, total) -> {
            throw new IllegalStateException(stage);
        })) {
            assertThatThrownBy(() -> oneStep("first")).hasMessage("first");
            assertThatThrownBy(() -> oneStep("second")).hasMessage("second");
        }
    }

    @Test
    void anInterruptStopsASolveAndSpoilsNothing() {
        Problem problem = new Problem(1, 0.5, 1, 2);
        Estimate before =
                FokkerPlanck.solve(problem, 1e-6, FokkerPlanck.Goal.DELAY).delayProbability();
        try (Progress.Watch watch =
                Progress.watch((stage, done, total) -> Thread.currentThread().interrupt())) {
            assertThatThrownBy(() -> FokkerPlanck.solve(problem, 1e-6, FokkerPlanck.Goal.DELAY))
                    .isInstanceOf(CancellationException.class);
        }
        assertThat(Thread.interrupted()).isTrue();
        assertThat(FokkerPlanck.solve(problem, 1e-6, FokkerPlanck.Goal.DELAY).delayProbability())
                .isEqualTo(before);
    }
}
