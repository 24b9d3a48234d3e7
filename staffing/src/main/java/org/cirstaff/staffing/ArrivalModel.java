package org.cirstaff.staffing;

import java.time.Duration;
import java.util.Arrays;
import org.cirstaff.solver.Checks;

/**
 * Arrivals over a week, with time in hours. The mean rate follows a profile. At a moment when that mean is m, the rate
 * fluctuates as a CIR process with α = m does: with variance mσ²/2κ and correlation time 1/κ. Immutable.
 */
public final class ArrivalModel {
    private static final long WEEK = Duration.ofDays(7).toSeconds();

    private final double kappa;
    private final double sigma;
    private final double[] profile;

    private ArrivalModel(double kappa, double sigma, double[] profile) {
        this.kappa = kappa;
        this.sigma = sigma;
        this.profile = profile;
    }

    /**
     * Copies and checks a model.
     *
     * @param profile the mean arrivals per hour in equal slots of the week from Monday 00:00, each a whole number of
     *     seconds; 0 means closed, and a single value means no profile
     */
    public static ArrivalModel of(double kappa, double sigma, double... profile) {
        Rates checked = Rates.of(1, kappa, sigma);
        if (profile.length == 0 || WEEK % profile.length != 0) {
            throw new IllegalArgumentException(
                    "a profile of " + profile.length + " slots does not divide the week into whole seconds");
        }
        double[] rates = Arrays.stream(profile)
                .map(rate -> Checks.nonNegative("a rate in the profile", rate))
                .toArray();
        Checks.positive("the profile's highest rate", Arrays.stream(rates).max().orElse(0));
        return new ArrivalModel(checked.kappa(), checked.sigma(), rates);
    }

    /** The mean arrivals per open hour. */
    public double alpha() {
        return Arrays.stream(profile).filter(rate -> rate > 0).average().orElse(0);
    }

    /** κ, per hour. */
    public double kappa() {
        return kappa;
    }

    /** σ, with time in hours. */
    public double sigma() {
        return sigma;
    }

    /** The length of one slot of the profile. */
    public Duration slot() {
        return Duration.ofSeconds(WEEK / profile.length);
    }

    /** A copy of the profile. */
    public double[] profile() {
        return profile.clone();
    }

    /** The rates of a queue with these arrivals, given its service and abandonment rates per hour. */
    public Rates rates(double mu, double theta) {
        return new Rates(mu, theta, kappa, sigma);
    }
}
