package org.cirstaff.solver.internal.blas;

import java.util.function.Supplier;
import org.cirstaff.solver.Acceleration.Mode;

/**
 * Points MTJ at {@link BlasBridge} and {@link LapackBridge}, and tells them when to go native. The choice depends on the
 * mode and the size of the work alone, never on threads or timing, so a job always gives the same bytes.
 */
public final class Netlib {
    /** The order from which one problem repays loading OpenBLAS, which takes about half a second. */
    private static final int LARGE_ORDER = 80;

    /** Below this order or bandwidth a native call saves too little to be worth loading the library for. */
    private static final int SMALL_ORDER = 12;

    private static volatile Mode mode = Mode.AUTO;
    private static volatile boolean largeJob;

    private static final ThreadLocal<Boolean> LONG_RUN = ThreadLocal.withInitial(() -> false);

    static {
        // An application that has chosen its own implementation for MTJ keeps it.
        System.getProperties().putIfAbsent("com.github.fommil.netlib.BLAS", BlasBridge.class.getName());
        System.getProperties().putIfAbsent("com.github.fommil.netlib.LAPACK", LapackBridge.class.getName());
    }

    private Netlib() {}

    /** Call before the first use of MTJ. Loading this class does the work. */
    public static void install() {}

    public static void setMode(Mode newMode) {
        mode = newMode;
    }

    /** Whether the caller asked for OpenBLAS everywhere, even where it would not be chosen. */
    public static boolean isForced() {
        return mode == Mode.ON;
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

    /** Whether a call on a matrix of this order, or this bandwidth, goes to OpenBLAS. */
    static boolean goesNative(int order) {
        return switch (mode) {
            case ON -> true;
            case OFF -> false;
            case AUTO ->
                order >= (largeJob || LONG_RUN.get() ? SMALL_ORDER : LARGE_ORDER)
                        && OpenBlas.status().available();
        };
    }
}
