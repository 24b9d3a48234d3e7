package org.cirstaff.calibration;

/**
 * Fits a weekly profile and the CIR parameters to arrival counts. The result depends on the counts alone. Holidays and
 * outages are left out and named, unless {@link FitOptions} says otherwise.
 *
 * <p>Too little data throws {@link IllegalArgumentException}, and a fit that does not converge throws {@link
 * org.cirstaff.solver.ConvergenceException}. Data that do not identify κ are answered, with a note and an infinite
 * standard error.
 */
public final class Calibration {
    private Calibration() {}

    /** Fits with the profile chosen from the data. */
    public static Fit fit(ArrivalCounts counts) {
        return fit(counts, Profile.AUTO);
    }

    /** Fits with this kind of profile. */
    public static Fit fit(ArrivalCounts counts, Profile profile) {
        return fit(counts, FitOptions.defaults().withProfile(profile));
    }

    /** Fits with these options. */
    public static Fit fit(ArrivalCounts counts, FitOptions options) {
        return Fitter.fit(counts, options);
    }
}
