package org.cirstaff.solver.math;

/** The stationary tail of a diffusion on x ≥ 0 with the drift {@code push − rate × x}: Gaussian, or exponential at rate 0. */
public final class DiffusionTail {
    private DiffusionTail() {}

    /**
     * The x beyond the peak at which the density has fallen by a given factor, and a grid may end.
     *
     * @param push negative if the rate is 0, or else there is no stationary law
     * @param fall twice the drop in log-density times the diffusion coefficient
     */
    public static double extent(double push, double rate, double fall) {
        return push > 0 ? (push + Math.sqrt(fall * rate)) / rate : fall / (Math.sqrt(push * push + fall * rate) - push);
    }
}
