package org.cirstaff.validation.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.cirstaff.sim.Simulation;

/**
 * How the checks are run. The results do not depend on the threads.
 *
 * @param full whether to run the long simulations and the hard spectral cases
 */
public record Effort(boolean full, long seed, int threads) {
    static final int REPLICATIONS = 64;

    /** How many times longer the simulations are than in a quick run. */
    int scale() {
        return full ? 20 : 1;
    }

    /** Gives each scenario a stream of its own, so that their errors are unrelated. */
    long seedFor(String scenario) {
        return (seed << Integer.SIZE) + Integer.toUnsignedLong(scenario.hashCode());
    }

    /** The simulation on one thread, with about this many customers measured in a quick run. */
    Simulation limit(Simulation simulation, double alpha, double customers, String scenario) {
        return simulation
                .withThreads(1)
                .withSeed(seedFor(scenario))
                .withReplications(REPLICATIONS)
                .withHorizon(scale() * customers / (alpha * REPLICATIONS));
    }

    /** Applies the function on all threads, and keeps the order. */
    <T, R> List<R> map(List<T> items, Function<T, R> function) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<CompletableFuture<R>> started = items.stream()
                    .map(item -> CompletableFuture.supplyAsync(() -> function.apply(item), pool))
                    .toList();
            return started.stream().map(CompletableFuture::join).toList();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }
}
