package org.cirstaff.solver.internal.blas;

/** Points MTJ at {@link BlasBridge} and {@link LapackBridge}. */
public final class Netlib {
    static {
        // An application that has chosen its own implementation for MTJ keeps it.
        System.getProperties().putIfAbsent("com.github.fommil.netlib.BLAS", BlasBridge.class.getName());
        System.getProperties().putIfAbsent("com.github.fommil.netlib.LAPACK", LapackBridge.class.getName());
    }

    private Netlib() {}

    /** Call before the first use of MTJ. Loading this class does the work. */
    public static void install() {}
}
