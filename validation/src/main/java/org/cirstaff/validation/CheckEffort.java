package org.cirstaff.validation;

import java.util.List;
import java.util.function.Function;
import org.cirstaff.sim.Simulation;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;

/**
 * How the checks are run. The results do not depend on the threads.
 *
 * @param full whether to run the long simulations and the hard spectral cases
 */
record CheckEffort(boolean full, int seed, int threads) {
    static final int REPLICATIONS = 64;

    /** How many times longer the simulations are than in a quick run. */
    int scale() {
        return full ? 20 : 1;
    }

    /** Gives each scenario a stream of its own, so that their errors are unrelated. */
    long seedFor(String scenario) {
        return ((long) seed << Integer.SIZE) + Integer.toUnsignedLong(scenario.hashCode());
    }

    /** The simulation on one thread, with about this many customers measured in a quick run. */
    Simulation limit(Simulation simulation, double alpha, double customers, String scenario) {
        return simulation
                .withThreads(1)
                .withSeed(seedFor(scenario))
                .withReplications(REPLICATIONS)
                .withHorizon(scale() * customers / (alpha * REPLICATIONS));
    }

    /** Applies the function on all threads, as one stage of progress, and keeps the order. */
    <T, R> List<R> map(String work, List<T> items, Function<T, R> function) {
        try (Progress.Stage stage = Progress.stage(work, items.size())) {
            return Workers.map(items, threads, item -> {
                R result = function.apply(item);
                stage.advance(1);
                return result;
            });
        }
    }
}
