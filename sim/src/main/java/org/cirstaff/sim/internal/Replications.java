package org.cirstaff.sim.internal;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cirstaff.solver.Progress;
import org.cirstaff.solver.Workers;

/** Runs replications on several threads and hands over their results in order, so the thread count never shows. */
public final class Replications {
    private Replications() {}

    /** {@code activity} names the stage of {@link Progress}, whose units are replications. */
    public static <T> void run(
            String activity,
            long seed,
            int count,
            int threads,
            Function<RandomStreams, T> replication,
            Consumer<T> collect) {
        try (Progress.Stage stage = Progress.stage(activity, count)) {
            Workers.stream(
                    Stream.generate(RandomStreams.sequence(seed)).limit(count).iterator(),
                    Math.min(threads, count),
                    replication,
                    result -> {
                        collect.accept(result);
                        stage.advance(1);
                    });
        }
    }
}
