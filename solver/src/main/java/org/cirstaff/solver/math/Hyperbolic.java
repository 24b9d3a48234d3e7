package org.cirstaff.solver.math;

/** The inverse hyperbolic sine, which the JDK lacks. Commons Math's would load its large tables at every start. */
public final class Hyperbolic {
    private Hyperbolic() {}

    /** log(x + √(1 + x²)), without cancellation near 0 or for negative x. */
    public static double asinh(double value) {
        double size = Math.abs(value);
        return Math.copySign(Math.log1p(size + size * (size / (1 + Math.hypot(1, size)))), value);
    }
}
