package org.cirstaff.solver;

import java.util.function.Supplier;
import org.cirstaff.solver.internal.blas.BlasRouting;
import org.cirstaff.solver.internal.blas.Netlib;

/**
 * For code that multiplies and factors matrices with MTJ. Its calls go to the bundled OpenBLAS or stay in Java, by their
 * size and {@link Acceleration#setNativeBlas} alone, so a job always gives the same bytes.
 */
public final class Blas {
    private Blas() {}

    /** Call before the first use of MTJ. An application that has chosen its own implementation for MTJ keeps it. */
    public static void install() {
        Netlib.install();
    }

    /** Whether OpenBLAS was asked for everywhere, so that even work too small to gain from it should go through MTJ. */
    public static boolean isNativeForced() {
        return BlasRouting.isForced();
    }

    /** Runs, on this thread, a problem that makes so many calls that it repays loading OpenBLAS by itself. */
    public static <T> T longRun(Supplier<T> problem) {
        return BlasRouting.longRun(problem);
    }
}
