package org.cirstaff.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @AfterEach
    void clearInterrupt() {
        Thread.interrupted();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsKeepTheirOrder(int threads) {
        List<Integer> items = IntStream.range(0, 500).boxed().toList();
        assertThat(Workers.map(items, threads, item -> item)).isEqualTo(items);
        assertThat(Workers.map(items.subList(0, 0), threads, item -> item)).isEmpty();
    }

    @Test
    void oneThreadIsTheCallersAndNoneIsRefused() {
        assertThat(Workers.map(List.of(1, 2), 1, item -> Thread.currentThread()))
                .containsOnly(Thread.currentThread());
        assertThatThrownBy(() -> Workers.map(List.of(1), 0, item -> item))
                .hasMessage("threads must be positive, not 0");
    }

    @Test
    void aStreamDrawsOnlyAFewItemsAhead() {
        AtomicInteger drawn = new AtomicInteger();
        List<Integer> leads = new ArrayList<>();
        Workers.stream(
                Stream.generate(drawn::incrementAndGet).limit(200).iterator(),
                3,
                item -> item,
                item -> leads.add(drawn.get() - item));
        assertThat(leads).hasSize(200).allMatch(lead -> lead <= 6);
    }

    @Test
    void theEarliestItemsFailureIsThrownThoughALaterOneFailsFirst() {
        CompletableFuture<Boolean> laterFailed = new CompletableFuture<>();
        Error earliest = new OutOfMemoryError("earliest");
        assertThatThrownBy(() -> Workers.map(List.of(0, 1), 2, item -> {
                    if (item == 0 && laterFailed.join()) {
                        throw earliest;
                    }
                    laterFailed.complete(true);
                    throw new IllegalStateException("later");
                }))
                .isSameAs(earliest);
    }

    @Test
    void anInterruptHasStoppedTheWorkersWhenTheCallEnds() {
        Thread caller = Thread.currentThread();
        AtomicInteger running = new AtomicInteger();
        assertThatThrownBy(() -> Workers.map(List.of(0, 1), 2, item -> {
                    if (running.incrementAndGet() == 2) {
                        caller.interrupt();
                    }
                    try {
                        while (true) {
                            Progress.checkInterrupt();
                        }
                    } finally {
                        running.decrementAndGet();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(running).hasValue(0);
        assertThat(Thread.interrupted()).isTrue();
    }
}
