package org.cirstaff.solver.internal.blas;

import java.util.function.Supplier;

/**
 * Decides which calls of BLAS and LAPACK go to OpenBLAS. The choice depends on the
 * route and the size of the work alone, never on threads or timing, so a job always gives the same bytes.
 */
public final class BlasRouting {
    /** The order from which one problem repays loading OpenBLAS, which takes about half a second. */
    private static final int LARGE_ORDER = 80;

    /** Below this order or bandwidth a native call saves too little to be worth loading the library for. */
    private static final int SMALL_ORDER = 12;

    /** Where calls go. */
    public enum Route {
        /** To OpenBLAS if it is available and the work is large enough. */
        BY_SIZE,
        NATIVE,
        JAVA
    }

    private static volatile Route route = Route.BY_SIZE;
    private static volatile boolean largeJob;

    private static final ThreadLocal<Boolean> LONG_RUN = ThreadLocal.withInitial(() -> false);

    private static final ThreadLocal<Boolean> PREFERRED = ThreadLocal.withInitial(() -> false);

    private BlasRouting() {}

    public static void setRoute(Route newRoute) {
        route = newRoute;
    }

    /** Whether the caller asked for OpenBLAS everywhere, even where it would not be chosen. */
    public static boolean isForced() {
        return route == Route.NATIVE;
    }

    public static void expectLargeJob() {
        largeJob = true;
    }

    /** Runs one problem that makes so many calls that it repays loading OpenBLAS by itself. */
    public static <T> T longRun(Supplier<T> problem) {
        LONG_RUN.set(true);
        try {
            return problem.get();
        } finally {
            LONG_RUN.remove();
        }
    }

    /** Runs work whose calls go to OpenBLAS at every size, unless it is unavailable or turned off. */
    public static <T> T preferringNative(Supplier<T> work) {
        PREFERRED.set(true);
        try {
            return work.get();
        } finally {
            PREFERRED.remove();
        }
    }

    /** Whether a long run's calls on a matrix of this order would go to OpenBLAS. */
    public static boolean takesLongRun(int order) {
        return longRun(() -> goesNative(order));
    }

    /** Whether a call on a matrix of this order, or this bandwidth, goes to OpenBLAS. */
    static boolean goesNative(int order) {
        return switch (route) {
            case NATIVE -> true;
            case JAVA -> false;
            case BY_SIZE ->
                (PREFERRED.get() || order >= (largeJob || LONG_RUN.get() ? SMALL_ORDER : LARGE_ORDER))
                        && OpenBlas.binding().available();
        };
    }
}
