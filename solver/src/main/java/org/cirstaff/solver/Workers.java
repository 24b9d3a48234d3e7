package org.cirstaff.solver;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cirstaff.solver.internal.TaskProbe;

/**
 * Work on several threads whose number never shows in the outcome. Results keep the order of the items, and the failure
 * thrown is the very one that the earliest failing item met.
 *
 * <p>The workers report to the caller's {@link Progress#watch}. A failure, or an interrupt of the caller, interrupts
 * them, and they have stopped when the call ends. With one thread the caller does the work itself.
 */
public final class Workers {
    /** Enough items in hand that a worker need not wait for a slower neighbour's result to be taken. */
    private static final int AHEAD_PER_THREAD = 2;

    private Workers() {}

    /**
     * The function's value for each item.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public static <T, R> List<R> map(List<T> items, int threads, Function<? super T, ? extends R> function) {
        List<R> results = new ArrayList<>(items.size());
        run(items.iterator(), Math.min(threads, Math.max(1, items.size())), items.size(), function, results::add);
        return Collections.unmodifiableList(results);
    }

    /**
     * The same for more items than memory holds. The calling thread draws the items and takes the results, in order.
     *
     * @throws CancellationException if the calling thread is interrupted
     */
    public static <T, R> void stream(
            Iterator<T> items, int threads, Function<? super T, ? extends R> function, Consumer<? super R> results) {
        run(items, threads, (long) AHEAD_PER_THREAD * threads, function, results);
    }

    private static <T, R> void run(
            Iterator<T> items,
            int threads,
            long ahead,
            Function<? super T, ? extends R> function,
            Consumer<? super R> results) {
        Checks.positive("threads", threads);
        TaskProbe probe = TaskProbe.INSTALLED.get();
        if (probe != null) {
            probe.group(
                    threads,
                    () -> items.forEachRemaining(item -> results.accept(probe.<R>task(() -> function.apply(item)))));
            return;
        }
        if (threads == 1) {
            while (items.hasNext()) {
                Progress.checkInterrupt();
                results.accept(function.apply(items.next()));
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(
                threads, task -> new Thread(Progress.underThisWatch(task), "cirstaff-worker"));
        try {
            Deque<Future<R>> pending = new ArrayDeque<>();
            while (items.hasNext() || !pending.isEmpty()) {
                Progress.checkInterrupt();
                while (pending.size() < ahead && items.hasNext()) {
                    T item = items.next();
                    pending.add(pool.submit(() -> function.apply(item)));
                }
                results.accept(await(pending.remove()));
            }
        } finally {
            stop(pool);
        }
    }

    private static <R> R await(Future<R> result) {
        try {
            return result.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    private static void stop(ExecutorService pool) {
        pool.shutdownNow();
        boolean interrupted = false;
        while (!pool.isTerminated()) {
            try {
                pool.awaitTermination(1, TimeUnit.DAYS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
