package org.cirstaff.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.cirstaff.solver.Progress;
import org.cirstaff.staffing.Rates;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("try") // a watch works by being open
class SimulationProgressTest {
    private static final Simulation QUEUE =
            Simulation.of(100, Schedule.constant(113), Rates.of(1, 1, 2)).withReplications(2);

    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @Test
    void replicationsAndIntervalsAreCountedToTheirTotal() {
        List<String> heard = new ArrayList<>();
        try (Progress.Watch watch = Progress.watch((stage, done, total) -> heard.add(done + "/" + total))) {
            QUEUE.withHorizon(1).performance();
            Arrivals.of(10, 1, 1).trace(1, 0, 1, 100, (start, rate, count) -> {});
        }
        assertThat(heard).containsSubsequence("0/2", "1/2", "2/2", "0/100", "100/100");
    }

    /** Left alone, each would run for many minutes. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void anInterruptStopsALongRun(int threads) {
        Replay replay = Replay.of(1, new double[] {0}, new long[] {10_000_000_000L}, 1, 1)
                .withReplications(2)
                .withThreads(threads);
        for (Runnable run : List.<Runnable>of(
                () -> QUEUE.withHorizon(1e8).withThreads(threads).performance(),
                () -> replay.outcome(Schedule.constant(5)))) {
            Thread caller = Thread.currentThread();
            CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(caller::interrupt);
            assertThatThrownBy(run::run).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
