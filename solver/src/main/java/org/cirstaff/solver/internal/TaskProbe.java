package org.cirstaff.solver.internal;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a benchmark see which work could run side by side. While one is installed, the caller runs every task itself. */
public interface TaskProbe {
    AtomicReference<@Nullable TaskProbe> INSTALLED = new AtomicReference<>();

    /** Runs the body, whose tasks would have been shared among this many threads. */
    void group(int threads, Runnable body);

    /** Runs one task of the innermost group. */
    <R> R task(Supplier<R> work);
}
