package org.cirstaff.staffing.internal.limit;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.cirstaff.staffing.internal.Futures;

/** A value that the first thread to want it computes. Reading it afterwards takes no lock. A failure is kept too. */
final class Once<T> {
    private final Supplier<T> source;
    private final AtomicBoolean claimed = new AtomicBoolean();
    private final CompletableFuture<T> result = new CompletableFuture<>();

    Once(Supplier<T> source) {
        this.source = source;
    }

    /** Computes the value unless another thread has begun to; never waits. */
    void start() {
        if (!claimed.get() && claimed.compareAndSet(false, true)) {
            try {
                result.complete(source.get());
            } catch (RuntimeException | Error e) {
                result.completeExceptionally(e);
            }
        }
    }

    T get() {
        start();
        return Futures.join(result);
    }
}
