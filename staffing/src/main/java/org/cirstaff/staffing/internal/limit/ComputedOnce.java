package org.cirstaff.staffing.internal.limit;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.cirstaff.solver.Progress;
import org.jspecify.annotations.Nullable;

/**
 * A value that the first thread to want it computes. Reading it afterwards takes no lock. A failure is kept too, unless
 * it says nothing about the value: after an interrupt or an {@link Error}, the next thread to ask starts again.
 */
final class ComputedOnce<T> {
    private final Supplier<T> source;

    /** Opens when the thread that has claimed the work stops; null while nobody has a claim. */
    private final AtomicReference<@Nullable CountDownLatch> claim = new AtomicReference<>();

    private volatile @Nullable T value;
    private volatile @Nullable RuntimeException failure;

    ComputedOnce(Supplier<T> source) {
        this.source = source;
    }

    /** Computes the value unless another thread has begun to; never waits. */
    void start() {
        if (claim.get() != null) {
            return;
        }
        CountDownLatch stopped = new CountDownLatch(1);
        if (claim.compareAndSet(null, stopped)) {
            try {
                value = source.get();
            } catch (CancellationException | Error passing) {
                claim.set(null);
                throw passing;
            } catch (RuntimeException e) {
                failure = e;
            } finally {
                stopped.countDown();
            }
        }
    }

    T get() {
        while (true) {
            T known = value;
            if (known != null) {
                return known;
            }
            RuntimeException failed = failure;
            if (failed != null) {
                throw failed;
            }
            start();
            awaitClaimant();
        }
    }

    private void awaitClaimant() {
        CountDownLatch stopped = claim.get();
        try {
            if (stopped != null) {
                stopped.await();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            Progress.checkInterrupt();
        }
    }
}
