package org.cirstaff.solver.internal;

/** The inverse hyperbolic sine, which the JDK lacks. Commons Math's would load its large tables at every start. */
public final class Hyperbolic {
    private Hyperbolic() {}

    public static double asinh(double value) {
        double size = Math.abs(value);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), value);
    }
}
