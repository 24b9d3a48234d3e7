package org.cirstaff.staffing.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Maps a list on several threads, with one computation for each distinct element. */
public final class Distinct {
    private Distinct() {}

    /** The results in the list's order. The failure thrown is that of the earliest element, whatever the threads. */
    public static <K, V> List<V> map(List<K> keys, int threads, Function<K, V> function) {
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            Map<K, CompletableFuture<V>> started = new HashMap<>();
            List<CompletableFuture<V>> results = keys.stream()
                    .map(key -> started.computeIfAbsent(
                            key, fresh -> CompletableFuture.supplyAsync(() -> function.apply(fresh), workers)))
                    .toList();
            return results.stream().map(Futures::join).toList();
        } finally {
            workers.shutdownNow();
        }
    }
}
