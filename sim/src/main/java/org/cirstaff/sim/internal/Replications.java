package org.cirstaff.sim.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cirstaff.staffing.internal.Futures;

/** Runs replications on several threads and hands over their results in order, so the thread count never shows. */
public final class Replications {
    private Replications() {}

    public static <T> void run(
            long seed, int count, int threads, Function<Streams, T> replication, Consumer<T> collect) {
        Supplier<Streams> streams = Streams.sequence(seed);
        if (threads == 1) {
            for (int i = 0; i < count; i++) {
                collect.accept(replication.apply(streams.get()));
            }
            return;
        }
        ExecutorService workers = Executors.newFixedThreadPool(Math.min(threads, count));
        try {
            Deque<CompletableFuture<T>> pending = new ArrayDeque<>();
            for (int started = 0; started < count || !pending.isEmpty(); ) {
                for (; started < count && pending.size() < 2 * threads; started++) {
                    Streams own = streams.get();
                    pending.add(CompletableFuture.supplyAsync(() -> replication.apply(own), workers));
                }
                collect.accept(Futures.join(pending.remove()));
            }
        } finally {
            workers.shutdownNow();
        }
    }
}
