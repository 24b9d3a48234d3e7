package org.cirstaff.solver.internal.kernel;

import java.lang.module.ModuleFinder;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Picks the kernels for each grid. The Vector API is slow until the JIT has compiled it, so by default a process starts
 * on the plain kernels and moves over once it has done enough work to repay the warm-up.
 */
public final class KernelChoice {
    public static final Kernels PLAIN = new PlainKernels();

    /** Grid nodes solved before the vector kernels take over: some 200 solves, about what their warm-up costs. */
    private static final long WARM_UP_NODES = 3_000_000;

    /** A job known to be large waits only for more than one curve, so that the JIT need not compile both kinds. */
    private static final long LARGE_JOB_NODES = 600_000;

    private static volatile long threshold = WARM_UP_NODES;

    /** Written only until it passes the threshold; after that, threads share nothing that changes. */
    private static final AtomicLong NODES_SOLVED = new AtomicLong();

    private static volatile @Nullable Kernels forced;

    private KernelChoice() {}

    /** The vector kernels, or the reason why there are none. Loaded on first use. */
    private static final class Loaded {
        static final Loaded VECTOR = load();

        final @Nullable Kernels kernels;
        final String detail;

        Loaded(@Nullable Kernels kernels, String detail) {
            this.kernels = kernels;
            this.detail = detail;
        }

        static Loaded load() {
            if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
                return ModuleFinder.ofSystem().find("jdk.incubator.vector").isEmpty()
                        ? new Loaded(null, "this Java runtime has no module jdk.incubator.vector")
                        : new Loaded(null, "the JVM was started without --add-modules=jdk.incubator.vector");
            }
            try {
                Kernels kernels = Class.forName(KernelChoice.class.getPackageName() + ".VectorKernels")
                        .asSubclass(Kernels.class)
                        .getDeclaredConstructor()
                        .newInstance();
                return new Loaded(kernels, kernels.toString());
            } catch (ReflectiveOperationException | LinkageError e) {
                return new Loaded(null, String.valueOf(e.getCause() == null ? e : e.getCause()));
            }
        }
    }

    /** The vector kernels, if this JVM can run them. */
    public static @Nullable Kernels vector() {
        return Loaded.VECTOR.kernels;
    }

    /** The vector width, or why the vector kernels cannot run. */
    public static String vectorDetail() {
        return Loaded.VECTOR.detail;
    }

    /** Uses these kernels from now on; null returns to the automatic choice. */
    public static void force(@Nullable Kernels kernels) {
        forced = kernels;
    }

    public static void expectLargeJob() {
        threshold = LARGE_JOB_NODES;
    }

    /** The kernels for a grid of this many nodes. */
    public static Kernels forGrid(int nodes) {
        Kernels chosen = forced;
        if (chosen != null) {
            return chosen;
        }
        if (NODES_SOLVED.get() < threshold && NODES_SOLVED.addAndGet(nodes) < threshold) {
            return PLAIN;
        }
        Kernels vector = vector();
        return vector == null ? PLAIN : vector;
    }
}
